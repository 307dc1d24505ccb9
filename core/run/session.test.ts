import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type Run, runJob, Session } from "../internal-api.ts";
import { bytesOf, jobOf, outputOf } from "../tex/jobs.testing.ts";
import type { FinishedRun } from "./finished-run.ts";
import { findFaults } from "../find-faults.ts";

const r = String.raw;

const OPENING = r`\font\f=test \f \hsize=60pt \vsize=40pt \parfillskip=0pt plus1fil \baselineskip=9pt \hbadness=10000
\mubyte ^^e8 ^^c4^^8d\endmubyte \mubytein=1 \output={\shipout\box255 \global\advance\count0 1 }\openin1=part
\def\spin{\advance\count1 1 \ifnum\count1<900 \expandafter\spin\else\count1=0 \fi}`;

/** Each keeps some other part of the state alive across lines. */
const LINES = [
  ...Array(5).fill(r`\spin`),
  r`Some fine text č to set.\write1{č\the\count0}\mark{m}`,
  "",
  r`\par\spin\message{č\botmark\the\pagetotal}`,
  r`\mubyteout=1 \mubyte ^^e8 __x\endmubyte`,
  r`\xchrcode232=63 \catcode232=11`,
  r`\begingroup\count2=5 \aftergroup\spin`,
  r`\endgroup\out{\the\count2 č}`,
  r`\iftrue`,
  r`\fi`,
  r`\input part`,
  r`\ifeof1 \else\read1 to\line \show\line\fi`,
  r`\setbox1\hbox{\unhbox1 ač}\wd1=3pt \copy1`,
  r`\insert9{\hbox{note}}\fontdimen2\f=4pt \hyphenation{fi-ne}`,
];

const everything = (run: Run) => ({
  outputs: run.outputs,
  errors: run.errors,
  origins: run.origins(),
  tables: run.tables({ file: "job.tex", line: 12 }),
  pages: run.pages(),
  findings: findFaults(run),
});

const version = (lines: string[], part: string) =>
  jobOf([OPENING, ...lines].join("\n"), { files: new Map([["part.tex", bytesOf(part)]]) });

it("gives after any edits what a fresh run gives, origins included", () => {
  const line = fc.constantFrom(...LINES);
  const edit = fc.record({
    at: fc.nat(),
    line,
    part: fc.constantFrom("\\spin\nx\r", "\\spin\nx\r\n\\spin y", "\\spin\nx\r"),
  });
  fc.assert(
    fc.property(
      fc.array(line, { minLength: 25, maxLength: 40 }),
      fc.array(edit, { minLength: 3, maxLength: 3 }),
      (start, edits) => {
        const session = new Session();
        let lines = start;
        session.run(version(lines, edits[0].part));
        for (const { at, line, part } of edits) {
          lines = lines.toSpliced(lines.length - (at % lines.length), at % 2, line);
          expect(everything(session.run(version(lines, part)))).toEqual(everything(runJob(version(lines, part))));
        }
      },
    ),
    { seed: 8, numRuns: 12 },
  );
});

it("does not read again what comes before a late edit", () => {
  const session = new Session();
  const lookups = (last: string) =>
    (session.run(version([...Array(20).fill(r`\spin`), last], "")) as FinishedRun).provenance.tex.fonts[1];
  // A font loaded before the checkpoint is the very same object, which a fresh run could not have.
  expect(lookups(r`\out{a}`)).toBe(lookups(r`\out{b}`));
});

it("starts again when an option changes or a missing file appears", () => {
  const session = new Session();
  const text = r`\openin2=late \out{\ifeof2 no\else yes\fi č}${OPENING}` + "\n\\spin".repeat(20);
  expect(outputOf(session.run(jobOf(text)))).toBe("no^^c4^^8d\n");
  expect(outputOf(session.run(jobOf(text, { eightBit: true })))).toBe("no\xc4\x8d\n");
  expect(outputOf(session.run(jobOf(text, { eightBit: true, files: new Map([["late.tex", bytesOf("")]]) })))).toBe(
    "yes\xc4\x8d\n",
  );
});

it("yields within an endless macro, so that a newer edit can take over", () => {
  const session = new Session();
  expect(session.start(jobOf(r`\def\a{\a}\a`)).advance(0)).toBeUndefined();
  expect(outputOf(session.run(jobOf(r`\out{new}`)))).toBe("new\n");
});

describe("a second pass", () => {
  const text = (word: string, last: string) =>
    [OPENING, r`\openin2=job.toc \ifeof2 \else\read2 to\old\fi\immediate\openout2=job.toc \immediate\write2{${word}}`]
      .concat(Array(20).fill(r`\spin`), r`\ifx\old\undefined\else\out{\old}\fi${last}`)
      .join("\n");
  const twice = ([first, second]: Session[], source: string) =>
    second.run(jobOf(source, { previous: first.run(jobOf(source)) })) as FinishedRun;

  it("resumes where the first pass has written the same as before", () => {
    const sessions = [new Session(), new Session()];
    const before = twice(sessions, text("one", r`\out{a}`));
    const after = twice(sessions, text("one", r`\out{b}`));
    expect(after.provenance.tex.fonts[1]).toBe(before.provenance.tex.fonts[1]);
    expect(everything(after)).toEqual(everything(twice([new Session(), new Session()], text("one", r`\out{b}`))));
  });

  it("starts again where only the first pass's file has changed", () => {
    const session = new Session();
    const after = (word: string) => session.run(jobOf(text("x", ""), { previous: runJob(jobOf(text(word, ""))) }));
    expect([outputOf(after("one")), outputOf(after("two"))]).toEqual(["one \n", "two \n"]);
  });

  it("does not take a user's file for one that a first pass wrote", () => {
    const session = new Session();
    const source = text("one", "");
    session.run(jobOf(source, { files: new Map([["job.toc", bytesOf("one\n")]]) }));
    const second = session.run(jobOf(source, { previous: runJob(jobOf(source)) }));
    expect(second.journey("job.out", 0)?.source?.file).toBe("job.tex");
  });
});

it("keeps a font's parameters as they were at a checkpoint", () => {
  const session = new Session();
  const edited = (last: string) => version([r`\fontdimen9\f=1pt`, ...Array(20).fill(r`\spin`), last], "");
  session.run(edited(r`\fontdimen9\f=2pt \fontdimen40\f=3pt`));
  expect(outputOf(session.run(edited(r`\out{\the\fontdimen9\f,\the\fontdimen40\f}`)))).toBe("1.0pt,0.0pt\n");
});
