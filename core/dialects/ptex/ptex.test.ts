import { describe, expect, it } from "vitest";
import { loadFormat, runJob, Session, starterFormat } from "../../internal-api.ts";
import { bytesOf } from "../../tex/jobs.testing.ts";
import { runAs, textOf, writtenBy } from "./jobs.testing.ts";

const tex = String.raw;
const ENGINES = ["ptex", "uptex", "eptex", "euptex", "ptex-2021", "uptex-2021"];

describe("the Japanese engines", () => {
  it.each([
    ["joins lines after Japanese", "ptex", "\\out{漢\n字{あ}\nb\nc}", "漢字{あ}b c"],
    ["keeps the space after hangul", "uptex", "\\out{한\n字}", "한 字"],
    ["joins lines after a Japanese word and a brace", "ptex", "\\def\\あ{}\\out{{\\あ}\nb}", "{}b"],
    ["did not in 2021", "ptex-2021", "\\def\\あ{}\\out{{\\あ}\nb}", "{} b"],
    ["joins kana and marks, and drops a byte order mark", "ptex", "\\out{か\u3099\ufeffハ\u309a}", "がパ"],
    ["writes Microsoft's forms of six signs", "ptex", "\\out{〜‖−¢£¬}", "～∥－￠￡￢"],
    [
      "converts codes",
      "ptex",
      tex`\out{\jis"2422,\kuten"0402,\sjis"82A0,\ucs"3042,\ucs"17F}`,
      "42146,42146,42146,42146,-1",
    ],
    ["converts them to Unicode", "uptex", tex`\out{\jis"2422,\euc"A4A2}`, "12354,12354"],
    ["did not check codes in 2021", "ptex-2021", tex`\out{\jis1,\kuten0}`, "32897,-1"],
    ["writes numerals", "ptex", "\\kansujichar1=`壱\\out{\\kansuji2019}", "二〇壱九"],
    ["compares by the \\kcatcode of the moment", "ptex", "\\def\\a{あ}\\kcatcode`あ=16 \\out{\\ifcat\\a 漢T\\fi}", "T"],
    ["keeps the category in the token", "uptex", "\\def\\a{あ}\\kcatcode`あ=16 \\out{\\ifcat\\a 漢T\\else F\\fi}", "F"],
    [
      "reads bytes under \\disablecjktoken",
      "uptex",
      "\\disablecjktoken\\out{あ}\\forcecjktoken\\out{é}",
      "^^e3^^81^^82\né",
    ],
    ["rereads bytes as kanji", "eptex", "\\scantokens{\\out{é}}", "辿"],
    ["makes tokens", "euptex", '\\expandafter\\each\\Ucharcat"E9 17 \\stop', "kanji character é"],
    [
      "stores penalties",
      "ptex",
      "\\prebreakpenalty`、=9 {\\postbreakpenalty`、=1 }\\out{\\the\\prebreakpenalty`、}",
      "9",
    ],
    [
      "knows Japanese units",
      "ptex",
      tex`\jfont\J=mincho \J\dimen0=2zw \dimen1=4Q \out{\the\dimen0,\the\dimen1}`,
      "20.0pt,2.84526pt",
    ],
  ])("%s (%s)", (_, engine, text, expected) => {
    expect(writtenBy(engine, text)).toBe(expected);
  });

  it("shows the stray token after a Japanese character that is read again", () => {
    expect(textOf(runAs("ptex", "\\count0=あ"), "terminal")).toContain("あ\\BAD.\n");
  });

  it.each([
    ["euc", [0xc9, 0xbd], Buffer.from([0xc9, 0xbd]).toString()],
    ["sjis", [0x95, 0x5c], "<95>\\"],
    ["jis", [27, 36, 66, 0x49, 0x3d, 27, 40, 66], "<1B>$BI=<1B>(B"],
  ])("reads and writes 表 under -kanji=%s", (kanji, bytes, written) => {
    const files = new Map([["in.tex", Uint8Array.from([...bytesOf("\\def\\a{"), ...bytes, 125])]]);
    const run = runAs("uptex", "\\input in \\out{\\a}\\message{\\a}", { kanji, files });
    expect(textOf(run)).toBe(written);
    expect(textOf(run, "terminal")).toContain("表");
  });

  it.each(["ptex", "uptex"])("sets characters at the widths of their classes (%s)", (engine) => {
    const run = runAs(engine, tex`\jfont\J=mincho \setbox0\hbox{\J 漢、}\out{\the\wd0}\shipout\box0`);
    expect(textOf(run)).toBe("15.0pt");
    expect(run.pages()[0].lines[0]).toMatchObject([
      { japanese: "漢", font: "mincho", slot: 0, missing: false },
      { japanese: "、", slot: 1 },
    ]);
  });

  it("breaks a paragraph of Japanese into lines", () => {
    const run = runAs(
      "ptex",
      tex`\jfont\J=mincho \J\hsize=30pt \baselineskip=12pt \shipout\vbox{\noindent 一二三四五六}`,
    );
    expect(run.pages()[0].lines.map((line) => line.map(({ japanese }) => japanese).join(""))).toEqual([
      "一二三",
      "四五六",
    ]);
  });

  it("refuses a JFM file that is cut short", () => {
    const files = new Map([["cut.tfm", Uint8Array.of(0, 11, 0, 2, 0, 40)]]);
    expect(runAs("ptex", "\\jfont\\J=cut", { files }).errors[0].message).toMatch(/Bad metric/);
  });

  it.each(ENGINES)("runs with the starter format (%s)", (engine) => {
    const run = runJob({ format: starterFormat(engine), main: "\\message{漢字}aかな\\bye" });
    expect(run.exitCode).toBe(0);
    expect(textOf(run, "terminal")).toContain("漢字");
    expect(run.pages().flatMap(({ lines }) => lines.flat().flatMap(({ japanese }) => japanese ?? []))).toEqual([
      "か",
      "な",
    ]);
  });

  it("keeps the internal code in a format", () => {
    const dumped = runJob({ engine: "ptex", kanjiInternal: "sjis", main: "\\dump" }).outputs.at(-1);
    const run = runJob({ engine: "ptex", format: loadFormat(dumped.bytes), main: "\\showthe\\kansujichar1\\end" });
    expect(textOf(run, "terminal")).toContain(`> ${0x88ea}.`);
  });

  it("gives the same after an edit as afresh, with a character half printed", () => {
    const format = starterFormat("ptex-2021");
    const jobEnding = (ending) => {
      const text = `${"\\message{^^c5}\n".repeat(3000)}\\message{${ending}}\\end`;
      return { format, main: "job.tex", files: new Map([["job.tex", bytesOf(text)]]) };
    };
    const session = new Session();
    session.run(jobEnding("a"));
    expect(textOf(session.run(jobEnding("^^bf")), "terminal")).toBe(textOf(runJob(jobEnding("^^bf")), "terminal"));
  });
});
