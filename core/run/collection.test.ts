import { describe, expect, it } from "vitest";
import { loadFormat, runJob, Session } from "../internal-api.ts";
import { bytesOf, jobOf, outputOf, run } from "../tex/jobs.testing.ts";
import { findFaults } from "../find-faults.ts";

const r = String.raw;
const MEGABYTE = 250_000;

/** `\litter` expands to nothing, and each of its rounds makes 2,000 steps that nothing refers to. */
const opening = (rounds) =>
  r`\font\f=test \f \hbadness=10000 \vbadness=10000 \hsize=50pt \def\long@{${"x".repeat(2000)}}
\def\gobble#1;{}\def\turn#1;{\ifnum#1>0 \expandafter\gobble\meaning\long;\expandafter\again\else\expandafter\gobble\fi#1;}
\def\again#1;{\expandafter\turn\the\numexpr#1-1;}\def\litter{\turn${String(rounds).padStart(4, "0")};}
\def\made{\detokenize{ab}}`.replaceAll(/long@?/g, "lengthy");

const job = (rounds, text, options) => jobOf(`${opening(rounds)}\n${text}`, options);
const originsOf = (result) => result.provenance.tex.origins;

const everything = (result) => ({
  outputs: result.outputs,
  origins: result.origins(),
  glyphs: result.pages().flatMap(({ lines }) => lines.flat().map(({ offset }) => result.journey("typeset", offset))),
  tables: result.tables(),
  findings: findFaults(result),
});

/** In each, a step has to outlive the litter in some other part of the state, or in a function under way. */
const HOLDERS = [
  ["a macro", r`\edef\a{\made}\litter\out{\a}`],
  [
    "a saved macro and register",
    r`\edef\a{\made}\toks0\expandafter{\a}{\let\a\relax\toks0{}\litter}\out{\a\the\toks0}`,
  ],
  ["an argument", r`\def\a#1{\litter\out{#1}}\expandafter\a\expanded{{\made}}`],
  ["\\aftergroup", r`{\expandafter\aftergroup\expanded{\detokenize{a}}\litter}\par`],
  ["\\afterassignment", r`\expandafter\afterassignment\detokenize{a}\litter\count1=1 \par`],
  ["the text of an \\edef", r`\edef\a{\made\litter\made}\out{\a}`],
  ["the texts around an \\expanded", r`\out{\made\expanded{\made\litter}}`],
  ["a \\csname", r`\out{\expandafter\string\csname\made\litter c\endcsname}`],
  ["an \\expandafter", r`\edef\a{\detokenize{a}}\out{\expandafter\expandafter\a\romannumeral0\litter\space}`],
  ["a keyword that fails", r`\noindent\hskip1pt\detokenize{pl}\litter x\par`],
  ["a word", r`\noindent\detokenize{f}\litter ix\par`],
  ["a paragraph", r`\noindent\made\relax\litter\par`],
  ["a discretionary", r`\noindent a\discretionary{\made}{\made}{\litter}\penalty10000\hskip45pt b\par`],
  ["an alignment", r`\expanded{\halign{\made#\cr a\cr\noexpand\litter b\cr}}`],
  ["a box", r`\setbox1\hbox{\vbox{\hbox{\made}}}\litter\box1`],
  ["the page and its marks", r`\hbox{\made}\mark{\made}\penalty-10000 \hbox{\made}\litter\out{\botmark}`],
  ["a deferred \\write", r`\expanded{\write1{\made}}\litter`],
  ["a line of \\scantokens", r`\scantokens{\litter\out{ab}}`],
  ["what has been written", r`\out{\made č}\message{\made}\litter`],
  ["a missing character", r`\hbox{\detokenize{1}}\litter\hbox{a}`],
  ["the cause of a code", r`\csname catcode\endcsname81=12 \out{Q}\litter`],
  ["the former cause of a code", `${r`{\csname catcode\endcsname81=12`}\n${r`\out{Q}`}\n${r`}\litter`}`],
  ["the uses of a record", r`\mubyte x č\endmubyte\mubytein=1 \def\a{č}\def\a{}\litter`],
  ["a fault that reaches no output", r`\uccode141=65 \uppercase{\def\a{č}}\def\a{}\litter`],
];

