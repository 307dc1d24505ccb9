// Named cases for auto-spacing.ts and widows.ts, with the real engine's results.
import { inJapanese } from "./japanese-cases.testing.ts";

const r = String.raw;

export const CASES = inJapanese([
  {
    name: r`\kanjiskip has no node between two characters, and counts as it is at the end of the box`,
    job: r`\kanjiskip=9pt \shipout\hbox spread3pt{あいう\kanjiskip=1pt plus1pt}`,
    shows: "[0]",
    ships: r`
      page 0
      あ at 0,7.5
      い at 12.5,7.5
      う at 25,7.5`,
  },
  {
    name: r`\kanjiskip has a node after a penalty and beside a box`,
    job: r`\hshow{あ\penalty5 い\hbox{う}え}`,
    shows: r`
      > \box0=
      \hbox(7.5+2.5)x43.0, yoko direction
      .\displace 0.0
      .\j あ
      .\penalty 5
      .\glue(\kanjiskip) 1.0
      .\j い
      .\glue(\kanjiskip) 1.0
      .\hbox(7.5+2.5)x10.0, yoko direction
      ..\displace 0.0
      ..\j う
      .\glue(\kanjiskip) 1.0
      .\j え`,
  },
  {
    name: r`\xkanjiskip follows \xspcode and \inhibitxspcode`,
    job: r`
      \def\w{\setbox0\hbox{aあ}\setbox2\hbox{あa}\out{\the\wd0,\the\wd2}}\w
      {\xspcode"61=1 \w\xspcode"61=2 \w}{\inhibitxspcode"3042=1 \w\inhibitxspcode"3042=2 \w}\noautoxspacing\w`,
    writes: r`
      17.0pt,17.0pt
      15.0pt,17.0pt
      17.0pt,15.0pt
      15.0pt,17.0pt
      17.0pt,15.0pt
      15.0pt,15.0pt`,
  },
  {
    name: r`\xkanjiskip reaches into ligatures, formulas and unshifted boxes, and past whatsits`,
    job: r`
      \mathfonts\def\w#1{\setbox0\hbox{あ#1あ}\out{\the\wd0}}\w{fi}\w{$a$}\w{\hbox{\hbox{}a}}\w{\special{}a}
      \w{\raise1pt\hbox{a}}\w{\kern0pt a\kern0pt}`,
    writes: r`
      29.0pt
      29.0pt
      29.0pt
      29.0pt
      25.0pt
      25.0pt`,
  },
  {
    name: "the JFM's glue goes at the start of a box, and is empty at its end",
    job: r`\hshow{「あ、}`,
    shows: r`
      > \box0=
      \hbox(7.5+2.5)x22.0, yoko direction
      .\displace 0.0
      .\j 「
      .\j あ
      .\j 、
      .\glue(refer from jfm) 0.0`,
  },
  {
    name: r`\unhbox takes out the glue that was added`,
    job: r`\setbox0\hbox{あa}\xkanjiskip=3pt \hshow{\unhbox0}`,
    shows: r`
      > \box0=
      \hbox(7.5+2.5)x18.0, yoko direction
      .\displace 0.0
      .\j あ
      .\glue(\xkanjiskip) 3.0
      .\f a`,
  },
  {
    name: "a mark between two characters leaves their gap unmeasured",
    job: r`\setbox0\vbox{\hbox{あ\mark{}い}}\out{\the\wd0}\shipout\box0`,
    writes: "20.0pt",
    shows: "[0]",
    ships: r`
      page 0
      あ at 0,7.5
      い at 11,7.5`,
  },
  {
    name: "a line may break beside any Japanese character",
    job: r`\hsize=21pt \rightskip=0pt plus1fil \tracingparagraphs=1 \setbox0\vbox{\noindent あいa\vrule う}`,
    shows: r`
      @firstpass
      \j あ
      @ via @@0 b=0 p=0 d=0
      @@1: line 1.2 t=0 -> @@0
      い
      @ via @@0 b=0 p=0 d=0
      @ via @@1 b=0 p=0 d=0
      @@2: line 2.2 t=0 -> @@1
      \f a|
      @\math via @@1 b=0 p=0 d=0
      @\math via @@2 b=0 p=0 d=0
      @@3: line 3.2 t=0 -> @@2
      \j う
      @\par via @@2 b=0 p=-10000 d=0
      @\par via @@3 b=0 p=-10000 d=0
      @@4: line 4.2- t=0 -> @@3`,
  },
  {
    name: r`\jcharwidowpenalty goes before the last letter of a long enough paragraph`,
    job: r`\jcharwidowpenalty=9 \vshow{\noindent あいうえおか、}\vshow{\noindent あいうえお}`,
    shows: r`
      > \box0=
      \vbox(10.0+0.0)x100.0, yoko direction
      .\hbox(7.5+2.5)x100.0, glue set 29.0fil
      ..\displace 0.0
      ..\j あ
      ..\j い
      ..\j う
      ..\j え
      ..\j お
      ..\penalty 9(for \jcharwidowpenalty)
      ..\glue(\kanjiskip) 1.0
      ..\j か
      ..\j 、
      ..\penalty 10000
      ..\glue(\parfillskip) 0.0 plus 1.0fil
      ..\glue(\rightskip) 0.0
      > \box0=
      \vbox(10.0+0.0)x100.0, yoko direction
      .\hbox(7.5+2.5)x100.0, glue set 46.0fil
      ..\displace 0.0
      ..\j あ
      ..\j い
      ..\j う
      ..\j え
      ..\j お
      ..\penalty 10000
      ..\glue(\parfillskip) 0.0 plus 1.0fil
      ..\glue(\rightskip) 0.0`,
  },
  {
    name: r`\kanjiskip must not shrink infinitely`,
    job: r`\kanjiskip=0pt minus1fil \setbox0\vbox{あいう}`,
    shows: "! Infinite glue shrinkage found in a paragraph.",
  },
]);
