import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type Job, loadFormat, type Run, runJob, Session } from "../../../internal-api.ts";
import { jobOf } from "../../../tex/jobs.testing.ts";
import { spacedJfm } from "../jfm.testing.ts";
import { textOf } from "../jobs.testing.ts";

const r = String.raw;

const FONTS = r`\font\f=test \jfont\j=flat \tfont\t=upright \f\j\t \autospacing\autoxspacing \kanjiskip=1pt \xkanjiskip=2pt
\textfont2\f\scriptfont2\f\scriptscriptfont2\f\textfont3\f\scriptfont3\f\scriptscriptfont3\f\textfont5\j\jfam=5
\ybaselineshift=3pt \prebreakpenalty"3001=99 \showboxdepth=9 \showboxbreadth=99 \tracingoutput=1 `;

function jobWith(text: string, options: Partial<Job> = {}, flat = spacedJfm(false)): Job {
  const files = new Map([
    ["flat.tfm", flat],
    ["upright.tfm", spacedJfm(true)],
  ]);
  return jobOf(text, { engine: "euptex", enc: false, ...options, files });
}

const bytesIn = ({ outputs }: Run, kind: string) => outputs.find((output) => output.kind === kind)!.bytes;

describe("Japanese typesetting", () => {
  it("keeps its nodes, the JFM's glue and a box's other sizes in a format", () => {
    const before = r`${FONTS}\setbox2\hbox{\tate あい、a\hbox{\yoko う}}\wd2=4pt `;
    const after = r`\shipout\hbox{\box2 え「お}`;
    const resumed = runJob(
      jobWith(after, { format: loadFormat(bytesIn(runJob(jobWith(r`${before}\dump`)), "format")) }),
    );
    const display = (run: Run) => /Completed box[^]*\n\n/.exec(textOf(run, "job.log"))![0];
    expect(display(resumed)).toContain(r`.\dirbox(47.0+0.0)x4.0, yoko direction`);
    expect(display(resumed)).toBe(display(runJob(jobWith(before + after))));
    expect(bytesIn(resumed, "dvi")).toEqual(bytesIn(runJob(jobWith(before + after)), "dvi"));
  });

  it("resumes from a checkpoint with the page's direction and the font of the last text", () => {
    const start = r`${FONTS}\tate\tbaselineshift=1pt \vsize=999pt \hbox{あa}\penalty-10000 ${"\n\\message{}".repeat(3000)}`;
    const job = (ending: string) => jobWith(`${start}\n\\hbox{\\kern1pt ${ending}}`);
    const session = new Session();
    const earlier = session.run(job("い"));
    const [resumed, fresh] = [session.run(job("う")), runJob(job("う"))];
    // A run from the start would have loaded the font anew.
    expect(resumed.provenance.tex.fonts[2]).toBe(earlier.provenance.tex.fonts[2]);
    expect(textOf(resumed, "job.log")).toBe(textOf(fresh, "job.log"));
    expect(bytesIn(resumed, "dvi")).toEqual(bytesIn(fresh, "dvi"));
  });

  it("leads each glyph back to its character, in vertical text, accents and formulas", () => {
    const job = jobWith(r`${FONTS}\shipout\hbox{\tate あ、\accent"61 い$う$a}`);
    const run = runJob(job);
    const glyphs = run.pages()[0].lines.flat();
    const typed = glyphs.flatMap(({ offset, japanese }) => {
      const { start, end } = run.journey("typeset", offset).source!;
      return japanese ? [[japanese, Buffer.from(job.files!.get("job.tex")!.subarray(start, end)).toString()]] : [];
    });
    expect(typed).toEqual([..."あ、いう"].map((character) => [character, character]));
  });

  it("lists no space for the glue around a sign", () => {
    const [line] = runJob(jobWith(r`${FONTS}\shipout\hbox{あ、い「う\hskip20pt え}`)).pages()[0].lines;
    expect(line.map(({ japanese, spaceBefore }) => (spaceBefore ? " " : "") + japanese).join("")).toBe("あ、い「う え");
  });

  it("refuses a damaged JFM file, or sets text with it", () => {
    const sound = spacedJfm(false);
    const change = fc.tuple(fc.nat(sound.length - 1), fc.constantFrom(0, 1, 2, 3, 127, 128, 129, 255));
    const property = fc.property(change, ([at, byte]) => {
      const run = runJob(jobWith(r`\jfont\j=flat \j\shipout\hbox{あ、、い「う}`, {}, sound.with(at, byte)));
      for (const { message } of run.errors) expect(message).toMatch(/Bad metric \(TFM\) file|Huge page/);
      expect(run.stop).toBeUndefined();
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });
});