describe("a journey is the same after much has been freed", () => {
  it.each(HOLDERS)("%s", (_, text) => {
    const littered = runJob(job(150, text));
    expect(littered.errors).toEqual([]);
    expect(originsOf(littered).sizeOfSteps).toBeLessThan(5 * originsOf(littered).stepCount * 0.6);
    expect(everything(littered)).toEqual(everything(runJob(job(1, text))));
  });
});

describe("what a job holds does not grow with its work", () => {
  it.each([
    ["between commands", r`\litter`],
    ["within an \\edef", r`\edef\a{\litter}`],
    ["within a number", r`\count1=\litter 1`],
    ["at the start of an alignment's entry", r`\halign{#\cr\litter\cr}`],
  ])("%s", (_, text) => {
    const origins = originsOf(runJob(job(1000, text)));
    expect(origins.stepCount).toBeGreaterThan(2_000_000);
    expect(origins.sizeOfSteps).toBeLessThan(3 * MEGABYTE);
  });

  it("in checkpoints", () => {
    const session = new Session();
    session.run(job(2000, r`\litter`));
    const { states } = session.checkpoints;
    expect(states.length).toBeGreaterThan(30);
    const blocks = new Set(states.flatMap(({ origins }) => origins.steps.blocks));
    // All four million steps would take 80.
    expect([...blocks].reduce((sum, { rows }) => sum + rows.length, 0)).toBeLessThan(16 * MEGABYTE);
  });

  it("in a format, whose macros keep their journeys", () => {
    const dumped = runJob(job(50, r`\edef\a{\made}\litter\dump`));
    const format = loadFormat(dumped.outputs.find(({ kind }) => kind === "format").bytes);
    expect(format.state.origins.sizeOfSteps).toBeLessThan(100);
    const files = new Map([["use.tex", bytesOf(r`\immediate\openout1=use.out \out{\a}\end`)]]);
    const { source, steps } = runJob({ main: "use", format, files }).journey("use.out", 0);
    expect([source.file, source.line]).toEqual(["job.tex", 6]);
    expect(steps.map(({ rule }) => rule)).toContain("\\detokenize");
  });

  it("when one text goes through a string again and again", () => {
    const pass = r`\edef\a{\detokenize\expandafter{\a}}\uppercase\expandafter{\expandafter\def\expandafter\c\expandafter{\a}}`;
    const loop = r`\def\b{${pass}\advance\count1 1 \ifnum\count1<3000 \expandafter\b\fi}`;
    const result = run(r`\uccode141=65 \def\a{č}${loop}\b\out{\a}`);
    const { source, steps } = result.journey("job.out", 0);
    expect(source).toMatchObject({ file: "job.tex", line: 3 });
    expect(steps.filter(({ stage }) => stage === "string-pool").length).toBeLessThanOrEqual(32);
    expect(originsOf(result).notes.length).toBe(1);
  });
});

describe("the limit on steps", () => {
  const limits = { steps: 20_000 };
  const spin = r`\def\spin{\advance\count1 1 \ifnum\count1<900 \expandafter\spin\else\count1=0 \fi}`;

  it("is not met by a document that reads on", () => {
    expect(outputOf(run(`${spin}${"\n\\spin".repeat(50)}\\out{done}`, { limits }))).toBe("done\n");
  });

  it.each([
    ["ships pages", r`\shipout\hbox{}`],
    ["reads a file again", r`\input part `],
    [
      "reads what it writes",
      r`\advance\count2 1 \immediate\openout2=f\the\count2 \relax\immediate\write2{}\immediate\closeout2 \input f\the\count2 \relax`,
    ],
  ])("stops a loop that %s", (_, body) => {
    const files = new Map([["part.tex", bytesOf("\\relax\n\\relax")]]);
    expect(run(r`\def\a{${body}\a}\a`, { limits, files }).stop.reason).toBe("steps");
  });
});
