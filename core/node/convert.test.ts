import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { expect, onTestFinished, test } from "vitest";
import { hexBytes } from "../bytes/hex.ts";
import { bytes, tableFile } from "../encodings/test-support.ts";
import { convert } from "./convert.ts";

async function run(words, input = "", ...more) {
  const [out, errors] = [[], []];
  const collect = (chunks) => new Writable({ write: (chunk, _, done) => (chunks.push(chunk), done()) });
  const stdin = Readable.from([Buffer.from(bytes(input))]);
  const status = await convert(
    [...words.split(" "), ...more],
    {
      stdin,
      stdout: collect(out),
      stderr: collect(errors),
    },
    { PATH: "" },
  );
  return { status, output: hexBytes(Buffer.concat(out)), message: Buffer.concat(errors).toString() };
}

test.each([
  ["--from utf-8 --to latin2 --chunk 1", "C4 8D E2 82 AC", 0, "E8 3F", /^$/],
  ["--from=utf-8 --to=iso2022-kr", "", 0, "1B 24 29 43", /^$/],
  [
    "--from utf-8 --to latin2 --strict",
    "C4 8D E2 82 AC",
    1,
    "E8",
    /offset 2: U\+20AC cannot be represented in iso8859-2/,
  ],
  ["--from utf-8 --to latin2 --strict --chunk 1", "C4 8D FF", 1, "E8", /offset 2: byte FF/],
  ["--from jis --to latin1 --strict", "61 1B 24 42 34 41", 1, "61", /offset 4: U\+6F22/],
  ["--from euc-jp --to jis --strict", "B4 C1 FF", 1, "1B 24 42 34 41 1B 28 42", /offset 2: /],
  ["--from sjis --to utf-8 --strict", "61 8A", 1, "61", /offset 1: the input ends inside/],
  ["--from sjis --to utf-8", "61 8A", 0, "61", /warning: offset 1: .* left out: 8A/],
  ["--from utf-8", "", 2, "", /both --from and --to/],
  ["--from utf-8 --to klingon", "", 2, "", /unknown encoding "klingon"; see --list/],
  ["--from utf-8 --to EBCDIC", "", 2, "", /ebcdic needs Tcl's table: install Tcl/],
  ["--from utf-8 --to ascii --chunk 0", "", 2, "", /above 0/],
  ["--from utf-8 --to ascii --quick", "", 2, "", /--quick/],
  ["--from utf-8 --to ascii --encoding-dir no-such-folder", "", 2, "", /cannot read no-such-folder/],
])("convert %s < %s", async (words, input, status, output, message) => {
  expect(await run(words, input)).toEqual({ status, output, message: expect.stringMatching(message) });
});

test("--encoding-dir loads a file, and names the line of a malformed one", async () => {
  const folder = mkdtempSync(join(tmpdir(), "convert-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "greek.enc"), tableFile("S", { 0x41: 0x3b1 }));
  writeFileSync(join(folder, "broken.enc"), "# Broken\nS\nnonsense\n");
  expect((await run("--from greek --to utf-8 --encoding-dir", "41", folder)).output).toBe("CE B1");
  expect((await run("--from broken --to utf-8 --encoding-dir", "41", folder)).message).toContain(
    "broken.enc:3: expected",
  );
});
