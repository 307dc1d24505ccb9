import "fake-indexeddb/auto";
import { readFileSync } from "node:fs";
import { openDB } from "idb";
import { expect, it } from "vitest";
import { decodeLink } from "../share/link.ts";
import { readZip } from "../share/zip.ts";
import { Works } from "../storage/database.ts";
import { limits, project, selection } from "./sample.testing.ts";

const sample = (name) => readFileSync(new URL(name, import.meta.url));

/** The sample is a dump of the whole database, with each byte array as `{ base64 }`. */
async function restoreDatabase(dump) {
  const revive = (_, value) => (value?.base64 == null ? value : new Uint8Array(Buffer.from(value.base64, "base64")));
  const { name, version, stores } = JSON.parse(dump, revive);
  const database = await openDB(name, version, {
    upgrade(fresh) {
      for (const { name, keyPath, records } of stores) {
        const store = fresh.createObjectStore(name, { keyPath });
        for (const { key, value } of records) store.put(value, keyPath ? undefined : key);
      }
    },
  });
  database.close();
}

it("opens a link of version 1 whole", async () => {
  expect(await decodeLink(sample("link-v1.txt").toString())).toEqual({ project, selection });
});

it("opens a zip of version 1 whole", async () => {
  expect((await readZip(new Uint8Array(sample("zip-v1.zip")))).project).toEqual(project);
});

it("lists and opens saved work of version 1 whole", async () => {
  await restoreDatabase(sample("saved-work-v1.json").toString());
  const works = await Works.open();
  expect(await works.list()).toMatchObject([{ id: "sample", title: "Příliš 顛" }]);
  const settings = { ...project.settings, limits };
  expect(await works.load("sample")).toEqual({ project: { ...project, settings }, selection });
});
