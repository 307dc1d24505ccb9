import { expect, test } from "vitest";
import { runJob, starterFormat } from "../../../core/internal-api.ts";
import { trace } from "./trace.ts";

const bytes = new TextEncoder().encode("\\immediate\\openout1=out \\immediate\\write1{a–b}\\bye");
const run = runJob({ main: "job.tex", files: new Map([["job.tex", bytes]]), format: starterFormat("tex") });
const dash = bytes.indexOf(0xe2);

test.each([
  { kind: "source", file: "job.tex", offset: dash },
  { kind: "source", file: "job.tex", offset: dash + 2 },
  { kind: "output", output: "out.tex", offset: 6 },
])("a character that TeX reads byte by byte is followed as a whole from %j", (selection) => {
  const { character, outputs } = trace(run, selection);
  expect(character).toEqual({ file: "job.tex", start: dash, bytes: [0xe2, 0x80, 0x93] });
  expect(outputs.map(({ start, end }) => `${start}-${end}`)).toEqual(["1-5", "5-9", "9-13"]);
});

test("a selection that an edit has left behind leads nowhere", () => {
  expect(trace(run, { kind: "source", file: "gone.tex", offset: 3 }).journeys).toEqual([]);
  expect(trace(run, { kind: "output", output: "out.tex", offset: 999 }).journeys).toEqual([]);
  expect(trace(run, { kind: "record", id: 7 }).record).toBeUndefined();
});
