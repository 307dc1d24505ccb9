import { expect, it } from "vitest";
import { directiveOf, firstLineOf, formatNamedBy } from "./first-line.ts";
import { jobOptions, parseCommandLine } from "./flags.ts";
import { jobDate } from "./job-date.ts";

function parse(line: string) {
  const warnings: string[] = [];
  const { flags, words } = parseCommandLine(line.split(" "), (warning) => warnings.push(warning));
  const options = jobOptions(flags, (warning) => warnings.push(warning));
  return { flags: Object.fromEntries(flags), words, warnings, options };
}

it.each([
  ["-ini --enc a", { ini: "", enc: "" }, ["a"]],
  ["--jobname x -int=batchmode a", { jobname: "x", interaction: "batchmode" }, ["a"]],
  ["-kanji=sjis -kanji-i euc", { kanji: "sjis", "kanji-internal": "euc" }, []],
  ["-jobname=a=b -jobname=c=d", { jobname: "c=d" }, []],
  ["a -ini", {}, ["a", "-ini"]],
  ["-- -ini", {}, ["-ini"]],
  ["-file-line-error -no-file-line-error", { "no-file-line-error": "" }, []],
])("reads %s", (line, flags, words) => {
  expect(parse(line)).toMatchObject({ words, warnings: [] });
  expect(parse(line).flags).toEqual(flags);
});

it.each([
  ["-foo a", "Ignoring the unknown flag -foo."],
  ["-in a", "Ignoring -in, which could be -ini, -interaction."],
  ["-shell-escape a", "Shell escape stays off in spite of -shell-escape: no job runs a command."],
  ["-output-comment x a", "Ignoring -output-comment, which is not supported."],
  ["-kanji=big5 a", "Ignoring -kanji=big5; the choices are utf8, euc, sjis, jis."],
])("warns of %s and goes on", (line, warning) => {
  expect(parse(line)).toMatchObject({ words: ["a"], warnings: [warning] });
});

it.each([
  ["a", "restricted"],
  ["-no-shell-escape", "off"],
  ["-shell-escape", "off"],
  ["-shell-restricted -no-shell-escape -shell-restricted", "restricted"],
])("tells a job with %s that shell escape is %s", (line, told) => {
  expect(parse(line).options.shellEscape).toBe(told);
});

it("keeps -no-mktex for metrics when another kind follows", () => {
  expect(parse("-no-mktex=tfm -no-mktex=pk -mktex=tex").flags).toEqual({ "no-mktex": "tfm" });
});

it("reads limits, and refuses a missing or senseless value", () => {
  expect(parse("-max-steps=2e9 -max-nesting 50").options.limits).toEqual({ steps: 2e9, nesting: 50 });
  expect(() => parse("-max-steps=lots")).toThrow(/positive whole number/);
  expect(() => parse("-jobname")).toThrow("-jobname needs a value.");
});

it("makes the first line", () => {
  expect(firstLineOf(["my job.tex", "\\bye"])).toBe('"my job.tex" \\bye');
  expect(firstLineOf(["\\input a \\bye "])).toBe("\\input a \\bye");
  expect([formatNamedBy("&mine job"), formatNamedBy("job &mine")]).toEqual(["mine", undefined]);
});

it("reads a %& line", () => {
  const read = (text: string) => directiveOf("a", () => ({ path: "./a.tex", bytes: Buffer.from(text) }));
  expect(read("%&csplain --translate-file=il2-cs\r\n")).toEqual({ format: "csplain", tcx: "il2-cs" });
  expect(read("%& -translate-file cp227.tcx")).toEqual({ tcx: "cp227.tcx" });
  expect(read("\n%&csplain")).toEqual({});
});

it("takes the date from SOURCE_DATE_EPOCH only where TeX Live does", () => {
  const now = new Date(2024, 1, 29, 23, 59);
  const today = { year: 2024, month: 2, day: 29, time: 1439 };
  const start = { seconds: 1000000, zone: 0 };
  const forced = { SOURCE_DATE_EPOCH: "1000000", FORCE_SOURCE_DATE: "1" };
  expect(jobDate("etex", forced, now)).toMatchObject({ year: 1970, month: 1, day: 12, time: 826, start });
  expect(jobDate("tex", forced, now)).toMatchObject(today);
  expect(jobDate("etex", { SOURCE_DATE_EPOCH: "1000000" }, now)).toMatchObject({ ...today, start });
  expect(() => jobDate("etex", { ...forced, SOURCE_DATE_EPOCH: "noon" })).toThrow(/count of seconds/);
});
