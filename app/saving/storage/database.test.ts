import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { openDB } from "idb";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { projectOf } from "../share/projects.testing.ts";
import { DEFAULT_SETTINGS } from "../../store/project.ts";
import { DATABASE_NAME, Works } from "./database.ts";

let works: Works;
beforeEach(async () => {
  vi.stubGlobal("indexedDB", new IDBFactory());
  works = await Works.open();
});
afterEach(() => vi.restoreAllMocks());

const storedNames = async () => (await openDB(DATABASE_NAME)).getAllKeys("files");

it("keeps the typed characters that a file's encoding lacks", async () => {
  const works = await Works.open();
  const unsaved = [{ offset: 1, character: "日" }];
  const files = [{ name: "a.tex", bytes: Uint8Array.of(0xe8), encoding: "cp1250", unsaved }];
  await works.save("lacking", { project: { files, main: "a.tex", settings: DEFAULT_SETTINGS } });
  expect((await works.load("lacking")).project.files).toEqual(files);
  await works.remove("lacking");
});

it("keeps bytes, raised limits and the selection", async () => {
  const opened = {
    project: projectOf({ "a.tex": Uint8Array.of(0, 0xe8, 13) }, { limits: { steps: 1e9 } }),
    selection: { kind: "record", id: 3 } as const,
  };
  await works.save("one", opened);
  expect(await works.load("one")).toEqual(opened);
});

it("writes only the files that changed, and drops those that went", async () => {
  const before = projectOf({ "a.tex": "a", "b.tex": "b", "c.tex": "c" });
  await works.save("one", { project: before });
  const put = vi.spyOn(IDBObjectStore.prototype, "put");
  const project = { ...before, files: [before.files[0], { name: "b.tex", bytes: Uint8Array.of(1) }] };
  await works.save("one", { project }, before);
  expect(put.mock.calls.flatMap(([, key]) => (key ? [key] : []))).toEqual([["one", "b.tex"]]);
  expect(await storedNames()).toHaveLength(2);
  expect(await works.load("one")).toEqual({ project });
});

it("leaves the last save whole when the next one fails", async () => {
  const project = projectOf({ "a.tex": "first" });
  await works.save("one", { project });
  vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(() => {
    throw new DOMException("full", "QuotaExceededError");
  });
  await expect(works.save("one", { project: projectOf({ "a.tex": "second" }) })).rejects.toThrow("full");
  expect(await works.load("one")).toEqual({ project });
});

it("lists the newest first, and removes one work alone", async () => {
  vi.spyOn(Date, "now").mockReturnValue(1);
  await works.save("a", { project: projectOf({ "a.tex": "% old\n" }) });
  vi.spyOn(Date, "now").mockReturnValue(2);
  await works.save("ab", { project: projectOf({ "a.tex": "\n\\new" }) });
  expect((await works.list()).map(({ title }) => title)).toEqual(["\\new", "old"]);
  await works.remove("a");
  expect(await storedNames()).toEqual([["ab", "a.tex"]]);
});

it("reads a record of version 1, and passes over newer and damaged ones", async () => {
  const database = await openDB(DATABASE_NAME);
  const settings = { engine: "tex", format: "starter", enc: true, etex: false, eightBit: false, passes: 1 };
  const description = { main: "a.tex", files: [{ name: "a.tex", size: 1 }], settings };
  await database.put("works", { id: "old", version: 1, savedAt: 1, title: "x", description });
  await database.put("files", Uint8Array.of(0x78), ["old", "a.tex"]);
  await database.put("works", { id: "newer", version: 2, savedAt: 2, description });
  await database.put("works", { id: "damaged", version: 1, savedAt: 3, description: {} });
  expect((await works.list()).map(({ id }) => id)).toEqual(["old"]);
  expect(await works.load("old")).toEqual({ project: projectOf({ "a.tex": "x" }) });
  expect(await works.load("newer")).toBeUndefined();
});
