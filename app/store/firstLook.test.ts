import { expect, it } from "vitest";
import { rowsOfLines } from "../engine/worker/rows.ts";
import { withFirstFindings, withFirstLook } from "./firstLook.ts";

const bytesOf = (text) => new TextEncoder().encode(text);
const view = (name, text) => ({ name, kind: "log", bytes: bytesOf(text), ...rowsOfLines(bytesOf(text)) });
const rowsIn = ({ bytes, rowStarts, rowNumbers }) =>
  Array.from(
    rowNumbers,
    (number, row) => `${number} ${Buffer.from(bytes.subarray(rowStarts[row], rowStarts[row + 1]))}`,
  );

const WHOLE = { id: 1, passes: 2, errorCount: 0, outputs: [view("log", "a\n[1] [2]\nc\nd\n"), view("toc", "t\n")] };

it("keeps the old rows beyond the new ones, and says where they start", () => {
  const look = { id: 2, errors: [], errorCount: 1, hasEnded: false, outputs: [view("log", "longer\n[1]")] };
  const { outputs, ...rest } = withFirstLook(WHOLE, look);
  expect(rowsIn(outputs[0])).toEqual(["1 longer\n", "2 [1]", "3 c\n", "4 d\n"]);
  expect(outputs.map(({ firstOldRow }) => firstOldRow)).toEqual([2, 0]);
  expect(rest).toMatchObject({ id: 2, passes: 2, errorCount: 1 });
  expect(rowsIn(withFirstLook(WHOLE, { ...look, hasEnded: true }).outputs[0])).toEqual(["1 longer\n", "2 [1]"]);
});

it("renews the findings near the edit, and moves the others with their text", () => {
  const at = (start, line) => ({ file: "a", start, end: start + 1, line });
  const finding = (code, place, ...repeats) => ({ code, severity: "warning", message: code, place, repeats, fix: {} });
  const old = {
    files: [{ name: "a", bytes: bytesOf("x\ny y\nz\n") }],
    findings: [finding("before", at(0, 1)), finding("cured", at(2, 2)), finding("partly cured", at(4, 2), at(6, 3))],
  };
  const fresh = {
    files: [{ name: "a", bytes: bytesOf("x\nw\nw y\nz\n") }],
    findings: [finding("seen out of context", at(0, 1)), finding("new", at(4, 3))],
  };
  const merged = withFirstFindings(old, fresh, { file: "a", start: 2, end: 7 });
  expect(merged.map(({ code, place, fix }) => [code, place.start, place.line, Boolean(fix)])).toEqual([
    ["new", 4, 3, true],
    ["before", 0, 1, false],
    ["partly cured", 8, 4, false],
  ]);
});
