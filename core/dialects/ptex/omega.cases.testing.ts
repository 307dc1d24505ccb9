// Named cases for omega.ts and math-tables.ts, with the real engine's results.
import { type Case } from "../../tex/cases.testing.ts";

const r = String.raw;

const options = { engine: "eptex", enc: false } as const;

export const CASES: Case[] = [
  {
    name: r`\omathchardef holds a large constant, or a math character`,
    job: r`
      \omathchardef\a=1114111 \omathchardef\b="2010061 \omathchardef\c=-1 \out{\meaning\a,\the\a}
      \mathfonts\setbox0\hbox{$a\b a^\omathchar"10062$}\out{\the\wd0}`,
    options,
    writes: r`
      \omathchar"10FFFF,1114111
      17.5pt`,
    shows: "! Bad extended mathchar (-1).",
  },
  {
    name: "fi lies between finite glue and fil, and e-TeX counts it as order 0",
    job: r`
      \skip0=1pt plus2fi minus3fi l \out{\the\skip0,\the\gluestretchorder\skip0,\the\glueshrinkorder\skip0}
      \advance\skip0 0pt plus9pt minus9fi \out{\the\skip0}\skip0=0pt plus1fillll
      \setbox0\hbox to9pt{\hskip0pt plus9pt\hfi}\showbox0 \setbox0\vbox to9pt{\vfi\vfil}\showbox0`,
    options,
    writes: r`
      1.0pt plus 2.0fi minus 3.0fil,0,1
      1.0pt plus 2.0fi minus 3.0fil`,
    shows: r`
      ! Illegal unit of measure (replaced by filll).
      > \box0=
      \hbox(0.0+0.0)x9.0, glue set 9.0fi, yoko direction
      .\glue 0.0 plus 9.0
      .\glue 0.0 plus 1.0fi
      > \box0=
      \vbox(9.0+0.0)x0.0, glue set 9.0fil, yoko direction
      .\glue 0.0 plus 1.0fi
      .\glue 0.0 plus 1.0fil`,
  },
  {
    name: "fi stretches lines and pages without limit",
    job: r`
      \hrule\vfi\vskip0pt plus2fil\penalty0 \out{\the\pagefistretch,\the\pagefilstretch}
      \tracingpages=1 \hrule\penalty0 \tracingpages=0 \tracingparagraphs=1 \parfillskip=0pt
      \setbox0\vbox{a\hfi a\penalty-10000 a\hfi\kern0pt}`,
    options,
    writes: "1.0pt,2.0pt",
    shows: r`
      % t=0.79999 plus 1.0fi plus 2.0fil g=100.0 b=0 p=0 c=0#
      @firstpass
      []\f a a
      @\penalty via @@0 b=0 p=-10000 d=0
      @@1: line 1.2 t=0 -> @@0
      a
      @\par via @@1 b=0 p=-10000 d=0
      @@2: line 2.2- t=0 -> @@1
      [0]`,
  },
  {
    name: "there are 256 families",
    job: r`
      \mathfonts\family{200}\s\s\s \textfont256=\f \omathcode"61="7010061
      \setbox0\hbox{$\fam200 a\omathchar"C80062 \fam256 a\omathchar"C90062$}\out{\the\wd0}`,
    options,
    writes: "10.0pt",
    shows: r`
      ! Bad number (256).
      ! \textfont 201 is undefined (character b).`,
  },
  {
    name: "a math code is read in TeX's form or in Omega's",
    job: r`
      \mathcode1="1234 \omathcode2="5670089 \mathcode3="8000 \omathcode4="8000001
      \out{\the\omathcode1,\the\omathcode2,\the\omathcode3,\the\mathcode3,\the\mathcode"61}\count1=\mathcode2
      \out{\the\count1}{\tracingassigns=1 \mathcode1="7161 }`,
    options,
    writes: r`
      16908340,90636425,134217728,32768,29025
      22409`,
    shows: r`
      ! Invalid code (134217729), should be in the range 0..134217728.
      ! Extended mathchar used as mathchar (354185).
      {into \tracingassigns=1}
      {changing \mathcode1=66100}
      {into \mathcode1=459105}`,
  },
  {
    name: "a math code that is assigned straight from another is not widened",
    job: r`\mathcode1=\mathcode97 \count1=\mathcode97 \mathcode2=\count1 \out{\the\omathcode1,\the\omathcode2}`,
    options,
    writes: "7405665,117506145",
  },
  {
    name: "a delimiter code has two words",
    job: r`
      \delcode1="123456 \odelcode2="120034 "560078 \delcode3=-5 \odelcode4="1000000 0
      {\odelcode1="10023 "40057 \out{\the\delcode1}}\count1=\delcode2
      \out{\the\delcode1,\the\count1,\the\delcode3,\the\delcode5,\the\delcode"2E,\the\odelcode1}`,
    options,
    writes: r`
      1193047
      1193046,0,-5,-1,0,-1`,
    shows: r`
      ! Invalid code (16777216 0), should be at most "FFFFFF "FFFFFF.
      ! Extended delimiter code used as delcode.`,
  },
  {
    name: "accents, radicals and delimiters take wide codes",
    job: r`
      \mathfonts\family{20}\s\s\s \odelcode"62="140062 "30000
      \setbox0\hbox{$\omathaccent"140061 a\oradical"140061 "140062 a\odelimiter"4140061 0
      \left b\right\odelimiter"140061 "140062 \showlists$}\out{\the\wd0,\the\ht0}`,
    options,
    writes: "20.0pt,14.625pt",
    shows: r`
      ### yoko(math) direction, math mode entered at line 9
      \accent\fam20 a
      .\fam1 a
      \radical"1462462
      .\fam1 a
      \mathopen
      .\fam20 a
      \mathinner
      .\left"1462300
      .\right"1462462
      ### yoko direction, restricted horizontal mode entered at line 9
      spacefactor 1000
      ### yoko direction, vertical mode entered at line 0
      prevdepth ignored`,
  },
];
