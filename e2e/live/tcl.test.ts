import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { listBuiltIns, ONLY_FROM_TCL } from "../../core/encodings/catalog.ts";
import { EncodingRegistry } from "../../core/encodings/registry.ts";
import { fromUtf8, toUtf8 } from "../../core/encodings/stream.ts";
import { tableFile } from "../../core/encodings/test-support.ts";
import { encodingDirectory } from "../../core/node/convert.ts";
import { installedTcl } from "../../core/node/installed-tcl.ts";
import { describeLive, inScratchFolder } from "./compare.ts";

const tcl = (script) =>
  execFileSync("tclsh", { input: script, maxBuffer: 1 << 28 })
    .toString()
    .split("\n")
    .slice(0, -1);
const hex = (bytes) => Buffer.from(bytes).toString("hex");
const tclFolder = () => join(tcl("puts [info library]")[0], "encoding");

/** Each job is `[from, to, bytes]`. */
function tclConverts(jobs, preamble = "") {
  const line = ([from, to, bytes]) =>
    `puts [binary encode hex [encoding convertto ${to} [encoding convertfrom ${from} [binary decode hex {${hex(bytes)}}]]]]`;
  return tcl([preamble, ...jobs.map(line), ""].join("\n"));
}

async function differences(registry, jobs, real) {
  const found = [];
  for (const [index, [from, to, bytes]] of jobs.entries()) {
    const ours = hex(fromUtf8(await registry.get(to), toUtf8(await registry.get(from), bytes).bytes).bytes);
    if (ours !== real[index]) found.push({ from, to, bytes: hex(bytes), ours, real: real[index] });
  }
  return found.slice(0, 5);
}

const ESCAPES = [
  "1b",
  "1b24",
  "1b2442",
  "1b2440",
  "1b2842",
  "1b284a",
  "1b242844",
  "1b242843",
  "1b242943",
  "1b2640",
  "0e",
  "0f",
  "00",
  "3021",
];
const junk = fc
  .array(
    fc.oneof(
      fc.uint8Array({ maxLength: 3 }),
      fc.constantFrom(...ESCAPES).map((digits) => Buffer.from(digits, "hex")),
    ),
  )
  .map((parts) => Buffer.concat(parts));
const text = fc
  .string({ unit: fc.constantFrom(..."\0\n\\~aA¥‾éčЯαβ漢字丂한们～〜€") })
  .map((string) => Buffer.from(string));

