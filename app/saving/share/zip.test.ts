import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, it } from "vitest";
import { ShareError } from "./description.ts";
import { anyDamageTo, anyProject, projectOf, SEEDED } from "./projects.testing.ts";
import { readZip, writeZip } from "./zip.ts";

const zipOf = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const namesIn = async (zip: Uint8Array) => (await readZip(zip)).files.map(({ name }) => name);
const replaceBytes = (zip: Uint8Array, from: string, to: string) =>
  new Uint8Array(Buffer.from(Buffer.from(zip).toString("latin1").replaceAll(from, to), "latin1"));

it("gives back any files, names and settings exactly", async () => {
  await fc.assert(
    fc.asyncProperty(anyProject, async (project) => {
      expect((await readZip(await writeZip(project))).project).toEqual(project);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

it("keeps the user's files apart from its own", async () => {
  const project = projectOf({ "run.sh": "mine", "starter.tex": "mine too" });
  const entries = unzipSync(await writeZip(project));
  expect(Object.keys(entries)).toEqual([
    "enctex-playground.json",
    "run.sh",
    "starter.tex",
    "job/run.sh",
    "job/starter.tex",
  ]);
  expect(strFromU8(entries["run.sh"])).toContain("tex -fmt=./starter -interaction=nonstopmode run.sh\n");
});

it("reads version 1, also after it was unpacked, edited and packed again", async () => {
  const description = `{ "version": 1, "main": "a.tex", "files": [{ "name": "a.tex", "size": 1, "encoding": "cp852" }],
    "settings": { "engine": "etex", "format": "none", "enc": true, "etex": true, "eightBit": false, "passes": 1 } }`;
  const zip = zipOf({ "x/enctex-playground.json": description, "x/job/a.tex": "longer", "x/job/new.tex": "" });
  expect((await readZip(zip)).project).toEqual({
    main: "a.tex",
    files: [
      { name: "a.tex", bytes: strToU8("longer"), encoding: "cp852" },
      { name: "new.tex", bytes: new Uint8Array() },
    ],
    settings: { engine: "etex", format: "none", enc: true, etex: true, eightBit: false, passes: 1 },
  });
});

it("reads the names that other programs write", async () => {
  expect(await namesIn(zipOf({ "d/": "", "./a.tex": "", "d\\b.tex": "" }))).toEqual(["a.tex", "d/b.tex"]);
  const unmarked = zipOf({ "QQ.tex": "" });
  expect(await namesIn(replaceBytes(unmarked, "QQ", "\xc4\x8d"))).toEqual(["č.tex"]);
  expect(await namesIn(replaceBytes(unmarked, "QQ", "\x95\\"))).toEqual(["\udc95\\.tex"]);
});

it.each([
  ["text", strToU8("\\bye"), /not a zip/],
  ["a name outside its folder", zipOf({ "../a": "" }), /outside its own folder: \.\.\/a/],
  ["a newer version", zipOf({ "enctex-playground.json": '{"version":2}' }), /newer version/],
  ["a damaged description", zipOf({ "enctex-playground.json": "{" }), /json in this zip is damaged/],
  ["a changed byte", replaceBytes(zipSync({ a: strToU8("QQ") }, { level: 0 }), "QQ", "QR"), /damaged/],
  ["too many files", zipOf(Object.fromEntries(Array.from({ length: 2100 }, (_, n) => [`f${n}`, ""]))), /2,000 files/],
])("refuses %s", async (_, zip, message) => {
  await expect(readZip(zip)).rejects.toThrow(message);
});

it("stops at the limit, which can be raised, whatever size the zip declares", async () => {
  const zip = zipSync({ a: new Uint8Array(0x303030) });
  await expect(readZip(zip, 1e6)).rejects.toThrow(/more than the limit of 1\.0 MB.*raise/);
  expect((await readZip(zip, 4e6)).files[0].bytes.length).toBe(0x303030);
  await expect(readZip(replaceBytes(zip, "000\0", "\x01\0\0\0"), 1e6)).rejects.toThrow(ShareError);
});

it("answers a damaged zip with sound files or a clear error", async () => {
  const contents = ["\\message{čaj}\\bye".repeat(9), "b"];
  const zip = zipSync({ a: strToU8(contents[0]), b: strToU8(contents[1]) }, { mtime: "2020-01-01" });
  await fc.assert(
    fc.asyncProperty(anyDamageTo(zip), async (damaged) => {
      const outcome = await readZip(damaged).catch((error) => error);
      if (outcome instanceof ShareError) return;
      for (const { bytes } of outcome.files) expect(contents).toContain(strFromU8(bytes));
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});
