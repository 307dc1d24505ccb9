// Named cases for microtype.ts, with the real engine's results.
import { type Case } from "../../../tex/cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: "codes are global, and kept within their ranges",
    job: r`{\lpcode\f65=2000 \rpcode\f65=-2000 \efcode\f65=-1 }\out{\the\lpcode\f65,\the\rpcode\f65,\the\efcode\f65,\the\efcode\f66}`,
    writes: "1000,-1000,0,1000",
  },
  {
    name: r`\tagcode tells a character's tag, and takes it away`,
    job: r`\tagcode\f65=-1 \out{\the\tagcode\f65,\the\tagcode\f102,\the\tagcode\f40,\the\tagcode\f124,\the\tagcode\f200}\hshow{AV}`,
    writes: "0,1,2,4,-1",
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x10.0
      .\f A
      .\f V`,
  },
  {
    name: r`\pdfnoligatures takes away ligatures and kerns`,
    job: r`\tagcode\f124=-4 \out{\the\pdfnoligatures\f}\pdfnoligatures\f \out{\the\pdfnoligatures\f}\hshow{fiAV}`,
    writes: r`
      0
      1`,
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x20.0
      .\f f
      .\f i
      .\f A
      .\f V`,
  },
  {
    name: "characters protrude from a line, until it is unboxed",
    job: r`
      \pdfprotrudechars1 \lpcode\f97=100 \rpcode\f98=-51 \setbox0\vbox{\indent\hbox{a}b\par\global\setbox1\lastbox}
      \out{\leftmarginkern1,\rightmarginkern1}\showbox1 \hshow{\unhbox1}`,
    writes: "-1.8pt,0pt",
    shows: r`
      > \box1=
      \hbox(7.0+0.0)x100.0, glue set 90.882fil
      .\kern-1.8 (left margin)
      .\hbox(0.0+0.0)x0.0
      .\hbox(7.0+0.0)x5.0
      ..\f a
      .\f b
      .\penalty 10000
      .\kern0.918 (right margin)
      .\glue(\parfillskip) 0.0 plus 1.0fil
      .\glue(\rightskip) 0.0
      > \box0=
      \hbox(7.0+0.0)x10.0
      .\hbox(0.0+0.0)x0.0
      .\hbox(7.0+0.0)x5.0
      ..\f a
      .\f b
      .\penalty 10000
      .\glue(\parfillskip) 0.0 plus 1.0fil
      .\glue(\rightskip) 0.0`,
  },
  {
    name: "only at level 2 does protrusion choose the breaks",
    job: r`
      \rpcode\f98=200 \tolerance100 \hsize11pt
      \def\t#1{\setbox0\vbox{\pdfprotrudechars#1\rightskip0pt plus9pt a b\par\xdef\n{\the\prevgraf}}\out{\n}}\t1\t2`,
    writes: r`
      2
      2`,
  },
  {
    name: r`\leftmarginkern needs an hbox`,
    job: r`\out{\leftmarginkern9}`,
    shows: "! pdfTeX error (marginkern): a non-empty hbox expected.",
  },
  {
    name: r`a line's fonts are expanded in steps, each character by its \efcode`,
    job: r`\pdffontexpand\f 100 50 10 autoexpand \efcode\f98=500 \pdfadjustspacing1 \hsize10.5pt \parfillskip0pt \vshow{ab}`,
    shows: r`
      > \box0=
      \vbox(7.0+0.0)x10.5
      .\hbox(7.0+0.0)x10.5
      ..\hbox(0.0+0.0)x0.0
      ..\f (+70) a
      ..\f (+30) b
      ..\penalty 10000
      ..\glue(\parfillskip) 0.0
      ..\glue(\rightskip) 0.0`,
  },
  {
    name: "at level 2 expansion counts towards a line's badness",
    job: r`\pdffontexpand\f 100 50 10 autoexpand \pdfadjustspacing2 \hsize14pt \parfillskip0pt \tracingparagraphs1 \setbox0\vbox{a b}`,
    shows: r`
      @firstpass
      []\f a b
      @\par via @@0 b=0 p=-10000 d=0
      @@1: line 1.2- t=0 -> @@0`,
  },
  {
    name: "without autoexpand each width needs a file, and settings cannot change",
    job: r`\pdffontexpand\f 20 0 20 \pdftracingfonts1 \hshow{a}\pdffontexpand\f 20 0 10`,
    shows: r`
      ! Font \csname\endcsname=sample+20 at 16.0pt not loadable: Metric (TFM) file no
      t found.
      > \box0=
      \hbox(7.0+0.0)x5.0
      .\f (sample) a
      ! pdfTeX error (font expansion): font has been expanded with different expansio
      n step.`,
  },
  {
    name: "a letterspaced font passes its expansion on to its base",
    job: r`\letterspacefont\g\f100 \pdffontexpand\g 20 20 20 autoexpand \pdfadjustspacing1 \parfillskip0pt \vshow{a}`,
    shows: r`
      > \box0=
      \vbox(7.0+0.0)x100.0
      .\hbox(7.0+0.0)x100.0
      ..\hbox(0.0+0.0)x0.0
      ..\f (+20) a
      ..\penalty 10000
      ..\glue(\parfillskip) 0.0
      ..\glue(\rightskip) 0.0`,
  },
  {
    name: r`\letterspacefont widens each character`,
    job: r`\letterspacefont\g\f-101 nolig \hshow{\g fi}\out{\fontname\g,\pdffontsize\g}\pdfcopyfont\h\g`,
    writes: "sample-101ls,16.0pt",
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x6.36401
      .\g f
      .\g i
      ! pdfTeX error (\pdfcopyfont): cannot copy a letterspaced font.`,
  },
  {
    name: r`\pdfcopyfont gives a font with values of its own`,
    job: r`\pdfcopyfont\g\f \fontdimen2\g=9pt \font\h=sample \out{\the\fontdimen2\f,\ifx\h\f same\fi,\fontname\g}`,
    writes: "3.0pt,same,sample",
  },
  {
    name: "a character changes the space after it",
    job: r`\knbscode\f97=100 \stbscode\f97=200 \shbscode\f97=-50 \sfcode97=3000 \pdfadjustinterwordglue1 \hshow{a a\ b }`,
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x27.6
      .\f a
      .\glue 4.8 plus 5.6 minus 0.1
      .\f a
      .\glue 4.8 plus 5.6 minus 0.1
      .\f b
      .\glue 3.0 plus 2.0 minus 1.0`,
  },
  {
    name: "a character gets kerns before and after it, in place of the font's",
    job: r`\knbccode\f86=100 \knaccode\f45=50 \pdfprependkern1 \pdfappendkern1 \vshow{AV-a\-}`,
    shows: r`
      > \box0=
      \vbox(7.0+0.0)x100.0
      .\hbox(7.0+0.0)x100.0, glue set 77.3fil
      ..\hbox(0.0+0.0)x0.0
      ..\f A
      ..\kern 1.8 (for \pdfprependkern/\pdfappendkern)
      ..\f V
      ..\f -
      ..\kern 0.9 (for \pdfprependkern/\pdfappendkern)
      ..\discretionary
      ..\f a
      ..\discretionary
      ...\f -
      ...\kern 0.9 (for \pdfprependkern/\pdfappendkern)
      ..\penalty 10000
      ..\glue(\parfillskip) 0.0 plus 1.0fil
      ..\glue(\rightskip) 0.0`,
  },
  {
    name: "the height and depth of lines can be fixed",
    job: r`\pdfeachlineheight1pt \pdfeachlinedepth2pt \pdffirstlineheight3pt \pdflastlinedepth4pt \showboxdepth1 \vshow{a\penalty-10000 b}`,
    shows: r`
      > \box0=
      \vbox(10.0+0.0)x100.0
      .\hbox(3.0+2.0)x100.0 []
      .\glue(\lineskip) 0.0
      .\hbox(1.0+4.0)x100.0, glue set 95.0fil []`,
  },
  {
    name: "a protruding ligature takes from the stretch of its line",
    job: r`
      \pdffontexpand\f 500 0 10 autoexpand \lpcode\f12=50 \pdfadjustspacing2 \pdfprotrudechars2 \hsize19pt \parfillskip0pt
      \tracingparagraphs1 \setbox0\vbox{fi a}`,
    shows: r`
      @firstpass
      @secondpass
      []\f fi
      @ via @@0 b=10000 p=0 d=100000000
      @@1: line 1.0 t=100000000 -> @@0
      a
      @\par via @@0 b=273 p=-10000 d=74529
      @\par via @@1 b=10000 p=-10000 d=100000000
      @@2: line 1.0- t=74529 -> @@0`,
  },
];