describeLive("Tcl 8.6", ["tclsh"], () => {
  test.beforeEach(({ skip }) => skip(tcl("puts [info tclversion]")[0] !== "8.6", "tclsh is another version"));

  test("every .enc file converts invalid, cut and shifting input as tclsh does", async () => {
    const folder = encodingDirectory(tclFolder());
    const jobs = folder.names().flatMap((name, seed) => {
      const numRuns = name.startsWith("iso2022") ? 2000 : 100;
      return [
        ...fc.sample(junk, { seed, numRuns }).map((bytes) => [name, "utf-8", bytes]),
        ...fc.sample(text, { seed, numRuns }).map((bytes) => ["utf-8", name, bytes]),
      ];
    });
    expect(await differences(new EncodingRegistry([folder]), jobs, tclConverts(jobs))).toEqual([]);
  });

  test("invalid UTF-8 within the Basic Multilingual Plane is read as tclsh reads it", async () => {
    const byte = fc.constantFrom(0, 0x41, 0x80, 0x8d, 0xa0, 0xbf, 0xc0, 0xc1, 0xc4, 0xe0, 0xe2, 0xef, 0xf8, 0xff);
    const jobs = fc
      .sample(fc.array(byte), { seed: 1, numRuns: 3000 })
      .map((bytes) => ["utf-8", "unicode", Uint8Array.from(bytes)]);
    expect(await differences(new EncodingRegistry(), jobs, tclConverts(jobs))).toEqual([]);
  });

  test("random .enc files of each type mean what they mean to tclsh", async () => {
    const codePoint = fc.constantFrom(0x41, 0x5c, 0x61, 0xe9, 0x10d, 0x3b1, 0x6f22);
    const byte = fc.constantFrom(0, 0x21, 0x41, 0x5c, 0x61, 0x81, 0xe9);
    const table = fc.tuple(
      fc.constantFrom(..."SDM"),
      fc.array(fc.tuple(byte, byte, codePoint)),
      fc.constantFrom("003F 0", "0041 1", "8121 0"),
    );
    const files = {};
    for (const [index, [type, cells, header]] of fc.sample(table, { seed: 2, numRuns: 150 }).entries()) {
      const codes = Object.fromEntries(
        cells.map(([lead, trail, value]) => [type === "S" ? trail : lead * 256 + trail, value]),
      );
      // The reverse section keeps to a page that the table uses; elsewhere Tcl leaks it into every other encoding.
      files[`table${index}`] =
        tableFile(type, { ...codes, 0: 0, 0x7f: 0x3b1 }, header) + (index % 3 ? "" : "R\n0021 03B2 03B3\n");
      if (index % 5 === 4)
        files[`escape${index}`] =
          `# Escapes\nE\ninit \\x02\nfinal {>>}\ntable${index} \\x1ba\ntable${index - 1} \\x1bbb\n`;
    }
    const source = fc
      .array(fc.oneof(byte, fc.constantFrom(2, 0x1b, 0x3e, 0x61, 0x62)))
      .map((bytes) => Uint8Array.from(bytes));
    const jobs = Object.keys(files).flatMap((name, seed) => [
      ...fc.sample(source, { seed, numRuns: 30 }).map((bytes) => [name, "utf-8", bytes]),
      ...fc.sample(text, { seed, numRuns: 30 }).map((bytes) => ["utf-8", name, bytes]),
    ]);
    const real = inScratchFolder((folder) => {
      for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, `${name}.enc`), content);
      return tclConverts(jobs, `encoding dirs [list {${folder}}]`);
    });
    const registry = new EncodingRegistry([
      { names: () => Object.keys(files), read: (name) => ({ path: name, bytes: Buffer.from(files[name]) }) },
    ]);
    expect(await differences(registry, jobs, real)).toEqual([]);
  });

  test("with no folder given, these read and write the whole plane as tclsh does", async () => {
    const names = [
      ...ONLY_FROM_TCL,
      ...["iso2022", "gb1988", "symbol", "dingbats", "macDingbats"],
      ...["Roman", "Croatian", "Cyrillic", "Greek", "Iceland", "Romania", "Turkish"].map((page) => `mac${page}`),
    ];
    const codes = Array.from({ length: 0xfffe }, (_, code) => code).filter((code) => code < 0xd800 || code > 0xdfff);
    const plane = Buffer.from(codes.map((code) => String.fromCharCode(code)).join(""));
    const writing = names.map((name) => ["utf-8", name, plane]);
    const written = tclConverts(writing);
    const reading = names.map((name, index) => [name, "utf-8", Buffer.from(written[index], "hex")]);
    const registry = new EncodingRegistry([installedTcl(process.env)]);
    const found = await differences(registry, [...writing, ...reading], [...written, ...tclConverts(reading)]);
    expect(found.map(({ from, to }) => `${from} to ${to}`)).toEqual([]);
  });

  test("the built-in ISO, DOS, Windows and JIS tables write the same graphic characters as Tcl's", async () => {
    const folder = encodingDirectory(tclFolder());
    const [builtIn, fromFiles] = [new EncodingRegistry(), new EncodingRegistry([folder])];
    const wanted = /^(iso8859-|cp[478]|cp125[^5]|cp9(36|49|50)|koi8-r|mac(Roman|CentEuro)$|shiftjis|jis0208)/;
    const names = listBuiltIns()
      .map(({ name }) => name)
      .filter((name) => wanted.test(name) && folder.names().includes(name));
    const graphic = Array.from({ length: 0xd800 }, (_, codePoint) => String.fromCharCode(codePoint))
      .join("")
      .replace(/\p{Cc}/gu, "");
    expect(names.length).toBeGreaterThan(40);
    for (const name of names) {
      const [ours, real] = await Promise.all(
        [builtIn, fromFiles].map(async (registry) => fromUtf8(await registry.get(name), Buffer.from(graphic)).bytes),
      );
      expect(Buffer.from(ours).equals(real), name).toBe(true);
    }
  });
});
