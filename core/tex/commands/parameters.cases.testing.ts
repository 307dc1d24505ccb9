// Named cases for parameters.ts, with the real engine's results.
import { type Case } from "../cases.testing.ts";

const r = String.raw;

/** `\numbereach` sets parameters to 1, 2, 3… of a unit, and then writes them all. */
const NUMBER_EACH = r`\def\walk#1{\ifx#1\end\else\do#1\expandafter\walk\fi}
\def\numbereach#1#2{{\def\do##1{\advance\count1 1 ##1=\the\count1 #1\relax}\walk#2\end
\def\do##1{\the##1 }\xdef\values{\walk#2\end}}\out{\values.}}`;

export const CASES: Case[] = [
  {
    name: "INITEX starts with few parameters other than 0",
    job: r`
      \out{\the\tolerance,\the\mag,\the\maxdeadcycles,\the\hangafter}
      \out{\the\escapechar,\the\endlinechar,\the\newlinechar}`,
    writes: "10000,1000,25,1\n92,13,0",
  },
  {
    name: "each penalty and demerit keeps its own value",
    job: r`
      ${NUMBER_EACH}\numbereach{}{%
      \linepenalty \hyphenpenalty \exhyphenpenalty \clubpenalty \widowpenalty \displaywidowpenalty
      \brokenpenalty \binoppenalty \relpenalty \predisplaypenalty \postdisplaypenalty \interlinepenalty
      \doublehyphendemerits \finalhyphendemerits \adjdemerits \outputpenalty \floatingpenalty}`,
    writes: "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 .",
  },
  {
    name: "each other integer keeps its own value",
    job: r`
      ${NUMBER_EACH}\numbereach{}{%
      \pretolerance \tolerance \mag \delimiterfactor \looseness \time \day \month \year \showboxbreadth
      \showboxdepth \hbadness \vbadness \pausing \tracingonline \tracingstats \tracingparagraphs \tracingpages
      \tracingoutput \tracinglostchars \uchyph \maxdeadcycles \hangafter \fam \defaulthyphenchar
      \defaultskewchar \language \lefthyphenmin \righthyphenmin \holdinginserts \errorcontextlines}`,
    writes: "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 .",
  },
  {
    name: "each dimension of boxes and pages keeps its own value",
    job: r`
      ${NUMBER_EACH}\numbereach{pt}{%
      \parindent \lineskiplimit \hsize \vsize \maxdepth \splitmaxdepth \boxmaxdepth \hfuzz \vfuzz
      \overfullrule \hangindent \hoffset \voffset}`,
    writes: "1.0pt 2.0pt 3.0pt 4.0pt 5.0pt 6.0pt 7.0pt 8.0pt 9.0pt 10.0pt 11.0pt 12.0pt 13.0pt .",
  },
  {
    name: "each other dimension keeps its own value",
    job: r`
      ${NUMBER_EACH}\numbereach{pt}{%
      \mathsurround \delimitershortfall \nulldelimiterspace \scriptspace \predisplaysize \displaywidth
      \displayindent \emergencystretch}`,
    writes: "1.0pt 2.0pt 3.0pt 4.0pt 5.0pt 6.0pt 7.0pt 8.0pt .",
  },
  {
    name: "each glue keeps its own value",
    job: r`
      ${NUMBER_EACH}\numbereach{pt}{%
      \lineskip \baselineskip \parskip \abovedisplayskip \belowdisplayskip \abovedisplayshortskip
      \belowdisplayshortskip \leftskip \rightskip \topskip \splittopskip \tabskip \spaceskip \xspaceskip
      \parfillskip}`,
    writes: "1.0pt 2.0pt 3.0pt 4.0pt 5.0pt 6.0pt 7.0pt 8.0pt 9.0pt 10.0pt 11.0pt 12.0pt 13.0pt 14.0pt 15.0pt .",
  },
  {
    name: "each math glue keeps its own value",
    job: r`
      ${NUMBER_EACH}\numbereach{mu}{%
      \thinmuskip \medmuskip \thickmuskip}`,
    writes: "1.0mu 2.0mu 3.0mu .",
  },
  {
    name: r`\globaldefs overrules the prefixes`,
    job: r`
      {\globaldefs=1 \count1=1 }{\globaldefs=-1 \global\count2=2 \gdef\a{}}
      \out{\the\count1,\the\count2,\meaning\a}`,
    writes: "1,0,undefined",
  },
  {
    name: r`\endlinechar is added to each later line`,
    job: r`
      \endlinechar=33 \def\a{x
      y
      }\endlinechar=-1 %
      \out{\a}`,
    writes: "x y!",
  },
  {
    name: r`\mag scales true units, and is fixed by its first use`,
    job: r`\mag=2000 \dimen0=4truept \mag=1000 \dimen1=4truept \out{\the\dimen0,\the\dimen1}`,
    writes: "2.0pt,2.0pt",
    shows: `
      ! Incompatible magnification (1000);
       the previous value will be retained (2000).`,
  },
  {
    name: "the token lists come at the start of their lists",
    job: r`
      \mathfonts\everypar{\out{par}}\everymath{\out{math}}\everydisplay{\out{display}}\everyhbox{\out{hbox}}
      \everyvbox{\out{vbox}}\everyjob{\out{job}}\setbox0\vbox{$a$\hbox{}$$a$$}`,
    writes: "vbox\npar\nmath\nhbox\ndisplay",
  },
  {
    name: r`\output is stored within braces, unless it is empty`,
    job: r`\output{a}\out{\the\output}\output{}\out{[\the\output]}`,
    writes: "{a}\n[]",
  },
  {
    name: r`\lineskip stands in where baselines would come too close`,
    job: r`\baselineskip9pt \lineskip1pt \lineskiplimit1pt \showboxdepth1 \vshow{\hbox{y}\hbox{a}\hbox{a}}`,
    shows: r`
      > \box0=
      \vbox(26.0+0.0)x5.0
      .\hbox(7.0+2.0)x5.0 []
      .\glue(\lineskip) 1.0
      .\hbox(7.0+0.0)x5.0 []
      .\glue(\baselineskip) 2.0
      .\hbox(7.0+0.0)x5.0 []`,
  },
  {
    name: r`\leftskip and \rightskip flank a line, and \parskip precedes it`,
    job: r`\leftskip1pt \rightskip2pt \parskip3pt \vshow{\hrule\noindent a}`,
    shows: r`
      > \box0=
      \vbox(10.4+0.0)x100.0
      .\rule(0.4+0.0)x*
      .\glue(\parskip) 3.0
      .\hbox(7.0+0.0)x100.0, glue set 92.0fil
      ..\glue(\leftskip) 1.0
      ..\f a
      ..\penalty 10000
      ..\glue(\parfillskip) 0.0 plus 1.0fil
      ..\glue(\rightskip) 2.0`,
  },
  {
    name: r`\spaceskip and \xspaceskip replace the font's space`,
    job: r`\spaceskip1pt \xspaceskip2pt \sfcode46=2000 \hshow{a . }`,
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x13.0
      .\f a
      .\glue(\spaceskip) 1.0
      .\f .
      .\glue(\xspaceskip) 2.0`,
  },
  {
    name: "a display learns the line before it, and a short one takes the short skips",
    job: r`
      \mathfonts\abovedisplayshortskip1pt \belowdisplayshortskip2pt \predisplaypenalty3 \postdisplaypenalty4
      \showboxdepth1 \vshow{a$$\out{\the\predisplaysize,\the\displaywidth,\the\displayindent}b$$}`,
    writes: "41.0pt,100.0pt,0.0pt",
    shows: r`
      > \box0=
      \vbox(17.0+0.0)x100.0
      .\hbox(7.0+0.0)x100.0, glue set 95.0fil []
      .\penalty 3
      .\glue(\abovedisplayshortskip) 1.0
      .\glue(\lineskip) 0.0
      .\hbox(7.0+0.0)x5.0, shifted 47.5, display []
      .\penalty 4
      .\glue(\belowdisplayshortskip) 2.0`,
  },
  {
    name: r`a formula in a paragraph gets penalties and \mathsurround`,
    job: r`\mathfonts\binoppenalty1 \relpenalty2 \mathsurround3pt \vshow{\noindent$a\mathbin+b\mathrel=c$}`,
    shows: r`
      > \box0=
      \vbox(7.0+0.0)x100.0
      .\hbox(7.0+0.0)x100.0, glue set 69.0fil
      ..\mathon, surrounded 3.0
      ..\f a
      ..\glue(\medmuskip) 0.0
      ..\f +
      ..\penalty 1
      ..\glue(\medmuskip) 0.0
      ..\f b
      ..\glue(\thickmuskip) 0.0
      ..\f =
      ..\penalty 2
      ..\glue(\thickmuskip) 0.0
      ..\f c
      ..\mathoff, surrounded 3.0
      ..\penalty 10000
      ..\glue(\parfillskip) 0.0 plus 1.0fil
      ..\glue(\rightskip) 0.0`,
  },
  {
    name: r`\tracingmacros and \tracingcommands follow the work`,
    job: r`\def\a#1{\relax}\tracingmacros=1 \tracingcommands=2 \a x\iftrue\fi\tracingcommands=0`,
    shows: r`
      \a #1->\relax
      #1<-x
      {vertical mode: \relax}
      {\iftrue}
      {true}
      {\fi}
      {\tracingcommands}`,
  },
  {
    name: r`\tracingoutput shows the page`,
    job: r`\tracingoutput=1 \shipout\hbox{a}`,
    shows: r`
      Completed box being shipped out [0]
      \hbox(7.0+0.0)x5.0
      .\f a`,
  },
];
