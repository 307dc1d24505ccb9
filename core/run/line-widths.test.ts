import { expect, it } from "vitest";
import { findFaults } from "../find-faults.ts";
import { explainLog } from "../garbled/garbled-log.ts";
import { outputOf, run } from "../tex/jobs.testing.ts";
import { unmetNeeds } from "./unmet-needs.ts";

const t = String.raw;
const say = (text: string): string => t`\immediate\write16{${text}}`;

it.each([60, 79, 100])("breaks lines after %i bytes, and says so in journey and finding", (maxPrintLine) => {
  const result = run(say(`${"x".repeat(maxPrintLine - 1)}čaj`), { maxPrintLine, eightBit: true });
  const log = outputOf(result, "job.log");
  const wrap = log.indexOf("x\xc4\n\x8daj") + 2;
  expect(result.journey("job.log", wrap)?.summary).toContain(`reached ${maxPrintLine} bytes`);
  expect(result.journey("job.log", wrap + 2)?.source).toMatchObject({ file: "job.tex", line: 3 });
  expect(findFaults(result)).toMatchObject([
    { code: "log-line-wrap", message: expect.stringContaining(`after ${maxPrintLine} bytes`) },
  ]);
  expect(explainLog(Buffer.from(log, "latin1")).lines).toMatchObject([
    { cause: "wrap", original: expect.stringMatching(/xčaj$/) },
  ]);
});

it("finds no fault at byte 79 of a longer line", () => {
  expect(findFaults(run(say(`${"x".repeat(78)}čaj`), { maxPrintLine: 1000, eightBit: true }))).toEqual([]);
});

it.each([60, 79, 1000])("joins a message that was broken after %i bytes, and no other", (maxPrintLine) => {
  const long = "č".repeat(70);
  const exact = "y".repeat(77);
  const options = { maxPrintLine, eightBit: true };
  expect(run(t`\errmessage{${long}}`, options).errors[0].message).toBe(`${long}.`);
  expect(unmetNeeds(run(say(`No file ${long}.bbl.`), options))).toMatchObject([{ file: `${long}.bbl` }]);
  expect(run(t`\newlinechar=124 \errmessage{${exact}|z}`, options).errors[0].message).toBe(`${exact} z.`);
});

it("cuts an error's context to the widths given", () => {
  const text = t`\def\a{${"a".repeat(60)}}\undefined \def\b{${"b".repeat(60)}}`;
  const log = outputOf(run(text, { errorLine: 50, halfErrorLine: 30 }), "job.log");
  expect(log).toContain(`\nl.3 ...aaaaaaaaaaaa}\\undefined\n${" ".repeat(30)} \\def\\b{bbbbbbbbb...\n`);
});

it.each([
  [{ maxPrintLine: 59 }, /max_print_line .* at least 60/],
  [{ maxPrintLine: 80.5 }, /max_print_line must be a whole number/],
  [{ errorLine: 64 }, /half_error_line .* from 30 to 49/],
  [{ errorLine: 1000, halfErrorLine: 241 }, /half_error_line .* from 30 to 240/],
  [{ errorLine: NaN }, /error_line must be/],
])("refuses %j", (widths, message) => {
  expect(() => run("", widths)).toThrow(message);
});
