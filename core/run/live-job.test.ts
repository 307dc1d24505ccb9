import fc from "fast-check";
import { expect, it } from "vitest";
import { ALL_PARTS } from "../dialects/all-parts.ts";
import { findFaults } from "../find-faults.ts";
import { excerptOf, isMisledByOldFiles, LiveJob, runJob } from "../internal-api.ts";
import { jobOf, outputOf } from "../tex/jobs.testing.ts";
import { toEnd } from "./session.ts";

const r = String.raw;

const OPENING = r`\font\f=test \f \hsize=200pt \vsize=30pt \parfillskip=0pt plus1fil \baselineskip=9pt \hbadness=10000
\def\spin{\advance\count1 1 \ifnum\count1<1500 \expandafter\spin\else\count1=0 \fi}\def\seen#1{\message{#1}}
\output={\shipout\box255 \global\advance\count0 1 }\openin2=job.toc \ifeof2 \else\input job.toc \fi\immediate\openout2=job.toc`;

/** Three to a page, each on a line of its own. */
const PARAGRAPHS = Array.from({ length: 24 }, (_, at) => r`\spin fine\write2{\noexpand\seen{${at}:\the\count0}}\par`);

/** As in the page, the files that an edit leaves alone stay the same objects. */
function editor() {
  const live = new LiveJob();
  const { files: unchanged } = jobOf("");
  const jobFor = (lines, opening = OPENING) => {
    const job = jobOf([opening, ...lines].join("\n"));
    return { ...job, dialectParts: ALL_PARTS, files: new Map([...unchanged, ["job.tex", job.files.get("job.tex")]]) };
  };
  toEnd(live.start(jobFor(PARAGRAPHS), "auto"));
  return { live, jobFor };
}

const everything = (run) => ({ outputs: run.outputs, origins: run.origins(), findings: findFaults(run) });
const isPrefix = (part, whole) => whole.startsWith(part);

it("stops at the page of an edit, with that page as the whole run will have it", () => {
  const { live, jobFor } = editor();
  const job = jobFor(PARAGRAPHS.with(13, r`\spin a new line\par`));
  const look = toEnd(live.startFirstLook(job));
  const { pages, source } = excerptOf(look);
  const whole = toEnd(live.start(job, "auto"));
  const edit = Buffer.from(job.files.get("job.tex")).indexOf("new");
  const [glyph] = look.journeysFrom("job.tex", edit);

  expect([live.passes, excerptOf(whole), whole.pages().length]).toEqual([2, undefined, 8]);
  expect(pages[0]).toBeGreaterThan(2);
  expect(look.pages()).toEqual(whole.pages().slice(0, 5));
  expect(source.start < edit && edit < source.end).toBe(true);
  expect(glyph).toEqual(whole.journeysFrom("job.tex", edit)[0]);
  expect(isPrefix(outputOf(look, "job.toc"), outputOf(whole, "job.toc"))).toBe(true);
  expect(outputOf(look, "job.log")).toMatch(/\[4\]$/);
  expect(look.outputs.at(-1)).toMatchObject({ kind: "dvi" });
});

it("goes on from the paragraph that is being typed in, and gives what fresh passes give", () => {
  const { live, jobFor } = editor();
  const typed = (word) => jobFor(PARAGRAPHS.toSpliced(13, 0, "short", "", `a ${word}\\par`));
  const startOfLook = (job) => excerptOf(toEnd(live.startFirstLook(job))).source.start;
  const paragraph = Buffer.from(typed("f").files.get("job.tex")).indexOf("a f");
  const starts = ["", "f", "fi", "fin"].map((word) => startOfLook(typed(word)));
  expect(starts.map((start) => start === paragraph)).toEqual([false, false, true, true]);
  const job = typed("fine");
  const fresh = runJob({ ...job, previous: runJob(job) });
  expect(everything(toEnd(live.start(job, "auto")))).toEqual(everything(fresh));
});

it("goes on from that paragraph in a job too short for a first look, too", () => {
  const { jobFor } = editor();
  const live = new LiveJob();
  const typed = (word) => jobFor(["fine", "", r`\font\g=test at9pt`, "", `a ${word}\\par`]);
  const runs = ["", "f", "fi"].map((word) => toEnd(live.start(typed(word), "auto")));
  const fonts = runs.map(({ provenance }) => provenance.tex.fonts[2]);
  expect([fonts[1] === fonts[0], fonts[2] === fonts[1]]).toEqual([false, true]);
  const job = typed("fi");
  expect(everything(runs[2])).toEqual(everything(runJob({ ...job, previous: runJob(job) })));
});

