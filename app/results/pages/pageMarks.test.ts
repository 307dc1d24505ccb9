import { expect, it } from "vitest";
import { glyphAt, pageAt, scaleOf, topsOf } from "./layout.ts";
import { differingGlyphs, marksOn } from "./pageMarks.ts";

const box = (offset, left, right, top = 0) => ({
  offset,
  left,
  right,
  top,
  bottom: top + 10,
  font: "f",
  text: "a",
  missing: left === right,
  angle: 0,
});
const BOXES = [box(7, 0, 5), box(8, 5, 5), box(9, 5, 10), box(10, 0, 5, 12)];

it("joins a mark's glyphs line by line, and marks a missing one by itself", () => {
  const placed = marksOn(BOXES, [
    { kind: "in-range", start: 2, end: 99 },
    { kind: "wrong", start: 8, end: 9 },
  ]);
  expect(placed.map(({ kind, box }) => [kind, box.left, box.right])).toEqual([
    ["in-range", 0, 10],
    ["in-range", 0, 5],
    ["missing", 5, 5],
  ]);
});

it("joins the glyphs of a vertical line, and not those of the line beside it", () => {
  const downward = [box(0, 20, 30, 0), box(1, 20, 30, 12), box(2, 8, 18, 0)].map((each) => ({ ...each, angle: 90 }));
  const placed = marksOn(downward, [{ kind: "match", start: 0, end: 3 }]);
  expect(placed.map(({ box }) => [box.left, box.top, box.bottom])).toEqual([
    [20, 0, 22],
    [8, 0, 10],
  ]);
});

it("lets a click reach a missing glyph, which has no width", () => {
  expect([2, 4, 6, 8, 20].map((x) => glyphAt(BOXES, x, 5)?.offset)).toEqual([7, 8, 8, 9, undefined]);
});

it("finds the glyphs whose text differs, and not those that only begin a word", () => {
  const bytes = new TextEncoder().encode("\nač\nb");
  expect(differingGlyphs(Uint8Array.of(0, 0, 1, 1, 1, 0), bytes, Uint32Array.of(0, 2, 4, 6))).toEqual([
    { start: 1, end: 2 },
  ]);
});

it("fits the text to the pane, and finds the page at a height", () => {
  const paper = { width: 600, height: 800 };
  expect(scaleOf("text", 400, paper, { left: 100, top: 0, right: 468 })).toBe(1);
  expect(scaleOf("page", 324, paper, undefined)).toBe(0.5);
  expect([-5, 423, 424, 9999].map((y) => pageAt(topsOf([paper, paper], 0.5), y))).toEqual([0, 0, 1, 1]);
});
