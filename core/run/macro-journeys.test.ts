import { describe, expect, it } from "vitest";
import { latexTable, type Run, Session } from "../internal-api.ts";
import { MAX_DEPTH } from "../tex/data/callers.ts";
import { bytesOf, jobOf, outputOf, run } from "../tex/jobs.testing.ts";
import type { FinishedRun } from "./finished-run.ts";
import { chainTo } from "./journey-steps.ts";

const r = String.raw;

/** A package in small: UTF-8 by active characters, text commands, one font encoding. */
const PACKAGE = r`\catcode${"`"}@=11 \font\f=test \f \def\gobble#1{}
\def\UTFviii@two#1#2{\csname u8:\string#1\string#2\endcsname}
\catcode196=13 \def^^c4{\UTFviii@two^^c4}
\def\declare#1#2{\expandafter\def\csname u8:\detokenize{#1}\endcsname{#2}}
\declare{č}{\v c}
\declare{ă}{\accent98 a}
\declare{ĉ}{\missing}
\def\v#1{\csname\string\T\string\v-#1\endcsname} \expandafter\chardef\csname\string\T\string\v-c\endcsname=99
\catcode232=13 \def^^e8{\v c}
\def\setup{\def\word{cab}\edef\code{\char98\relax}} \def\chapter#1{\word\code#1}
\def\keep#1{\edef\kept{#1}} \def\later{\out{[\kept]}} \def\sign{b}
\def\octal#1{\count1=${"`"}#1 \divide\count1 by8 \out{<\the\count1>}}
\def\upper#1{\csname letter\romannumeral\uccode${"`"}#1\endcsname} \def\letterlxv{A}
\def\table{\or x\or y\fi} \def\pick#1{\out{\ifcase\numexpr${"`"}#1-96\expandafter\relax\table}}
\def\each#1{\let\next=#1\next\out{\meaning\next}}
\def\loop{\advance\count2 by1 \ifnum\count2<500 \expandafter\again\else\out{x}\fi} \def\again{\csname loop\endcsname}
\output={\shipout\vbox{\box255 \hbox{\folio}}} \def\folio{c} \vsize=100pt \hsize=100pt
`;

const findFile = (name: string) => (name === "pkg.tex" ? { path: "/lib/pkg.tex", bytes: bytesOf(PACKAGE) } : undefined);
const withPackage = (text: string, options = {}) => run(`\\input pkg\n${text}`, { findFile, ...options });
const set = (text: string) => withPackage(r`\setup\shipout\hbox{${text}}`);

function sources(result: Run, output = "typeset") {
  return Array.from(outputOf(result, output).trimEnd(), (_, offset) => {
    const { file, start, end } = result.journey(output, offset)!.source!;
    return file === "job.tex" ? new TextDecoder().decode(result.source(file)!.subarray(start, end)) : file;
  });
}

describe("what a package's macros set leads to", () => {
  it.each([
    ["all the bytes of a UTF-8 character", "č", ["č"]],
    ["the character, for an accent and its base", "ă", ["ă", "ă"]],
    ["an 8-bit active character", "^^e8", ["^^e8"]],
    ["a text command with its letter", r`\v c\v{c}`, [r`\v c`, r`\v{c}`]],
    ["the command that uses a text, not the one that defined it", r`\chapter a`, [...Array(4).fill(r`\chapter`), "a"]],
    ["the character within a command's argument", r`\chapter{č}`, [...Array(4).fill(r`\chapter`), "č"]],
    ["the text of the user's own macro", r`\def\mine{a\sign}\mine`, ["a", r`\sign`]],
    ["the character that the user has declared", r`\declare{ć}{ab}ć`, ["ć", "ć"]],
  ])("%s", (_, text, expected) => {
    expect(sources(set(text))).toEqual(expected);
  });

  it("the place in the user's file, for the output routine", () => {
    const { source, steps } = withPackage("a\\par\\penalty-10000 \\relax").journey("typeset", 1)!;
    expect([source!.file, source!.line]).toEqual(["job.tex", 4]);
    expect(steps.map(({ rule }) => rule)).toContain("run by TeX at this point");
  });
});

describe("what a package's macros write leads to", () => {
  it("what was expanded earlier, and the later command for the rest", () => {
    expect(sources(withPackage(r`\keep{a\sign}\later`), "job.out")).toEqual([r`\later`, "a", r`\sign`, r`\later`]);
  });

  it("the character whose code went through a register", () => {
    const result = withPackage(r`\octal a`);
    expect(outputOf(result)).toBe("<12>\n");
    expect(sources(result, "job.out")).toEqual([r`\octal`, "a", "a", r`\octal`]);
  });

  it("the character whose code chose a macro", () => {
    expect(sources(withPackage(r`\out{\upper a}`), "job.out")).toEqual(["a"]);
  });

  it("the character whose code chose a case", () => {
    expect(sources(withPackage(r`\pick b`), "job.out")).toEqual(["b"]);
  });

  it("the character that \\let took, also where it took the same one before", () => {
    const result = set(r`\each a\each a`);
    const starts = [0, 1].map((offset) => result.journey("typeset", offset)!.source!.start);
    expect([sources(result), starts[1] - starts[0]]).toEqual([["a", "a"], 7]);
    expect(result.journey("job.out", "the letter ".length)!.source!.start).toBe(starts[0]);
  });

  it("the character that an earlier run wrote", () => {
    const previous = withPackage(r`\immediate\openout2=toc \immediate\write2{\detokenize{č}}`);
    const { source } = withPackage(r`\shipout\hbox{\input toc }`, { previous }).journey("typeset", 0)!;
    expect(source).toEqual({ ...previous.journey("toc.tex", 0)!.source, end: source!.start + 2 });
  });
});

it("goes from each byte of a character to its glyph", () => {
  const result = set("ač");
  const { start } = result.journey("typeset", 1)!.source!;
  for (const offset of [start, start + 1]) {
    expect(result.journeysFrom("job.tex", offset).map(({ output }) => output)).toEqual([
      { output: "typeset", start: 1, end: 2 },
    ]);
  }
});

it("says what a character was declared as, and where", () => {
  const { steps } = set("č").journey("typeset", 0)!;
  expect(
    steps.filter(({ changed }) => changed).map(({ controlSequence, cause }) => [controlSequence, cause?.line]),
  ).toEqual([
    [r`\u8:č`, undefined],
    [r`\v c`, 5],
    [r`\T\v-c`, undefined],
    [undefined, undefined],
  ]);
});

it("lists LaTeX's characters, the most used first, and counts each place once", () => {
  const text = r`\catcode64=11 \def\cf@encoding{T1}\def\encodingdefault{T1}