it("stops soon after an edit in a job without pages", () => {
  const { live, jobFor } = editor();
  const lines = Array.from({ length: 40 }, (_, at) => r`\spin\message{line ${at}.}`);
  toEnd(live.start(jobFor(lines), "auto"));
  const log = outputOf(toEnd(live.startFirstLook(jobFor(lines.with(5, r`\spin\message{edited}`)))), "job.log");
  expect(log).toContain("edited");
  expect(log).not.toContain("39.");
});

it("goes through a preamble in the first pass alone", () => {
  const preamble = OPENING.replace(r`\openin2`, `${r`\spin`.repeat(9)}\n\\openin2`);
  const { jobFor } = editor();
  const job = jobFor(PARAGRAPHS.slice(0, 3), preamble);
  const second = toEnd(new LiveJob().start(job, 2));
  expect(second.provenance.tex.fonts[1]).toBe(second.job.previous.provenance.tex.fonts[1]);
  expect(everything(second)).toEqual(everything(runJob({ ...job, previous: runJob(job) })));
});

it("finds a fault on that page", () => {
  const { live, jobFor } = editor();
  const look = toEnd(live.startFirstLook(jobFor(PARAGRAPHS.with(13, r`\spin \oops fine\par`))));
  expect(findFaults(look)).toMatchObject([{ code: "tex-error", line: 19 }]);
});

it("gives after any edits, looked at or not, what fresh passes give", () => {
  const line = fc.constantFrom("", r`\spin\vfil\penalty-10000`, r`{\hsize=9pt fine fine\par}`, r`\spin\message{č}`);
  const edit = fc.record({ at: fc.nat(PARAGRAPHS.length - 1), line, isCancelled: fc.boolean() });
  fc.assert(
    fc.property(fc.array(edit, { minLength: 3, maxLength: 3 }), (edits) => {
      const { live, jobFor } = editor();
      let lines = PARAGRAPHS;
      for (const { at, line, isCancelled } of edits) {
        const look = live.startFirstLook(jobFor((lines = lines.with(at, line))));
        if (look) toEnd(look);
        if (isCancelled) live.start(jobFor(lines), "auto").advance(0);
      }
      const job = jobFor(lines);
      const fresh = runJob({ ...job, previous: runJob(job) });
      expect(everything(toEnd(live.start(job, "auto")))).toEqual(everything(fresh));
    }),
    { seed: 3, numRuns: 3 },
  );
});

it("takes no first look near the end, at another document, or with other options", () => {
  const looksAt = (change) => {
    const { live, jobFor } = editor();
    return live.startFirstLook(change(jobFor)) !== undefined;
  };
  expect([
    looksAt((jobFor) => jobFor(PARAGRAPHS.with(2, ""))),
    looksAt((jobFor) => jobFor([...PARAGRAPHS, "last"])),
    looksAt((jobFor) => jobFor(PARAGRAPHS.with(2, "%".repeat(5000)))),
    looksAt((jobFor) => ({ ...jobFor(PARAGRAPHS.with(2, "")), eightBit: true })),
  ]).toEqual([true, false, false, false]);
});

it("takes a first look at the very end of a job with much text, which has only its last pages to draw", () => {
  const { live, jobFor } = editor();
  const lines = Array(90).fill(r`\hbox{${"fine ".repeat(120)}}\penalty-10000`);
  toEnd(live.start(jobFor(lines), "auto"));
  const { pages, source } = excerptOf(toEnd(live.startFirstLook(jobFor([...lines, "last"]))));
  expect(pages[0]).toBeGreaterThan(60);
  expect([pages[1], source.end]).toEqual([91, Infinity]);
});

it("knows when the old written files no longer suit the document", () => {
  const { live, jobFor } = editor();
  const lookAt = (opening) => toEnd(live.startFirstLook(jobFor(PARAGRAPHS, opening)));
  expect(isMisledByOldFiles(lookAt(OPENING.replace("9pt", r`9pt \oops`)))).toBe(false);
  expect(isMisledByOldFiles(lookAt(OPENING.replace(r`\def\seen`, r`\def\other`)))).toBe(true);
});
