// Named cases for what differs between releases of TeX Live. The results are those of Debian 12's and 13's engines, and
// of conda-forge's pdfTeX of 2023 and 2026.
import type { Case } from "../tex/cases.testing.ts";
import { sampleFont } from "../tex/metrics.testing.ts";

const r = String.raw;
const DESIGN_SIZE_AT = 28;

function fontOfDesignSize(points: number): Uint8Array {
  const font = Buffer.from(sampleFont());
  font.writeUInt32BE(points << 20, DESIGN_SIZE_AT);
  return font;
}

export const CASES: Case[] = [
  {
    name: r`in 2022, \special takes no keyword, and later primitives are undefined`,
    until: 2022,
    job: r`
      \def\ask#1{\out{\ifdefined#1yes\else no\fi}}\ask\pdfomitinfodict \ask\pdfomitprocset \ask\pdfspacefont
      \setbox0\hbox{\special shipout}}`,
    writes: r`
      no
      no
      no`,
    shows: "! Missing { inserted.",
  },
  {
    name: "2025's primitives are undefined before",
    until: 2024,
    job: r`\out{\meaning\ignoreprimitiveerror, \meaning\pdfptexuseunderscore}`,
    writes: "undefined, undefined",
  },
  {
    name: "pdfTeX of 2022 tells its version",
    since: 2022,
    until: 2022,
    job: r`\out{\the\pdftexversion.\pdftexrevision}\out{\pdftexbanner}`,
    writes: r`
      140.24
      This is pdfTeX, Version 3.141592653-2.6-1.40.24 (TeX Live 2022/Debian) kpathsea version 6.3.4`,
  },
  {
    name: "pdfTeX of 2023 tells its version",
    since: 2023,
    until: 2023,
    job: r`\out{\the\pdftexversion.\pdftexrevision}`,
    writes: "140.25",
  },
  {
    name: "pdfTeX of 2024 tells its version",
    since: 2024,
    until: 2024,
    job: r`\out{\the\pdftexversion.\pdftexrevision}\out{\pdftexbanner}`,
    writes: r`
      140.26
      This is pdfTeX, Version 3.141592653-2.6-1.40.26 (TeX Live 2025/dev/Debian) kpathsea version 6.4.0/dev`,
  },
  {
    name: "pdfTeX of 2026 tells its version",
    since: 2026,
    until: 2026,
    job: r`\out{\the\pdftexversion.\pdftexrevision}`,
    writes: "140.29",
  },
  {
    name: r`\special shipout is expanded each time that it is shipped`,
    since: 2023,
    job: r`
      \def\a{1}\setbox1\hbox{\special{\a}\special shipout{\a\the\count1}}\showbox1
      \def\a{2}\shipout\copy1 \count1=7 \shipout\box1`,
    shows: r`
      > \box1=
      \hbox(0.0+0.0)x0.0
      .\special{1}
      .\special shipout{\a \the \count 1}
      [0] [0.7]`,
    ships: r`
      page 0
      special {1} at 0,0
      special {20} at 0,0
      page 0
      special {1} at 0,0
      special {27} at 0,0`,
  },
  {
    name: r`\special shipout is converted by the \specialout of its time`,
    since: 2023,
    job: r`
      \mubyte ^^e8 cc\endmubyte \mubyteout=1 \specialout=2 \def\a{^^e8}
      \setbox1\hbox{\special shipout{\a}}\showbox1 \mubyteout=0 \specialout=0 \shipout\box1`,
    shows: r`
      > \box1=
      \hbox(0.0+0.0)x0.0
      .\special shipout{\a }
      [0]`,
    ships: r`
      page 0
      special {cc} at 0,0`,
  },
  {
    name: r`Knuth's \special never takes a keyword`,
    options: { engine: "tex", enc: false, etex: false },
    job: r`\setbox0\hbox{\special shipout}}`,
    shows: "! Missing { inserted.",
  },
  {
    name: r`\pdfliteral shipout waits with its expansion, and a destination shows its structure`,
    since: 2023,
    job: r`
      \pdfoutput=1 \pdfobjcompresslevel=0 \def\a{q Q}\pdfspacefont{sample}
      \hshow{\pdfliteral shipout direct{\a}\pdfliteral shipout{\a}\pdfliteral{\a}\pdfdest struct 3 num 1 fit}`,
    shows: r`
      > \box0=
      \hbox(0.0+0.0)x0.0
      .\pdfliteral shipout direct{\a }
      .\pdfliteral shipout{\a }
      .\pdfliteral{q Q}
      .\pdfdest struct3 num1 fit`,
  },
  {
    name: r`\pdfomitinfodict and \pdfomitprocset are integers`,
    since: 2023,
    job: r`\pdfomitinfodict=1 {\pdfomitprocset=-1 \out{\the\pdfomitprocset}}\out{\the\pdfomitinfodict\the\pdfomitprocset}`,
    writes: r`
      -1
      10`,
  },
  {
    name: r`\noexpand cannot hide the end of a \write`,
    since: 2023,
    until: 2023,
    job: r`\def\a#1{\noexpand}\out{\expandafter\a\string}`,
    writes: " ",
    shows: r`
      Runaway text?
      ! Forbidden control sequence found while scanning text of \write.`,
  },
  {
    name: r`reading past the end of a \write ends the job`,
    since: 2024,
    job: r`\out{\iffalse}\fi{\iffalse}\fi}`,
    shows: "! Emergency stop.",
  },
  {
    name: r`a \write that closes early is still only an error`,
    job: r`\out{a\iffalse{\fi}b}\out{c}`,
    writes: r`
      a
      c`,
    shows: "! Unbalanced write command.",
  },
  {
    name: r`reading past the end of \output ends the job`,
    since: 2024,
    job: r`\def\a#1{}\output={\setbox0\box255 \expandafter\a\string}\hbox{}\penalty-10000 \out{after}`,
    shows: "! Emergency stop.",
  },
  {
    name: r`an \aftergroup in \output is read after the routine`,
    until: 2023,
    job: r`
      \output={\setbox0\box255 \deadcycles0 \aftergroup\a\aftergroup\b}\def\a{\out{a}}\def\b{\out{b}}
      \hbox{}\penalty-10000 \out{end}`,
    writes: "a\nb\nend",
  },
  {
    name: r`Debian 13 loses every \aftergroup of \output in extended mode`,
    since: 2024,
    until: 2024,
    job: r`
      \output={\setbox0\box255 \deadcycles0 \aftergroup\a\aftergroup\b}\def\a{\out{a}}\def\b{\out{b}}
      \hbox{}\penalty-10000 \out{end}`,
    writes: "end",
  },
  {
    name: r`and in compatibility mode, the first`,
    since: 2024,
    until: 2024,
    options: { etex: false },
    job: r`
      \output={\setbox0\box255 \deadcycles0 \aftergroup\a\aftergroup\b}\def\a{\out{a}}\def\b{\out{b}}
      \hbox{}\penalty-10000 \out{end}`,
    writes: "b\nend",
  },
  {
    name: r`but not in Knuth's TeX`,
    options: { engine: "tex", etex: false },
    job: r`
      \output={\setbox0\box255 \deadcycles0 \aftergroup\a\aftergroup\b}\def\a{\out{a}}\def\b{\out{b}}
      \hbox{}\penalty-10000 \out{end}`,
    writes: "a\nb\nend",
  },
  {
    name: r`and later releases lose none`,
    since: 2025,
    job: r`
      \output={\setbox0\box255 \deadcycles0 \aftergroup\a\aftergroup\b}\def\a{\out{a}}\def\b{\out{b}}
      \hbox{}\penalty-10000 \out{end}`,
    writes: "a\nb\nend",
  },
  {
    name: r`\ignoreprimitiveerror lets a split pass infinite shrinkage, if it is odd`,
    since: 2026,
    job: r`
      \def\a#1{\ignoreprimitiveerror=#1 \setbox1\vbox{\hrule\vss\hrule}\setbox2\vsplit1 to 5pt \message{#1}}\a1 \a{-3}\a2
      \out{\the\pdfptexuseunderscore}`,
    writes: "0",
    shows: r`
      1 -3
      ! Infinite glue shrinkage found in box being split.
      2`,
  },
  {
    name: "a font cannot be scaled to 2048pt",
    since: 2025,
    files: { "large.tfm": fontOfDesignSize(100) },
    job: r`\font\a=large scaled 20480 \font\b=large scaled 20479 \out{\fontname\a, \fontname\b}`,
    writes: "large, large at 2047.9pt",
    shows: r`! Font \a=large scaled 20480 scaled to 2048pt or higher.`,
  },
  {
    name: "a length in the place of math glue is one error",
    since: 2026,
    job: r`\mathfonts\dimen1=3pt \hshow{$\mkern\dimen1 $}`,
    shows: r`
      ! Incompatible glue units.
      > \box0=
      \hbox(0.0+0.0)x3.0
      .\mathon
      .\kern 3.0
      .\mathoff`,
  },
];
