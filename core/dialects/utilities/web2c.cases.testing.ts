// Named cases for web2c.ts, with the real engine's results.
import { type Case } from "../../tex/cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: r`\partokenname names what an empty line gives, and what ends a runaway`,
    job: r`
      \def\p{\out{p}}\partokenname\p \def\a#1{\out{\string#1}}\a\par\a
      ^^M`,
    writes: r`
      \par
      p`,
    shows: r`
      Runaway argument?
      ! Paragraph ended before \a was complete.`,
  },
  {
    name: r`\partokencontext=1 ends boxes with the token, and 2 all vertical material`,
    job: r`
      \let\endgraf\par\def\par{\out{\the\currentgrouptype}\endgraf}\def\t{\setbox0\vbox{\insert1{a}\halign{##\cr\noalign{b}}c}}
      \t\partokencontext1 \t\partokencontext2 \t\setbox0\hbox{\valign{#\cr a\cr}}`,
    writes: r`
      4
      11
      7
      4
      6`,
  },
  {
    name: r`\showstream sends displays to an open file, with no error`,
    job: r`\showstream1 \show\par\showthe\hsize\hshow{a}\showifs\showstream2 \show\relax`,
    writes: r`
      
      > \par=\par
      
      > 100.0pt
      
      > \box0=
      \hbox(7.0+0.0)x5.0
      .\f a
      
      
      
      ! OK
      
      
      
      ### no active conditionals
      
      
      ! OK`,
    shows: r`> \relax=\relax.`,
  },
  {
    name: r`\tracingstacklevels shows the depth of calls and files, down to a limit`,
    job: r`\def\a#1{\b x\relax}\def\b#1{\c y\relax}\def\c#1{}\tracingstacklevels3 \tracingmacros1 \a1 \input a`,
    files: { "a.tex": "" },
    shows: r`
      ~.\a #1->\b x\relax
      #1<-1
      ~..\b #1->\c y\relax
      #1<-x
      ~~\c
      (./a.tex
      ~.INPUT a.tex
      )`,
  },
  {
    name: r`\synctex starts as 0`,
    job: r`\out{\the\synctex}`,
    writes: "0",
  },
];
