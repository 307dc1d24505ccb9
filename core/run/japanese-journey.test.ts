import { describe, expect, it } from "vitest";
import { hexBytes } from "../bytes/hex.ts";
import { runAs } from "../dialects/ptex/jobs.testing.ts";

const stagesOf = ({ steps }) =>
  steps.map(({ stage, bytes, script }) => [stage, hexBytes(bytes), script ?? ""].join(" ").trim());

const sourceOf = (run, { source }) =>
  Buffer.from(run.source(source.file).subarray(source.start, source.end)).toString();

const HATS = "5E 5E 63 35 5E 5E 62 66";

describe("journeys in pTeX and upTeX", () => {
  it("shows where printing lost track of ſ", () => {
    const run = runAs("ptex-2021", "\\out{ſ}");
    const journey = run.journey("job.out", 1);
    expect(stagesOf(journey)).toEqual([
      ...["file C5 BF", `input-conversion ${HATS}`, "hats C5 BF", "token C5 BF 8-bit", "printability C5 BF unknown"],
      ...["output-conversion E9 A1 9B japanese", "output E9 A1 9B japanese"],
    ]);
    expect(sourceOf(run, journey)).toBe("ſ");
    expect(journey.output).toMatchObject({ start: 0, end: 3 });
    expect(journey.summary).toBe(
      "Printed as 顛 because the 8-bit characters C5 BF passed for one EUC-JP character on the way out.",
    );
  });

  it("starts at the printer for a character that has no source", () => {
    const run = runAs("ptex-2021", "\\let\\a=あ\\show\\a");
    const offset = Buffer.from(run.outputs.find(({ name }) => name === "job.log").bytes).indexOf("あ.");
    expect(run.journey("job.log", offset).summary).toBe("Printed as the Japanese character あ.");
  });

  it("never loses track in a \\write since 2022", () => {
    const run = runAs("ptex", "\\out{顛ſ}");
    expect(stagesOf(run.journey("job.out", 0))).toEqual([
      ...["file E9 A1 9B", "input-conversion C5 BF", "token C5 BF japanese"],
      ...["output-conversion E9 A1 9B japanese", "output E9 A1 9B japanese"],
    ]);
    const latin = run.journey("job.out", 3);
    expect(latin.steps.flatMap(({ script }) => script ?? [])).toEqual(["8-bit", "8-bit", "8-bit"]);
    expect(latin.summary).toBe("Printed as ^^c5 because this 8-bit byte is not printable. JIS X 0208 has no ſ.");
  });

  it.each([
    ["ptex-2021", "\\def\\a{ſ}\\def\\b#1>{}\\out{\\expandafter\\b\\meaning\\a}", "\\meaning"],
    ["eptex", "\\scantokens{\\out{ſ}}", "\\scantokens"],
  ])("shows where the string pool lost track (%s)", (engine, text, command) => {
    const journey = runAs(engine, text).journey("job.out", 0);
    expect(stagesOf(journey).slice(3, 6)).toEqual([
      ...["token C5 BF 8-bit", "string-pool C5 BF unknown", "retokenization C5 BF japanese"],
    ]);
    expect(journey.summary).toContain(`in the string that ${command} made`);
  });

  it("keeps the flags in the string pool since 2022", () => {
    expect(stagesOf(runAs("uptex", "\\out{\\string あ}").journey("job.out", 0)).slice(1, 5)).toEqual([
      ...["input-conversion E3 81 82", "token E3 81 82 japanese"],
      ...["string-pool E3 81 82 japanese", "retokenization E3 81 82 japanese"],
    ]);
  });

  it("names the \\kcatcode that made bytes of a character", () => {
    const run = runAs("uptex", '\n\\kcatcode"3093=15\n\\out{あ}');
    expect(run.journey("job.out", 4).summary).toContain("あ was read as bytes because of the setting at line 4.");
    const hiragana = (tables) => tables.kcatcodes.find(({ name }) => name === "Hiragana");
    expect(hiragana(run.tables())).toMatchObject({ first: 0x3040, last: 0x309f, value: 15, cause: { line: 4 } });
    expect(hiragana(run.tables({ file: "job.tex", line: 3 })).value).toBe(17);
  });

  it("follows a character into a glyph and a \\special", () => {
    const run = runAs("ptex", "\\jfont\\J=mincho \\shipout\\hbox{\\J 、\\special{地}}");
    expect(run.journey("typeset", 0).steps.at(-1)).toMatchObject({ rule: "mincho, class 1", script: "japanese" });
    const special = run.journey("specials", 1);
    expect(stagesOf(special).at(-1)).toBe("output C3 CF unknown");
    expect(sourceOf(run, special)).toBe("地");
    expect(special.summary).toBe("A \\special keeps the internal code, which is EUC-JP.");
  });

  it("lists what input conversion changed, and what became of a character that is not printed", () => {
    const run = runAs("ptex", "\\def\\a{あxß}");
    const start = Buffer.from(run.source("job.tex")).indexOf("あ");
    expect(run.convertedRuns("job.tex").map((each) => [each.start - start, each.end - start])).toEqual([
      [0, 3],
      [4, 5],
      [5, 6],
    ]);
    expect(stagesOf(run.journeysFrom("job.tex", start + 1)[0]).at(-1)).toBe("token A4 A2 japanese");
  });

  it.each(["ptex", "uptex", "euptex", "ptex-2021", "uptex-2021"])(
    "covers every byte of every output (%s)",
    (engine) => {
      const text = String.raw`\def\漢a{ſあ^^a4}\show\漢a \uppercase{\out{\meaning\漢a\kansuji12é}}\message{${"あ".repeat(50)}}\é`;
      const run = runAs(engine, text, { kanji: "utf8" });
      for (const { name, bytes } of run.outputs.filter(({ kind }) => ["log", "written"].includes(kind))) {
        const entries = run.origins().filter(({ output }) => output === name);
        expect(entries.map(({ start }) => start)).toEqual([0, ...entries.slice(0, -1).map(({ end }) => end)]);
        expect(entries.at(-1).end).toBe(bytes.length);
        for (const { start, end, steps } of entries)
          expect(steps.at(-1).bytes).toEqual([...bytes.subarray(start, end)]);
      }
    },
  );
});
