import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { bundled } from "./bundled.ts";
import { describeLive, inScratchFolder } from "./compare.ts";

const DOCUMENT = String.raw`\magnification=1200 \hsize=11truecm \vsize=4truecm
\ifx\pdfoutput\undefined \special{papersize=16cm,10cm}\def\red#1{\special{color push rgb 1 0 0}#1\special{color pop}}
\else \pdfpagewidth=16truecm \pdfpageheight=10truecm \pdfhorigin=1truein \pdfvorigin=1truein
  \def\red#1{\pdfliteral direct{1 0 0 rg}#1\pdfliteral direct{0 g}}\fi
\font\virtual=ptmr8t \font\slanted=ptmro8r at12pt \font\recoded=ec-lmr10 \font\caps=ptmrc7t
Plain office text, {\bf bold \red{and red}}, with $\sum_{i=1}^n {\alpha_i\over\sqrt2}$ and \TeX.
{\virtual Virtual \char176\char163} {\slanted slanted} {\recoded \char176 ffi} {\caps Small Caps}
\medskip\hrule height2pt\medskip\line{Dots\dotfill end}\vfill\eject Second page\bye`;

let built;
const drawJob = (engine, text) => (built ??= bundled("e2e/live/draw-job.ts")).drawJob(engine, text);

function wordsOf(path) {
  const listing = execFileSync("pdftotext", ["-bbox", path, "-"], { encoding: "utf8" });
  return Array.from(listing.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g));
}

function look(path) {
  return { words: wordsOf(path), pixels: execFileSync("pdftoppm", ["-r", "100", path], { maxBuffer: 1 << 26 }) };
}

describeLive("drawn pages", ["pdftex", "qpdf", "pdftoppm", "ptmr8t.vf", "ec-lmr10.tfm"], () => {
  it("of a DVI job look like real pdfTeX's, with each glyph's box where its ink is", async () => {
    const { kinds, drawing, boxes } = await drawJob("tex", DOCUMENT);
    expect(kinds).toContain("dvi");
    expect(drawing.blankFonts).toEqual([]);
    const [ours, real] = inScratchFolder((cwd) => {
      writeFileSync(join(cwd, "ours.pdf"), drawing.bytes);
      writeFileSync(join(cwd, "real.tex"), DOCUMENT);
      execFileSync("qpdf", ["--check", "ours.pdf"], { cwd });
      execFileSync("pdftex", ["-interaction=batchmode", "real"], { cwd });
      return ["ours.pdf", "real.pdf"].map((name) => look(join(cwd, name)));
    });

    expect(ours.pixels.length).toBe(real.pixels.length);
    const inked = real.pixels.filter((value) => value < 128).length;
    const different = real.pixels.filter((value, at) => Math.abs(value - ours.pixels[at]) > 96).length;
    expect(inked).toBeGreaterThan(5000);
    expect(different / inked).toBeLessThan(0.002);

    const [left, top, , bottom] = real.words
      .find((word) => word[5] === "bold")
      .slice(1)
      .map(Number);
    const letter = boxes.find(({ text, font }) => text === "b" && font === "cmbx10");
    expect(letter.left).toBeCloseTo(left, 1);
    expect(Math.abs(letter.top - top) + Math.abs(letter.bottom - bottom)).toBeLessThan(2);
  });
});

/** Wide spaces make a word of each character. The map lines keep dvipdfmx from embedding fonts of its choice. */
const JAPANESE = String.raw`\special{pdf:mapline rml H !Ryumin-Light}\special{pdf:mapline rmlv V !Ryumin-Light}
\nopagenumbers \jfont\j=jis at14pt \tfont\t=jis-v
\def\text{\kern9pt 「\quad あ\quad 」\quad 、\quad Latin\quad ぃ\quad ・\quad}
\vbox{\hbox{\text}\hbox{\j\text}}\par
\hbox{\hbox{\tate\text\hbox{\yoko 横}\quad\hbox{\dtou up}}\quad\hbox{\tate\t\text}\quad\hbox{\dtou\text}}\bye`;

describeLive("drawn Japanese pages", ["ptex", "dvipdfmx", "pdftotext", "jis-v.vf"], () => {
  it("have each glyph where dvipdfmx puts it, in every direction", async () => {
    const { drawing } = await drawJob("ptex", JAPANESE);
    const [ours, real] = inScratchFolder((cwd) => {
      writeFileSync(join(cwd, "ours.pdf"), drawing.bytes);
      writeFileSync(join(cwd, "real.tex"), JAPANESE);
      execFileSync("ptex", ["-interaction=batchmode", "real"], { cwd });
      execFileSync("dvipdfmx", ["-q", "-p", "a4", "real"], { cwd });
      return ["ours.pdf", "real.pdf"].map((name) => wordsOf(join(cwd, name)));
    });
    expect(real).toHaveLength(37);
    const middle = (word) => [1, 2].map((side) => (Number(word[side]) + Number(word[side + 2])) / 2);
    const distance = (a, b) => Math.hypot(...middle(a).map((at, axis) => at - middle(b)[axis]));
    const misses = real.map((word) => Math.min(...ours.map((other) => distance(word, other))));
    expect(Math.max(...misses)).toBeLessThan(0.1);
  });
});
