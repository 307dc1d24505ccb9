import fc from "fast-check";
import { expect, test } from "vitest";
import { difference, sameBytes } from "./difference.ts";

const bytes = (text) => new TextEncoder().encode(text);

test.each([
  ["", "", 0, 0, 0],
  ["abcdefghij", "abcdefghij", 10, 10, 10],
  ["abcdefghijklmnop", "abcdefgXhijklmnop", 7, 7, 8],
  ["aaaaaaaaa", "aaaaaa", 6, 9, 6],
  ["Xbcdefghi", "bcdefghi", 0, 1, 0],
])("from %j to %j", (before, after, start, end, newEnd) => {
  expect(difference(bytes(before), bytes(after))).toEqual({ start, end, newEnd });
});

test("the stretch is the shortest that explains the change, wherever the bytes lie in their buffers", () => {
  const part = fc.array(fc.integer({ min: 0, max: 1 }), { maxLength: 14 });
  fc.assert(
    fc.property(part, part, part, part, fc.nat(3), (head, old, fresh, tail, offset) => {
      const before = Uint8Array.from([9, 9, 9, ...head, ...old, ...tail]).subarray(3);
      const after = Uint8Array.from([...Array(offset).fill(7), ...head, ...fresh, ...tail]).subarray(offset);
      const { start, end, newEnd } = difference(before, after);
      expect([...before.subarray(0, start), ...after.subarray(start, newEnd), ...before.subarray(end)]).toEqual([
        ...after,
      ]);
      expect(start).toBeLessThanOrEqual(Math.min(end, newEnd));
      if (start < Math.min(before.length, after.length)) expect(before[start]).not.toBe(after[start]);
      if (start < Math.min(end, newEnd)) expect(before[end - 1]).not.toBe(after[newEnd - 1]);
      expect(sameBytes(before, after)).toBe(before.join() === after.join());
    }),
    { seed: 1, numRuns: 500 },
  );
});
