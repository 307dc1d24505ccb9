import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, it } from "vitest";
import { bundled } from "./bundled.ts";
import { describeLive } from "./compare.ts";

const r = String.raw;
const TEXT = "Příliš žluťoučký kůň úpěl ďábelské ódy. ".repeat(12);
const LINES = [
  `${TEXT}\\par`,
  r`\section{Řeřicha}\label{a}`,
  r`Viz~\ref{a} na straně~\pageref{a}.\footnote{Ještě.}`,
  r`\newpage`,
  r`\begin{equation}\sum_k x_k\end{equation}`,
  r`\MakeUppercase{čaj} → \oops`,
];

const documentOf = (lines) =>
  Buffer.from(r`\documentclass{article}\usepackage[T1]{fontenc}\usepackage{lmodern}\usepackage{hyperref}
\begin{document}\tableofcontents
${lines.join("\n")}
\end{document}`);

function everything(run) {
  const digest = (value) => createHash("sha256").update(value).digest("hex");
  const glyphs = run.pages().flatMap(({ lines }) => lines.map(([{ offset }]) => run.journey("typeset", offset)));
  const outputs = run.outputs.map(({ name, bytes }) => [name, digest(bytes)]);
  return { outputs, errors: run.errors, glyphs, origins: digest(JSON.stringify(run.origins())) };
}

describeLive("a LaTeX job that is edited", ["pdflatex", "hyperref.sty", "lmodern.sty"], () => {
  it("gives in its last pass what fresh passes give, origins included", () => {
    const { editing, runPasses } = bundled("e2e/live/run-passes.ts");
    const line = fc.constantFrom(...LINES);
    const edits = fc.sample(fc.tuple(fc.integer({ min: 5, max: 11 }), line), { seed: 5, numRuns: 3 });
    let lines = [...LINES.slice(0, 5), ...LINES.slice(0, 5), LINES[0], LINES[0]];
    const edit = editing("pdflatex");
    let { run } = edit(documentOf(lines));
    const looks = edits.map(([at, text]) => {
      let look;
      ({ look, run } = edit(documentOf((lines = lines.toSpliced(at, 0, text)))));
      return look?.excerpt.pages[0];
    });
    expect(looks.some((firstPage) => firstPage > 0)).toBe(true);
    expect(everything(run)).toEqual(everything(runPasses("pdflatex", documentOf(lines), 3)));
  }, 240_000);
});
