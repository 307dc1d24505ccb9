import { expect, test } from "vitest";
import { UTF8 } from "../../../core/internal-api.ts";
import { MAX_ROW_BYTES, rowsOfLines } from "../../engine/worker/rows.ts";
import { cellsOf, rowAt } from "./cells.ts";

const bytes = (text) => new TextEncoder().encode(text);

test("tells letters, ^^ forms, invalid bytes and invisible characters apart", () => {
  const line = Uint8Array.from([...bytes("-č^^e8^^M^^"), 0xc3, ...bytes("\u00a0\n")]);
  expect(cellsOf(line, 1, line.length, UTF8).map(({ start, text, kind }) => `${start} ${kind} ${text}`)).toEqual([
    "1 other č",
    "3 hats ^^e8",
    "7 hats ^^M",
    "10 ascii ^",
    "11 ascii ^",
    "12 invalid <C3>",
    "13 mark NBSP",
    "15 line-end ",
  ]);
});

test("a long line goes on in further rows without a character cut in two", () => {
  const output = bytes(`\nx${"č".repeat(MAX_ROW_BYTES / 2)}\nend`);
  const { rowStarts, rowNumbers } = rowsOfLines(output);
  expect([...rowStarts]).toEqual([0, 1, MAX_ROW_BYTES, MAX_ROW_BYTES + 3, output.length]);
  expect([...rowNumbers]).toEqual([1, 2, 0, 3]);
  expect([0, 1, MAX_ROW_BYTES - 1, MAX_ROW_BYTES, output.length].map((at) => rowAt(rowStarts, at))).toEqual([
    0, 1, 1, 2, 3,
  ]);
});
