import { expect, test } from "vitest";
import { carried } from "./markers.ts";

test("markers move with an edit, and one on the edited text is dropped", () => {
  const [before, after] = ["one two three", "one 2 three"].map((text) => new TextEncoder().encode(text));
  const markers = [
    { start: 0, end: 3 },
    { start: 4, end: 7 },
    { start: 8, end: 13 },
  ];
  expect(carried(markers, before, after)).toEqual([
    { start: 0, end: 3 },
    { start: 6, end: 11 },
  ]);
});
