import fc from "fast-check";
import { expect, test } from "vitest";
import { bannerLength } from "./banner.ts";
import { differences } from "./differences.ts";

const bytes = (text) => new TextEncoder().encode(text);
const pick = (source, marks, mark) => source.filter((_, index) => marks[index] === mark);

test.each([
  ["same\n", "same\n", "", ""],
  ["a č b\n", "a ď b\n", "č", "ď"],
  ["x^^c5\n", "x^^c3\n", "^^c5", "^^c3"],
  ["one\nthree\n", "one\ntwo\nthree\n", "", "two\n"],
  ["", "new", "", "new"],
])("%j beside %j", (a, b, onlyA, onlyB) => {
  const [marksA, marksB] = differences(bytes(a), bytes(b));
  expect([pick(bytes(a), marksA, 1), pick(bytes(b), marksB, 1)]).toEqual([bytes(onlyA), bytes(onlyB)]);
});

test("what is left unmarked is the same on both sides", () => {
  const output = fc
    .array(fc.constantFrom(10, 0x5e, 0x61, 0x80, 0x8d, 0xc4), { maxLength: 40 })
    .map((list) => Uint8Array.from(list));
  fc.assert(
    fc.property(output, output, (a, b) => {
      const [marksA, marksB] = differences(a, b);
      expect(pick(a, marksA, 0)).toEqual(pick(b, marksB, 0));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("takes the opening lines of the terminal for the banner, and none of a written file", () => {
  const banner = "This is a banner\n restricted \\write18 enabled.\nentering extended mode\n";
  const bytes = new TextEncoder().encode(`${banner}(./job.tex\n x\n`);
  expect(["terminal", "written"].map((kind) => bannerLength({ kind, bytes }))).toEqual([banner.length, 0]);
});
