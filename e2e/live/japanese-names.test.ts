// Jobs whose files, folders and formats have names that are not ASCII.
import { expect, it } from "vitest";
import { describeLive, runBoth } from "./compare.ts";

const r = String.raw;

const JOB = r`\catcode123=1 \catcode125=2 \catcode35=6
\def\each#1{\ifx#1\relax\else\message{[\meaning#1]}\expandafter\each\fi}\expandafter\each\jobname\relax
\immediate\openout1=\jobname.out \immediate\write1{\noexpand\message{\jobname}}\immediate\closeout1
\input\jobname.out \input{\jobname.out}\openin1=\jobname.out \message{\ifeof1 absent\else there\fi}
\openout2="\jobname-b c" \shipout\hbox{\openout3=\jobname.late\write3{\jobname}}
\ifx\pdffilesize\undefined\else\message{\pdffilesize{\jobname.out},\pdfmdfivesum file{\jobname.out}}\fi
\font\x=\jobname\relax \tracingstacklevels=9 \tracingonline=1 \input\jobname.out \dump
`;

const ENGINES = ["ptex", "uptex", "eptex -etex", "euptex -etex"];
const NAMES = ["論文", "第1章 序", "éſ漢", "①𠮟", "か\u3099〜"];

describeLive("names that are not ASCII", ["ptex", "uptex", "eptex", "euptex"], () => {
  for (const engine of ENGINES) {
    const command = [...engine.split(" "), "-ini", "-interaction=nonstopmode"];

    it.each(NAMES)(`name the job in ${engine}: %s`, (name) => {
      const { ours, real } = runBoth({
        commands: [
          [...command, `${name}.tex`],
          [...command, "-file-line-error", "-kanji=sjis", `-jobname=${name}2`, "job.tex"],
        ],
        files: { [`${name}.tex`]: JOB, "job.tex": JOB },
      });
      expect(ours).toEqual(real);
    });

    it(`name a folder and a format in ${engine}`, () => {
      // The real pTeX cannot read from an output directory with a Japanese name, nor load such a format.
      const [folder, format] = engine.includes("up") ? ["出力", "書式"] : ["out", "format"];
      const { ours, real } = runBoth({
        commands: [
          [...command, "-file-line-error", `-output-directory=${folder}`, `-jobname=${format}`, "原稿/本文"],
          [command[0], `-fmt=${folder}/${format}`, "-interaction=nonstopmode", r`\message{\jobname 漢é}\end`],
        ],
        files: { "原稿/本文.tex": JOB, [`${folder}/empty`]: "" },
      });
      expect(ours).toEqual(real);
    });
  }
});
