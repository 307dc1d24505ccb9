// Named cases for paragraphs.ts, with the real engine's results.
import { type Case, HYPHENS } from "../cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: r`\prevgraf counts the lines`,
    job: r`\hsize=24pt \setbox0\vbox{aa bb cc dd ee\par\count1=\prevgraf\out{\the\count1}}`,
    writes: "3",
  },
  {
    name: r`\prevgraf cannot be negative`,
    job: r`\prevgraf=2 \prevgraf=-1 \showthe\prevgraf`,
    shows: r`
      ! Bad \prevgraf (-1).
      > 2.`,
  },
  {
    name: r`\indent adds a box anywhere, \noindent nowhere`,
    job: r`\parindent2pt\vshow{\noindent a\indent\noindent}`,
    shows: r`
      > \box0=
      \vbox(7.0+0.0)x100.0
      .\hbox(7.0+0.0)x100.0, glue set 93.0fil
      ..\f a
      ..\hbox(0.0+0.0)x2.0
      ..\penalty 10000
      ..\glue(\parfillskip) 0.0 plus 1.0fil
      ..\glue(\rightskip) 0.0`,
  },
  {
    name: r`\par drops the last space, and an empty paragraph`,
    job: r`\vshow{\noindent\par\noindent a \par}`,
    shows: r`
      > \box0=
      \vbox(7.0+0.0)x100.0
      .\hbox(7.0+0.0)x100.0, glue set 95.0fil
      ..\f a
      ..\penalty 10000
      ..\glue(\parfillskip) 0.0 plus 1.0fil
      ..\glue(\rightskip) 0.0`,
  },
  {
    name: r`\parshape repeats its last line, and ends with the paragraph`,
    job: r`\showboxdepth=1 \vshow{\parshape2 1pt 5pt 2pt 6pt \out{\the\parshape}a b c\par\out{\the\parshape}}`,
    writes: "2\n0",
    shows: r`
      > \box0=
      \vbox(21.0+0.0)x8.0
      .\hbox(7.0+0.0)x5.0, shifted 1.0 []
      .\glue(\lineskip) 0.0
      .\hbox(7.0+0.0)x6.0, shifted 2.0 []
      .\glue(\lineskip) 0.0
      .\hbox(7.0+0.0)x6.0, glue set 1.0fil, shifted 2.0 []`,
  },
  {
    name: r`\hangindent and \hangafter shape the first lines`,
    job: r`\showboxdepth=1 \vshow{\hangindent3pt\hangafter-1 a\penalty-10000 b}`,
    shows: r`
      > \box0=
      \vbox(14.0+0.0)x100.0
      .\hbox(7.0+0.0)x97.0, shifted 3.0 []
      .\glue(\lineskip) 0.0
      .\hbox(7.0+0.0)x100.0, glue set 95.0fil []`,
  },
  {
    name: "penalties between lines add up",
    job: r`
      \showboxdepth=1 \interlinepenalty1 \clubpenalty10 \widowpenalty100 \brokenpenalty1000 \hsize10pt
      \vshow{a\-aa\penalty0 aa}`,
    shows: r`
      > \box0=
      \vbox(21.0+0.0)x10.0
      .\hbox(7.0+0.0)x10.0 []
      .\penalty 1011
      .\glue(\lineskip) 0.0
      .\hbox(7.0+0.0)x10.0 []
      .\penalty 101
      .\glue(\lineskip) 0.0
      .\hbox(7.0+0.0)x10.0 []`,
  },
  {
    name: r`\discretionary gives its first two lists at a break, else the third`,
    job: r`\hyphenpenalty-10000 \vshow{\noindent\discretionary{a}{b}{c}}\hshow{\discretionary{a}{b}{c}}`,
    shows: r`
      > \box0=
      \vbox(14.0+0.0)x100.0
      .\hbox(7.0+0.0)x100.0
      ..\discretionary
      ..\f a
      ..\glue(\rightskip) 0.0
      .\glue(\lineskip) 0.0
      .\hbox(7.0+0.0)x100.0, glue set 95.0fil
      ..\f b
      ..\penalty 10000
      ..\glue(\parfillskip) 0.0 plus 1.0fil
      ..\glue(\rightskip) 0.0
      > \box0=
      \hbox(7.0+0.0)x5.0
      .\discretionary replacing 1
      ..\f a
      .|\f b
      .\f c`,
  },
  {
    name: r`\- and a typed hyphen allow a break`,
    job: r`\vshow{\noindent a\-b-c}`,
    shows: r`
      > \box0=
      \vbox(7.0+0.0)x100.0
      .\hbox(7.0+0.0)x100.0, glue set 80.0fil
      ..\f a
      ..\discretionary
      ...\f -
      ..\f b
      ..\f -
      ..\discretionary
      ..\f c
      ..\penalty 10000
      ..\glue(\parfillskip) 0.0 plus 1.0fil
      ..\glue(\rightskip) 0.0`,
  },
  {
    name: "a discretionary cannot hold glue",
    job: r`\hshow{\discretionary{a b}{}{}}`,
    shows: r`
      ! Improper discretionary list.
      The following discretionary sublist has been deleted:
      \glue 3.0 plus 2.0 minus 1.0
      \f b
      > \box0=
      \hbox(0.0+0.0)x0.0
      .\discretionary
      ..\f a`,
  },
  {
    name: r`\patterns let a word break`,
    job: r`
      \patterns{a1b}\hsize=15pt \pretolerance=-1
      \setbox0\vbox{\hskip0pt aabb\par\count1=\prevgraf\out{\the\count1}}`,
    writes: "2",
  },
  {
    name: "the highest digit decides, and a dot is the word's edge",
    job: r`\patterns{a1b ca2b .d1d}${HYPHENS}\hyphens{abcab ddd}`,
    shows: r`
      Underfull \hbox (badness 10000) in paragraph at lines 8--8
      [] \f a-bcab d-dd
       []`,
  },
  {
    name: r`\hyphenation overrules patterns, in its own language`,
    job: r`\patterns{a1b}\hyphenation{ab-ab}${HYPHENS}\hyphens{abab \language1 abab}`,
    shows: r`
      Underfull \hbox (badness 10000) in paragraph at lines 8--8
      [] \f ab-ab []abab
       []`,
  },
  {
    name: r`the least fragments and \uchyph limit hyphens`,
    job: r`
      \patterns{a1a}\lefthyphenmin2 \righthyphenmin3 \hsize200pt
      ${HYPHENS}\hyphens{aaaaaa Aaaaaa}\uchyph1 \hyphens{Aaaaaa}`,
    shows: r`
      Underfull \hbox (badness 10000) in paragraph at lines 9--9
      [] \f aa-a-aaa Aaaaaa
       []
      Underfull \hbox (badness 10000) in paragraph at lines 9--9
      [] \f Aa-a-aaa
       []`,
  },
  {
    name: "a hyphen can break a ligature",
    job: r`\patterns{f1i}\pretolerance-1 \vshow{\noindent\hskip0pt afia}`,
    shows: r`
      > \box0=
      \vbox(7.0+0.0)x100.0
      .\hbox(7.0+0.0)x100.0, glue set 85.0fil
      ..\glue 0.0
      ..\f a
      ..\discretionary replacing 1
      ...\f f
      ...\f -
      ..|\f i
      ..\f ^^L (ligature fi)
      ..\f a
      ..\penalty 10000
      ..\glue(\parfillskip) 0.0 plus 1.0fil
      ..\glue(\rightskip) 0.0`,
  },
  {
    name: "bad patterns and exceptions are reported",
    job: r`\patterns{a1b a2b !\relax}\hyphenation{a!\relax}`,
    shows: r`
      ! Duplicate pattern.
      ! Nonletter.
      ! Bad \patterns.
      ! Not a letter.
      ! Improper \hyphenation will be flushed.`,
  },
  {
    name: "patterns must come before the first hyphenation",
    job: r`\pretolerance-1 \setbox0\vbox{a b}\patterns{a1b}`,
    shows: r`! Too late for \patterns.`,
  },
  {
    name: r`\setlanguage records the least fragments, in horizontal mode only`,
    job: r`\lefthyphenmin2 \hshow{\setlanguage3 \setlanguage300 }\setlanguage`,
    shows: [
      "> \\box0=",
      "\\hbox(0.0+0.0)x0.0",
      ".\\setlanguage3 (hyphenmin 2,1)",
      ".\\setlanguage0 (hyphenmin 2,1)",
      "! You can't use `\\setlanguage' in vertical mode.",
    ].join("\n"),
  },
  {
    name: r`\tracingparagraphs shows the feasible breaks`,
    job: r`\tracingparagraphs=1 \hsize14pt \linepenalty10 \pretolerance100 \setbox0\vbox{a b c d}`,
    shows: r`
      @firstpass
      []\f a b
      @ via @@0 b=12 p=0 d=484
      @@1: line 1.2 t=484 -> @@0
      c d
      @\par via @@1 b=0 p=-10000 d=100
      @@2: line 2.2- t=584 -> @@1`,
  },
  {
    name: r`\looseness asks for another line`,
    job: r`
      \hsize30pt \rightskip0pt plus1fil \linepenalty1
      \def\a#1{\setbox0\vbox{\looseness#1 a b c\par\showthe\prevgraf}}\a0\a1`,
    shows: "> 1.\n> 2.",
  },
  {
    name: r`\emergencystretch gives a third pass`,
    job: r`\tracingparagraphs=1 \tolerance100 \emergencystretch9pt \hsize9pt \setbox0\vbox{a b}`,
    shows: r`
      @firstpass
      @secondpass
      @emergencypass
      []\f a
      @ via @@0 b=9 p=0 d=81
      @@1: line 1.2 t=81 -> @@0
      b
      @\par via @@1 b=0 p=-10000 d=*
      @@2: line 2.2- t=81 -> @@1`,
  },
  {
    name: r`a font without a \hyphenchar is not hyphenated`,
    job: r`\patterns{a1b}${HYPHENS}\hyphens{ab}\hyphenchar\f=-1 \hyphens{ab}`,
    shows: r`
      Underfull \hbox (badness 10000) in paragraph at lines 8--8
      [] \f a-b
       []
      Underfull \hbox (badness 10000) in paragraph at lines 8--8
      [] \f ab
       []`,
  },
];
