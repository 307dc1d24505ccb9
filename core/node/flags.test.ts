import { expect, it } from "vitest";
import type { EngineName } from "../internal-api.ts";
import { directiveOf, firstLineOf, formatNamedBy, withPortableName } from "./first-line.ts";
import { jobOptions, parseCommandLine } from "./flags.ts";
import { jobDate } from "./job-date.ts";

function parse(line: string, engine?: EngineName) {
  const warnings: string[] = [];
  const { flags, words } = parseCommandLine(line.split(" "), (warning) => warnings.push(warning), engine);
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
  ["tex", "-j a -k 0 -ef b -file-line-error-s", { jobname: "a", fmt: "b", "file-line-error": "" }],
  [
    "tex",
    "-jou x -or y -fin z -ex -max-s 5",
    { journey: "x", origins: "y", findings: "z", explain: "", "max-steps": "5" },
  ],
  ["tex", "-output-f=dvi -et -g", { "output-format": "dvi", etex: "", "guess-input-enc": "" }],
  ["ptex", "-en", { "enable-write18": "" }],
  ["ptex", "-kanji=Shift_JIS -kanji=uptex -kanji-i=UTF-8", { kanji: "sjis", "kanji-internal": "euc" }],
  // The real programs pass over these, but our first release took them.
  ["tex", "-ini=1 -file-l -interaction=NonstopMode", { ini: "", "file-line-error": "", interaction: "nonstopmode" }],
  ["uplatex", "-kanji=uptex -kanji-i=default", { kanji: "utf8", "kanji-internal": "uptex" }],
] as const)("gives %s %s the real program's meaning, and else ours", (engine, line, flags) => {
  expect(parse(line, engine).flags).toEqual(flags);
});

it.each([
  ["-foo a", "Ignoring the unknown flag -foo."],
  ["-in a", "Ignoring -in, which could be -ini, -interaction."],
  ["-shell-escape a", "Shell escape stays off in spite of -shell-escape: no job runs a command."],
  ["-synctex 1 a", "Ignoring -synctex, which is not supported."],
  ["-kanji=big5 a", "Ignoring -kanji=big5; the choices are utf8, euc, sjis, jis."],
])("warns of %s and goes on", (line, warning) => {
  expect(parse(line)).toMatchObject({ words: ["a"], warnings: [warning] });
});

it.each([
  ["a", undefined],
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

it.each([
  [["C:\\My work\\job.tex", "\\bye"], '"C:/My work/job.tex" \\bye'],
  [["&latex", ".\\sub\\job"], "&latex ./sub/job"],
  [["\\\\server\\share\\job"], "//server/share/job"],
  [["\\input", "a\\bye"], "\\input a\\bye"],
])("takes %j on Windows as %s", (words, line) => {
  expect(firstLineOf(withPortableName(words, "win32"))).toBe(line);
  expect(withPortableName(words, "linux")).toEqual(words);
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
