// Named cases for extras.ts, with the real engine's results.
import { type Case } from "../../tex/cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: "the version is 1.40.24",
    until: 2022,
    job: r`\def\a#1,#2\end{#1}\out{\the\pdftexversion.\pdftexrevision,\expandafter\a\pdftexbanner\end}`,
    writes: "140.24,This is pdfTeX",
  },
  {
    name: r`\quitvmode starts a paragraph, and does nothing within one`,
    job: r`\parindent1pt \vshow{\quitvmode\quitvmode a}`,
    shows: r`
      > \box0=
      \vbox(7.0+0.0)x100.0
      .\hbox(7.0+0.0)x100.0, glue set 94.0fil
      ..\hbox(0.0+0.0)x1.0
      ..\f a
      ..\penalty 10000
      ..\glue(\parfillskip) 0.0 plus 1.0fil
      ..\glue(\rightskip) 0.0`,
  },
  {
    name: r`\pdfinsertht gives what the page holds of a class`,
    job: r`\count19=1000 \dimen19=50pt \hrule\insert19{\hrule height3pt}\penalty0 \out{\pdfinsertht19,\pdfinsertht8}`,
    writes: "3.0pt,0pt",
    shows: "[0]",
  },
  {
    name: r`\ifpdfabsnum and \ifpdfabsdim ignore signs`,
    job: r`\out{\ifpdfabsnum-3>2 \the\currentiftype\fi,\ifpdfabsdim1pt=-1pt \the\currentiftype\fi,\ifpdfabsnum1 2 y\fi}`,
    writes: "23,24,",
    shows: r`! Missing = inserted for \ifpdfabsnum.`,
  },
  {
    name: r`\pdfignoreddimen is the depth that suppresses interline glue`,
    job: r`\pdfignoreddimen-5pt \vshow{\showthe\prevdepth\hbox{}\prevdepth-6pt\hbox{}\hrule\showthe\prevdepth}`,
    shows: r`
      > -5.0pt.
      > -5.0pt.
      > \box0=
      \vbox(0.4+0.0)x0.0
      .\hbox(0.0+0.0)x0.0
      .\hbox(0.0+0.0)x0.0
      .\rule(0.4+0.0)x*`,
  },
  {
    name: r`\pdfoptionpdfminorversion is an older name`,
    job: r`\out{\meaning\pdfoptionpdfminorversion}`,
    writes: r`\pdfminorversion`,
  },
  {
    name: r`\vadjust pre goes above its line`,
    job: r`\hshow{\vadjust pre{\kern1pt}}\showboxdepth1 \vshow{a\vadjust pre{\kern2pt\showgroups}\vadjust{\kern3pt}}`,
    shows: r`
      > \box0=
      \hbox(0.0+0.0)x0.0
      .\vadjust pre
      ..\kern 1.0
      ### insert group (level 2) entered at line 8 (\insert1{)
      ### vbox group (level 1) entered at line 8 (\setbox0=\vbox{)
      ### bottom level
      > \box0=
      \vbox(12.0+0.0)x100.0
      .\kern 2.0
      .\hbox(7.0+0.0)x100.0, glue set 95.0fil []
      .\kern 3.0`,
  },
  {
    name: r`\pdfpxdimen is the size of a px`,
    job: r`\out{\the\dimexpr2px}\pdfpxdimen3pt \out{\the\dimexpr2px}`,
    writes: r`
      2.0075pt
      6.0pt`,
  },
];
