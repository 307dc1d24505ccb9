// latexmk runs the built command, and knows what to do next from its log and from the list of -recorder.
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { describeLive, inScratchFolder } from "./compare.ts";

const t = String.raw;
const FILES = {
  "paper.tex": t`\documentclass{article}\begin{document}\tableofcontents
    \section{Tea}\label{tea} See section \ref{milk} and \cite{pot}. \input{parts/milk}
    \bibliographystyle{plain}\bibliography{books}\end{document}`,
  "parts/milk.tex": t`\section{Milk}\label{milk} Comes after section \ref{tea}.`,
  "books.bib": "@book{pot, author={A. Brewer}, title={Pots}, publisher={Leaf}, year=1999}",
};

describeLive("latexmk", ["latexmk", "bibtex", "pdftotext", "latex.ltx", "plain.bst"], () => {
  it("drives our pdflatex to a finished document, and again only after an edit", { timeout: 600_000 }, () => {
    inScratchFolder((cwd) => {
      const built = join(cwd, "built");
      execFileSync(process.execPath, ["scripts/build.mjs", "cli"], { env: { ...process.env, BUILD_DIR: built } });
      fs.mkdirSync(join(cwd, "parts"));
      for (const [name, text] of Object.entries(FILES)) fs.writeFileSync(join(cwd, name), text);
      const command = `-pdflatex="${process.execPath}" built/cli.js pdflatex %O %S`;
      const passesOfMake = (): number => {
        const args = ["-norc", "-pdf", command, "-outdir=out", "-interaction=nonstopmode", "-file-line-error", "paper"];
        const { status, stdout, stderr } = spawnSync("latexmk", args, { cwd, encoding: "utf8", input: "" });
        expect(status, stdout + stderr).toBe(0);
        return stdout.split("This is encTeX Playground").length - 1;
      };
      const text = () =>
        execFileSync("pdftotext", ["-layout", "out/paper.pdf", "-"], { cwd }).toString().replace(/\s+/g, " ");

      expect(passesOfMake()).toBe(3);
      expect(text()).toMatch(
        /Contents 1 Tea 1 2 Milk 1 .*See section 2 and \[1\]\..*after section 1\..*\[1\] A\. Brewer\. Pots/,
      );
      expect(passesOfMake()).toBe(0);
      fs.appendFileSync(join(cwd, "parts/milk.tex"), " Or lemon.");
      expect(passesOfMake()).toBe(1);
      expect(text()).toContain("Or lemon.");
    });
  });
});
