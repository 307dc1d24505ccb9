import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { findFaults } from "../find-faults.ts";
import { type Job, loadFormat, runJob, Session } from "../internal-api.ts";
import { bytesOf, jobOf, outputOf, run } from "../tex/jobs.testing.ts";
import { withFix } from "./fixes.testing.ts";
import { RULES } from "./rules.ts";

const t = String.raw;
const TABLE = t`\mubyte ^^e8 ^^c4^^8d\endmubyte `;
const codesOf = (job: Job) => findFaults(runJob(job)).map(({ code }) => code);

/** The output once the first finding's fix has been applied, which must leave no finding. */
function mended(job: Job): string {
  const fixed = withFix(job, findFaults(runJob(job))[0].fix!);
  expect(codesOf(fixed)).toEqual([]);
  return Buffer.from(outputOf(runJob(fixed)), "latin1").toString();
}

describe("a finding", () => {
  it("has the place, the repeats, and an output whose journey has the wrong stage", () => {
    const result = run(t`\out{č}` + "\n" + t`\out{ř}`);
    const [finding, ...others] = findFaults(result);
    expect(others).toEqual([]);
    expect(finding).toMatchObject({ code: "caret-notation", file: "job.tex", line: 3, repeats: [{ line: 4 }] });
    expect(result.source("job.tex")!.slice(finding.place!.start, finding.place!.end)).toEqual(bytesOf("č"));
    expect(finding.output).toEqual({ output: "job.out", start: 0, end: 8 });
    expect(result.journey("job.out", 0)!.steps.map(({ stage }) => stage)).toContain(finding.wrongStage);
  });

  it("points at the very slot that it names, where one \\char gives several", () => {
    const result = run(t`\font\f=test \def\c{\char\count1 }\shipout\hbox{\f a\count1=250 \c\count1=251 \c}`);
    const { message, output } = findFaults(result).find(({ code }) => code === "missing-character")!;
    expect(message).toContain("slot FA");
    expect(result.journey(output!.output, output!.start)!.summary).toContain("slot FA");
  });

  it("warns of a line whose start real encTeX would convert without end", () => {
    const table = t`\def\two{\out{2}}{\uccode120=13 \uppercase{\gdef\eol{x}}}\mubyte\one\eol AB\endmubyte
\mubyte\two\eol\endmubyte \mubyte X CD\endmubyte \mubytein=1`;
    const warningsFor = (line) =>
      findFaults(run(`${table}\n${line}\\mubytein=0`)).filter(({ code }) => code === "corrupt-token");
    expect(warningsFor("CE")).toMatchObject([{ line: 5, message: expect.stringContaining("without end") }]);
    expect([warningsFor("CD"), warningsFor("EC")]).toEqual([[], []]);
  });

  it("names the cause and not its symptoms", () => {
    expect(codesOf(jobOf(t`\font\f=test \f \setbox0\hbox{a${"\u00a0"}b}\out{${"e\u0301"}}`))).toEqual([
      "invisible-character",
      "combining-mark",
    ]);
  });

  it("is the same from a checkpoint as from the start", () => {
    const versions = ["č", "ř\u00a0"].map((end) => jobOf(`${"\\relax\n".repeat(3000)}\\out{${end}}`));
    const session = new Session();
    const [, resumed] = versions.map((job) => findFaults(session.run(job)));
    expect(resumed).toHaveLength(2);
    expect(resumed).toEqual(findFaults(runJob(versions[1])));
  });

  it("does not arise in a comment, nor after the end", () => {
    expect(codesOf(jobOf("% a\u00a0b\n\\end\n\ufeff"))).toEqual([]);
    expect(codesOf(jobOf("\\catcode37=12 \\def\\a{\n% a\u00a0b\n}"))).toEqual(["invisible-character"]);
  });

  it("follows a file that an earlier run wrote back to the source", () => {
    const text = t`${TABLE}\mubytein=1 \mubyteout=1 \immediate\openout2=job.toc \immediate\write2{č}`;
    const previous = run(text);
    const files = new Map([...previous.job.files, ["next.tex", bytesOf(t`${TABLE}\input job.toc \end`)]]);
    const found = findFaults(runJob({ ...jobOf(text), main: "next.tex", files, previous }));
    expect(found[0]).toMatchObject({ code: "read-back", file: "job.tex", line: 3 });
  });
});

