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

function look(path) {
  const listing = execFileSync("pdftotext", ["-bbox", path, "-"], { encoding: "utf8" });
  const words = Array.from(listing.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g));
  return { words, pixels: execFileSync("pdftoppm", ["-r", "100", path], { maxBuffer: 1 << 26 }) };
}

describeLive("drawn pages", ["pdftex", "qpdf", "pdftoppm", "ptmr8t.vf", "ec-lmr10.tfm"], () => {
  it("of a DVI job look like real pdfTeX's, with each glyph's box where its ink is", async () => {
    const { kinds, drawing, boxes } = await bundled("e2e/live/draw-job.ts").drawJob("tex", DOCUMENT);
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
