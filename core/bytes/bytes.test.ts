import { isUtf8 } from "node:buffer";
import fc from "fast-check";
import { expect, it } from "vitest";
import { codePointLabel, hatsHex, hex, hexBytes } from "./hex.ts";
import { joinBytes } from "./join.ts";
import { announcedLength, isContinuation, validLength } from "./utf8.ts";

it("writes hexadecimal in each of our notations", () => {
  expect([hex(10), hex(0x1ff), hex(0xab, 6)]).toEqual(["0A", "1FF", "0000AB"]);
  expect([hexBytes([]), hexBytes(Uint8Array.of(0xc4, 0x0d, 0))]).toEqual(["", "C4 0D 00"]);
  expect([0x10d, 0x1f600].map(codePointLabel)).toEqual(["U+010D", "U+1F600"]);
  expect([0xe8, 1].map(hatsHex)).toEqual(["^^e8", "^^01"]);
});

it("joins bytes in a new array", () => {
  const part = Uint8Array.of(1, 2, 3);
  expect(joinBytes([part.subarray(1), new Uint8Array(), part])).toEqual(Uint8Array.of(2, 3, 1, 2, 3));
  expect(joinBytes([part]).buffer).not.toBe(part.buffer);
  expect(joinBytes([])).toEqual(new Uint8Array());
});

it("knows what a byte is in UTF-8", () => {
  expect([0x7f, 0x80, 0xbf, 0xc0].map(isContinuation)).toEqual([false, true, true, false]);
  const leads = [0x41, 0x80, 0xc1, 0xc2, 0xdf, 0xe0, 0xef, 0xf0, 0xf4, 0xf5];
  expect(leads.map(announcedLength)).toEqual([1, 1, 1, 2, 2, 3, 3, 4, 4, 1]);
});

it("takes for a character what Node takes for one, and reads nothing past the end", () => {
  const lead = fc.constantFrom(0x41, 0x80, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xf0, 0xf1, 0xf4, 0xf5);
  const next = fc.constantFrom(0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0);
  fc.assert(
    fc.property(fc.tuple(lead, next, next, next), fc.integer({ min: 1, max: 4 }), (bytes, room) => {
      const length = [1, 2, 3, 4].slice(0, room).find((count) => isUtf8(Uint8Array.from(bytes.slice(0, count))));
      expect(validLength([0, ...bytes], 1, 1 + room)).toBe(length ?? 0);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
