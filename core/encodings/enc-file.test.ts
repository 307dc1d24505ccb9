import fc from "fast-check";
import { expect, test } from "vitest";
import { hexBytes } from "../bytes/hex.ts";
import { EncodingFileError } from "./encoding.ts";
import { EncodingRegistry } from "./registry.ts";
import { bytes, tableFile } from "./test-support.ts";
import { decode, encode } from "./text.ts";

const SINGLE = tableFile("S", { 0x41: 0x3b1, 0x42: 0x3b2 });
const MIXED = tableFile("M", { 0x41: 0x41, 0x8140: 0x6f22, 0x8141: 0x6f22 });
const ESCAPE = '# Escapes\nE\nname x\ninit {<}\nfinal "\\076"\nascii \\x0f\ngreek \\u000e\n';

function load(content, others = { greek: SINGLE }) {
  const files = { ...others, test: content };
  const read = (name) => ({ path: `${name}.enc`, bytes: Buffer.from(files[name]) });
  return new EncodingRegistry([{ names: () => Object.keys(files), read }]).get("test");
}

test.each([
  ["single bytes", SINGLE, "βx", "42 3F"],
  ["a fallback of its own", tableFile("S", { 0x41: 0x3b1 }, "0041 0"), "x", "41"],
  ["a symbol font, which takes its own codes", tableFile("S", { 0x41: 0x3b1 }, "003F 1"), "αAB", "41 41 3F"],
  ["double bytes", tableFile("D", { 0x0041: 0x41, 0x2121: 0x6f22 }, "2121 0"), "A漢x", "00 41 21 21 21 21"],
  ["the highest of two codes", MIXED, "A漢", "41 81 41"],
  ["a backslash in a multi-byte encoding", MIXED, "\\", "5C"],
  ["a reverse section", `${MIXED}R\n8140 6F22 5b57\n`, "漢字", "81 40 81 40"],
  ["escapes, with Tcl's quoting", ESCAPE, "aα", "3C 61 0E 41 0F 3E"],
  ["no comment line", SINGLE.replace(/^.*\n/, ""), "α", "41"],
  ["a BOM and CRLF", `\ufeff${SINGLE.replaceAll("\n", "\r\n")}`, "α", "41"],
  ["UTF-16", Buffer.from(`\ufeff${SINGLE}`, "utf16le"), "α", "41"],
])("a file with %s", async (_, content, text, expected) => {
  expect(hexBytes(encode(await load(content), text))).toBe(expected);
});

test("init and final are skipped on reading", async () => {
  expect(decode(await load(ESCAPE), bytes("3C 61 0E 41 0F 3E"))).toBe("aα");
});

test.each([
  ["", 1, "the file is empty"],
  ["# c\nX\n", 2, 'expected the type S, D, M or E, but found "X"'],
  ["% dvips\n/Enc [", 1, "PostScript encoding vector"],
  ["# c\nS\n003F 0\n", 3, "the number of pages"],
  ["# c\nM\n003F 0 300\n", 3, "at most 256 pages"],
  [SINGLE.replace(" 0 1", " 0 2"), 20, "the file ends where the two hex digits that open page 2 of 2 should be"],
  [SINGLE.replace("03B1", "03G1"), 9, "64 hex digits (row 5 of page 00)"],
  [SINGLE.replace("03B1", "D800"), 9, "column 2 holds a surrogate"],
  [SINGLE.replace("\n00\n", "\n81\n"), 4, "only page 00"],
  [MIXED.replace("\n81\n", "\n00\n"), 21, "page 00 comes twice"],
  [MIXED.replace(" 0 2", " 0 1"), 21, 'expected "R" or the end'],
  [`${SINGLE}R\n41\n`, 22, "four hex digits each"],
  ["E\ninit {}\n", 2, "at least one table"],
  ["E\nascii {x\n", 2, "a brace is not closed"],
  ["E\nascii\n", 2, "a name and one value"],
  ["E\nascii \\u0100\n", 2, "not made of bytes"],
  ["E\nascii a\nnonsense b\n", 3, 'unknown encoding "nonsense"'],
  ["E\nutf-8 a\n", 2, "not a table-based encoding"],
  ["E\ntest a\n", 2, "cannot be a table of another"],
])("malformed file %#", async (content, line, reason) => {
  await expect(load(content)).rejects.toMatchObject({
    file: "test.enc",
    line,
    reason: expect.stringContaining(reason),
  });
});

test("a fault in a table is blamed on the table's own file", async () => {
  await expect(load(ESCAPE, { greek: "S\n" })).rejects.toThrow(/^greek\.enc:1: /);
});

test("a damaged file is refused with a line, or gives an encoding that works", async () => {
  const junk = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom(...'{}"\\\n #0FRSDME').map((text) => Buffer.from(text)),
  );
  const damage = fc.array(fc.tuple(fc.oneof(fc.nat(60), fc.nat(2400)), fc.nat(3), junk), {
    minLength: 1,
    maxLength: 3,
  });
  const outcomes = { refused: 0, accepted: 0 };
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(SINGLE, `${MIXED}R\n8140 5B57\n`, ESCAPE),
      damage,
      fc.uint8Array(),
      async (text, edits, sample) => {
        const content = [...Buffer.from(text)];
        for (const [at, removed, inserted] of edits) content.splice(at % content.length, removed, ...inserted);
        const outcome = await load(content).catch((error) => error);
        if (outcome instanceof Error) {
          expect(outcome).toBeInstanceOf(EncodingFileError);
          expect(outcome.message).toMatch(/^test\.enc:[1-9]\d*: \P{Cc}+$/u);
        } else expect(encode(outcome, `${decode(outcome, sample)}a漢`).length).toBeGreaterThan(1);
        outcomes[outcome instanceof Error ? "refused" : "accepted"]++;
      },
    ),
    { seed: 8, numRuns: 3000 },
  );
  expect(Math.min(outcomes.refused, outcomes.accepted)).toBeGreaterThan(100);
});
