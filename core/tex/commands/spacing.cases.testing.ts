// Named cases for spacing.ts, with the real engine's results.
import { type Case } from "../cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: "horizontal glue has five forms",
    job: r`\hshow{\hskip1pt plus2fil minus3pt\hfil\hfill\hss\hfilneg}`,
    shows: r`
      > \box0=
      \hbox(0.0+0.0)x1.0
      .\glue 1.0 plus 2.0fil minus 3.0
      .\glue 0.0 plus 1.0fil
      .\glue 0.0 plus 1.0fill
      .\glue 0.0 plus 1.0fil minus 1.0fil
      .\glue 0.0 plus -1.0fil`,
  },
  {
    name: "vertical glue has five forms",
    job: r`\vshow{\vskip1pt plus2filll\vfil\vfill\vss\vfilneg}`,
    shows: r`
      > \box0=
      \vbox(1.0+0.0)x0.0
      .\glue 1.0 plus 2.0filll
      .\glue 0.0 plus 1.0fil
      .\glue 0.0 plus 1.0fill
      .\glue 0.0 plus 1.0fil minus 1.0fil
      .\glue 0.0 plus -1.0fil`,
  },
  {
    name: "horizontal glue starts a paragraph, and vertical glue ends it",
    job: r`\showboxdepth=1 \vshow{\hskip1pt\vskip2pt}`,
    shows: r`
      > \box0=
      \vbox(2.0+0.0)x100.0
      .\hbox(0.0+0.0)x100.0, glue set 100.0fil []
      .\glue 2.0`,
  },
  {
    name: r`vertical glue closes an \hbox`,
    job: r`\setbox0\vbox{\hbox{\vfil}`,
    shows: "! Missing } inserted.",
  },
  {
    name: r`\kern and \penalty go in any list`,
    job: r`\vshow{\kern1pt\penalty-5\hbox{\kern-2pt\penalty20000}}`,
    shows: r`
      > \box0=
      \vbox(1.0+0.0)x0.0
      .\kern 1.0
      .\penalty -5
      .\hbox(0.0+0.0)x-2.0
      ..\kern -2.0
      ..\penalty 20000`,
  },
  {
    name: r`\mskip and \mkern are in eighteenths of the quad`,
    job: r`\mathfonts\hshow{$\mskip2mu plus1fil\mkern3mu\scriptstyle\mkern3mu$}`,
    shows: r`
      > \box0=
      \hbox(0.0+0.0)x6.5
      .\mathon
      .\glue 2.0 plus 1.0fil
      .\kern 3.0
      .\kern 1.5
      .\mathoff`,
  },
  {
    name: "math spacing needs mu",
    job: r`\mathfonts\setbox0\hbox{$\mkern1pt\mskip\hsize$}`,
    shows: `
      ! Illegal unit of measure (mu inserted).
      ! Incompatible glue units.`,
  },
  {
    name: r`\/ adds the italic correction of a character only`,
    job: r`\hshow{f\/\/a\/}`,
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x11.0
      .\f f
      .\kern 1.0
      .\f a
      .\kern 0.0`,
  },
  {
    name: r`\/ is refused in vertical mode`,
    job: r`\/`,
    shows: "! You can't use `\\/' in vertical mode.",
  },
  {
    name: "each enquiry sees only its own kind of last item",
    job: r`
      \def\a{\edef\b{\the\lastskip,\the\lastkern,\the\lastpenalty}\out{\b}}
      \setbox0\hbox{\hskip1pt\a\kern2pt\a\penalty3 \a}`,
    writes: "1.0pt,0.0pt,0\n0.0pt,2.0pt,0\n0.0pt,0.0pt,3",
  },
  {
    name: r`\lastskip is in mu after \mskip`,
    job: r`\mathfonts\setbox0\hbox{$\mskip2mu\showthe\lastskip$}`,
    shows: "> 2.0mu.",
  },
  {
    name: "each removal takes only its own kind of last item",
    job: r`\hshow{\kern1pt\penalty2\hskip3pt\unkern\unskip\unskip\unpenalty\kern4pt\unkern}`,
    shows: r`
      > \box0=
      \hbox(0.0+0.0)x1.0
      .\kern 1.0`,
  },
  {
    name: "what has moved to the page can be seen but not removed",
    job: r`\hrule\vskip2pt\par\showthe\lastskip\unskip\penalty5 \unskip\unpenalty\unkern`,
    shows: [
      "> 2.0pt.",
      "! You can't use `\\unskip' in vertical mode.",
      "! You can't use `\\unpenalty' in vertical mode.",
      "! You can't use `\\unkern' in vertical mode.",
      "[0]",
    ].join("\n"),
  },
  {
    name: "a discretionary's text is safe from removal",
    job: r`\hshow{\discretionary{}{}{\kern1pt}\unkern}`,
    shows: r`
      > \box0=
      \hbox(0.0+0.0)x1.0
      .\discretionary replacing 1
      .\kern 1.0`,
  },
  {
    name: r`\spacefactor scales stretch and shrink, within its range`,
    job: r`\hshow{\spacefactor=500 \space\spacefactor=0 \spacefactor=32768 }`,
    shows: r`
      ! Bad space factor (0).
      ! Bad space factor (32768).
      > \box0=
      \hbox(0.0+0.0)x3.0
      .\glue 3.0 plus 1.0 minus 2.0`,
  },
  {
    name: r`\prevdepth decides the next glue, and -1000pt means none`,
    job: r`\baselineskip10pt\vshow{\prevdepth3pt\hbox{}\prevdepth-1000pt\hbox{}}`,
    shows: r`
      > \box0=
      \vbox(7.0+0.0)x0.0
      .\glue(\baselineskip) 7.0
      .\hbox(0.0+0.0)x0.0
      .\hbox(0.0+0.0)x0.0`,
  },
  {
    name: r`\spacefactor and \prevdepth belong to their modes`,
    job: r`\showthe\spacefactor\setbox0\hbox{\showthe\prevdepth\prevdepth}`,
    shows: [
      "! Improper \\spacefactor.",
      "> 0.",
      "! Improper \\prevdepth.",
      "> 0.",
      "! You can't use `\\prevdepth' in restricted horizontal mode.",
    ].join("\n"),
  },
];