\input pkg \def\mine{č}\shipout\hbox{\mine\mine ăčăă}`;
  const { characters, fontEncoding } = latexTable(run(text, { findFile }))!;
  const rows = characters.map(({ bytes, expansion, declared, uses }) => [
    Buffer.from(bytes).toString(),
    expansion,
    declared?.line,
    uses.length,
  ]);
  expect(rows).toEqual([
    ["ă", r`\accent98 a`, 6, 3],
    ["č", r`\v c`, 5, 2],
    ["ĉ", r`\missing`, 7, 0],
  ]);
  expect([fontEncoding.name, fontEncoding.chosen?.line]).toEqual(["T1", 3]);
  expect(latexTable(set("č"))).toBeUndefined();
});

it("ties an error to the character whose macro raised it", () => {
  const { provenance } = set("aĉa") as FinishedRun;
  const { start, end } = provenance.firstPlace(provenance.tex.errors[0].token)!;
  expect(new TextDecoder().decode(provenance.source("job.tex")!.subarray(start, end))).toBe("ĉ");
});

it("adds only a few steps however long macros call each other", () => {
  const { provenance, streams } = withPackage(r`\loop`) as FinishedRun;
  const stream = streams.find(({ name }) => name === "job.out")!;
  expect(chainTo(provenance, stream.origin(0)).length).toBeLessThanOrEqual(MAX_DEPTH);
});

it("gives the same journeys after an edit as afresh", () => {
  const text = (last: string) => `\\input pkg\n\\setup\\keep\\sign\n${"\\chapter{č}\\par\n".repeat(120)}\\later${last}`;
  const session = new Session();
  const { files } = jobOf("");
  const job = (last: string) =>
    jobOf(text(last), { findFile, files: new Map([["test.tfm", files!.get("test.tfm")!]]) });
  session.run(job(" a"));
  const [resumed, fresh] = [session.run(job(" ă")), new Session().run(job(" ă"))];
  const last = outputOf(fresh, "typeset").length - 2;
  expect(resumed.origins()).toEqual(fresh.origins());
  expect(resumed.journey("typeset", last)).toEqual(fresh.journey("typeset", last));
  expect(sources(resumed).at(-2)).toBe("ă");
});

it("keeps an 8-bit character whose accent a command puts back, as LaTeX's case changing does", () => {
  const remake = r`\def\remake#1{\expandafter\remake@#1}\def\remake@#1#2{\v#2}`;
  const findFile = () => ({ path: "/lib/pkg.tex", bytes: bytesOf(PACKAGE + remake) });
  expect(sources(withPackage(r`\shipout\hbox{\remake^^e8}`, { findFile }))).toEqual(["^^e8"]);
});
