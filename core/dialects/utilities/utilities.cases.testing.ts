// Named cases for utilities.ts, with the real engine's results.
import { type Case } from "../../tex/cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: r`\pdfstrcmp compares expanded texts by their bytes`,
    job: r`\def\a{b}\out{\pdfstrcmp{a}{\a},\pdfstrcmp{\a}{b},\pdfstrcmp{ab}{a},\pdfstrcmp{^^e8}{z},\pdfstrcmp{}{\relax}}`,
    writes: "-1,0,1,1,-1",
  },
  {
    name: r`\expanded needs no extended mode`,
    job: r`\def\a{b}\out{\expandafter\meaning\expanded{\a\noexpand\a},\meaning\ifincsname}`,
    options: { etex: false },
    writes: "the letter bb,undefined",
  },
  {
    name: "a file's size, bytes and checksum, with .tex tried first",
    job: r`\out{\pdffilesize{a},\pdffiledump offset1 length9{"a".tex},\pdffiledump{a},\pdfmdfivesum file{a},\pdfmdfivesum{abc}}`,
    files: { "a.tex": "abc\n", a: "other" },
    writes: "4,62630A,,0BEE89B07A248E27C83FC3D5951213C1,900150983CD24FB0D6963F7D28E17F72",
  },
  {
    name: "a file that is not there gives nothing",
    job: r`\out{[\pdffilesize{none}\pdffilemoddate{none}\pdffiledump length1{none}\pdfmdfivesum file{none}]}`,
    writes: "[]",
  },
  {
    name: "a file that the job wrote has a size once it is closed",
    job: r`\immediate\openout2=b \immediate\write2{xy}\out{\pdffilesize{b}}\immediate\closeout2 \out{\pdffilesize{b}}`,
    writes: r`
      0
      3`,
    shows: "\\openout2 = `b.tex'.",
  },
  {
    name: "a dump takes no negative numbers",
    job: r`\out{\pdffiledump offset-1 length-2{job}}`,
    shows: r`
      ! Bad file offset (-1).
      ! Bad dump length (-2).`,
  },
  {
    name: "dates are in PDF's form",
    job: r`\def\a#1:#2#3\end{#1:#2}\out{\expandafter\a\pdfcreationdate\end,\expandafter\a\pdffilemoddate{job}\end}`,
    writes: "D:2,D:2",
  },
  {
    name: r`the timer starts again at \pdfresettimer`,
    job: r`\pdfresettimer\out{\ifnum\pdfelapsedtime<655360 soon\fi}`,
    writes: "soon",
  },
  {
    name: "a seed fixes the random numbers",
    job: r`
      \pdfsetrandomseed-7 \out{\the\pdfrandomseed,\pdfuniformdeviate100,\pdfuniformdeviate-2147483647,\pdfuniformdeviate0}
      \pdfsetrandomseed2147483647 \out{\pdfnormaldeviate,\pdfnormaldeviate,\pdfnormaldeviate}`,
    writes: r`
      7,50,-707247240,0
      87981,-75058,9962`,
  },
  {
    name: "shell escape is of the restricted kind",
    job: r`\out{\the\pdfshellescape}`,
    writes: "2",
  },
  {
    name: r`\pdfprimitive reaches a meaning that was redefined`,
    job: r`
      \def\number{x}\def\count{y}\pdfprimitive\count1=\pdfprimitive\numexpr2+3\relax
      \out{\pdfprimitive\number\pdfprimitive\count1,\the\pdfprimitive\count1,\pdfprimitive\count\pdfprimitive\out}`,
    writes: r`5,5,\pdfprimitive y`,
  },
  {
    name: r`\pdfprimitive is traced twice, and gives no dimension`,
    job: r`\tracingcommands2 \pdfprimitive\relax\tracingcommands0 \dimen0=\pdfprimitive\hsize sp\showthe\dimen0`,
    shows: r`
      {vertical mode: \pdfprimitive}
      {\pdfprimitive}
      {\relax}
      {\tracingcommands}
      > 100.0pt.`,
  },
  {
    name: r`\ifpdfprimitive wants the first meaning under the first name`,
    job: r`\let\a\relax\let\kern\hskip\def\t#1{\ifpdfprimitive#1y\else n\fi}\out{\t\relax\t\a\t\kern\t a\t\undefined\t\/}`,
    writes: "ynnnny",
  },
  {
    name: r`\ifincsname holds within \csname and \ifcsname`,
    job: r`\def\a{\ifincsname in\else out\fi}\let\in\a\out{\a\expandafter\string\csname\a\endcsname\ifcsname\a\endcsname y\fi}`,
    writes: r`out\iny`,
  },
  {
    name: "e-pTeX sums a string as UTF-8",
    job: r`\out{\pdfmdfivesum{あ},\pdfstrcmp{あ}{ア},\ifpdfprimitive\kanjiskip\the\currentiftype\fi}`,
    options: { engine: "eptex", enc: false },
    writes: "8C0C3027E3CFC3D644CAAB3847A505B0,-1,22",
  },
];