describe("a fix", () => {
  it("switches a table on after its last record", () => {
    expect(mended(jobOf(t`${TABLE}` + "\n" + t`\out{\number${"`"}č}`))).toBe("232\n");
  });

  it("takes away a TCX file that replaces the format's tables", () => {
    const dumped = runJob({ main: t`\xordcode43=42 \dump`, engine: "etex", enc: true });
    const format = loadFormat(dumped.outputs.find(({ kind }) => kind === "format")!.bytes);
    const job = jobOf(t`\out{1+1}`, { format, tcx: "empty.tcx", files: new Map([["empty.tcx", bytesOf("%")]]) });
    expect(findFaults(runJob(job))[0].message).toContain("2B is read as 2B instead of 2A");
    expect(mended(job)).toBe("1*1\n");
  });

  it("converts only the lines that are not UTF-8 yet", () => {
    const part = Buffer.concat([bytesOf("\\out{č}\n"), Buffer.from("\\out{ve\xe8er \xe8aj}", "latin1")]);
    const text = t`${TABLE}\mubyte\bad #3 ^^e8\endmubyte \def\bad#1#2#3{?}\mubytein=1 \mubyteout=1 \input part`;
    expect(mended(jobOf(text, { files: new Map([["part.tex", part]]) }))).toBe("č\nvečer čaj\n");
  });

  it("leaves the engines of 2021, where two names are one", () => {
    const text = t`\expandafter\def\csname añ\endcsname{1}\expandafter\def\csname a単\endcsname{2}\out{\csname añ\endcsname}`;
    const job = jobOf(text, { engine: "ptex-2021" });
    expect([codesOf(job), outputOf(runJob(job))]).toEqual([["japanese-name-clash"], "2\n"]);
    expect(mended(job)).toBe("1\n");
  });

  it("is not offered for a file that is not the user's", () => {
    const findFile = (name) =>
      name === "lib.tex" ? { path: "/texmf/lib.tex", bytes: bytesOf(t`\mubytein=-1`) } : undefined;
    const [finding] = findFaults(run(t`\input lib`, { findFile }));
    expect([finding.code, finding.fix]).toEqual(["negative-mubytein", undefined]);
  });
});

it.for([
  [t`\def\a{\oops}\a`, "\\oops has no meaning"],
  [t`}`, "never opened"],
  [t`\count1=x`, "a number had to come here"],
  [t`\def\a{{\a}}\a`, "groups or boxes keep being opened"],
  [t`\input job`, "inputs itself"],
  [t`\errmessage{Mine}`, "Mine."],
])("explains the error of %s", ([text, words]) => {
  expect(findFaults(run(text)).find(({ code }) => code === "tex-error")!.message).toContain(words);
});

it("gives sound places and edits for jobs made of random pieces", () => {
  const pieces =
    t`\out{ } \message{ \special{ \shipout\hbox{ \uppercase{ \input\space \scantokens{ \mubytein=1 \mubytein=-1 \mubyteout=1
    \mubyte^^e8č\endmubyte \mubyte\x#2^^c4\endmubyte \mubyte^^c4^^c4\endmubyte \xordcode"C4=200 \uccode"8D=65 \kcatcode"3042=15
    \def\m#1{} \m \string \font\f=test\relax\f \immediate\closeout1\input\space{job.out} ^ \ % č ñ あ 髙 Ã© a`.split(
      /\s+/,
    );
  const all = [
    ...[...pieces, "\n", " ", "\u00a0", "\u0301", "\ufeff"].map(bytesOf),
    Uint8Array.of(0xe8),
    Uint8Array.of(0xc4),
  ];
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const seen = new Set();
  for (let round = 0; round < 150; round++) {
    const engine = (["etex", "etex", "eptex", "uptex-2021"] as const)[below(4)];
    const part = Buffer.concat(Array.from({ length: 30 }, () => all[below(all.length)]));
    const job = jobOf(t`\input part }}}`, { engine, eightBit: below(2) === 0, files: new Map([["part.tex", part]]) });
    const result = runJob(job);
    for (const { code, message, place, repeats, output, fix } of findFaults(result)) {
      seen.add(code);
      expect(message).not.toMatch(/undefined[^ ]|[ (]undefined [^(]|NaN|\n/);
      for (const { file, start, end } of place ? [place, ...repeats] : []) {
        expect([0, start, end, result.source(file)!.length].every((at, i, list) => !i || at >= list[i - 1])).toBe(true);
      }
      if (output) expect(result.journey(output.output, output.start)).toBeDefined();
      if (fix) withFix(job, fix);
    }
  }
  expect(seen.size).toBeGreaterThan(10);
}, 60_000);

it("has a file and a documented example for each rule", () => {
  const codes = RULES.map(({ code }) => code).sort();
  expect(
    readdirSync("core/findings/rules")
      .map((name) => name.replace(".ts", ""))
      .sort(),
  ).toEqual(codes);
  const sections = readFileSync("docs/findings.md", "utf8").split(/^### /m);
  const undocumented = (code) =>
    !sections.some((section) => section.startsWith(`${code}\n`) && section.includes(`[${code}]`));
  expect(codes.filter(undocumented)).toEqual([]);
});

it("takes no character for torn because the list of glyphs ends inside it", () => {
  const codes = codesOf(jobOf(t`\font\f=test \f \shipout\hbox{` + "€č\n".repeat(1700) + "}"));
  expect([...new Set(codes)]).toEqual(["bytes-as-glyphs"]);
});
