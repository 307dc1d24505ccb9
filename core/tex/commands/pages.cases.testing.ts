// Named cases for pages.ts, with the real engine's results.
import { type Case } from "../cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: "an empty page has the largest goal, and the first box fixes it",
    job: r`\out{\the\pagegoal}\maxdepth1pt\hbox{y}\vsize5pt \out{\the\pagegoal,\the\pagetotal,\the\pagedepth}`,
    writes: "16383.99998pt\n100.0pt,8.0pt,1.0pt",
    shows: "[0]",
  },
  {
    name: "the page sums each order of stretch",
    job: r`
      \hrule\vskip0pt plus1pt minus5pt\vskip0pt plus2fil\vskip0pt plus3fill\vskip0pt plus4filll\penalty10000
      \out{\the\pagestretch,\the\pagefilstretch,\the\pagefillstretch,\the\pagefilllstretch,\the\pageshrink}`,
    writes: "1.0pt,2.0pt,3.0pt,4.0pt,5.0pt",
    shows: "[0]",
  },
  {
    name: "a page breaks at the least cost",
    job: r`\tracingpages=1 \vsize20pt \def\a{\hrule height8pt\vskip0pt plus4pt}\a\a\a\penalty0 \tracingpages=0`,
    shows: `
      %% goal height=20.0, max depth=0.0
      % t=8.0 g=20.0 b=10000 p=0 c=100000#
      % t=16.0 plus 4.0 g=20.0 b=100 p=0 c=100#
      % t=24.0 plus 8.0 g=20.0 b=* p=0 c=*
      [0]
      %% goal height=20.0, max depth=0.0
      % t=8.0 g=20.0 b=10000 p=0 c=100000#
      % t=8.0 plus 4.0 g=20.0 b=2698 p=0 c=2698#
      [0]`,
  },
  {
    name: r`\output gets the page, with \topskip, and the penalty`,
    job: r`\topskip10pt\output{\out{\the\outputpenalty}\showbox255 \shipout\box255}\kern5pt\hbox{}\penalty-10001`,
    writes: "-10001",
    shows: r`
      > \box255=
      \vbox(100.0+0.0)x0.0
      .\glue(\topskip) 10.0
      .\hbox(0.0+0.0)x0.0
      [0]`,
  },
  {
    name: r`\pagegoal can be changed in the middle of a page`,
    job: r`\output{\out{\the\ht255}\shipout\box255}\hrule\penalty0 \pagegoal=30pt`,
    writes: "30.0pt",
    shows: "[0]",
  },
  {
    name: "an insertion takes its scaled size and its glue from the goal",
    job: r`\count9=500 \dimen9=50pt \skip9=3pt \hbox{}\insert9{\hrule height10pt}\out{\the\pagegoal}`,
    writes: "92.00275pt",
    shows: "[0.0.0.0.0.0.0.0.0.500]",
  },
  {
    name: "an insertion that is too tall is split, and the rest waits",
    job: r`
      \count9=1000 \dimen9=6pt \output{\out{\the\ht9,\the\insertpenalties}\setbox0\box9 \shipout\box255}
      \hbox{}\insert9{\hrule height5pt\penalty7\hrule height4pt}\penalty-10000`,
    writes: "5.0pt,1\n4.0pt,0",
    shows: "[0.0.0.0.0.0.0.0.0.1000] [0.0.0.0.0.0.0.0.0.1000]",
  },
  {
    name: "an insertion keeps the parameters at its end",
    job: r`\hshow{\insert9{\splittopskip1pt\splitmaxdepth2pt\floatingpenalty3 \hrule}}`,
    shows: r`
      > \box0=
      \hbox(0.0+0.0)x0.0
      .\insert9, natural size 0.4; split(1.0,2.0); float cost 3
      ..\rule(0.4+0.0)x*`,
  },
  {
    name: r`\holdinginserts leaves insertions in the page`,
    job: r`\holdinginserts=1 \dimen9=9pt \output{\showbox255 \shipout\box255}\hbox{}\insert9{}\penalty-10000`,
    shows: r`
      > \box255=
      \vbox(100.0+0.0)x0.0
      .\glue(\topskip) 0.0
      .\hbox(0.0+0.0)x0.0
      .\insert9, natural size 0.0; split(0.0,0.0); float cost 0
      [0]`,
  },
  {
    name: r`\insert255 becomes \insert0`,
    job: r`\hshow{\insert255{}}`,
    shows: r`
      ! You can't \insert255.
      > \box0=
      \hbox(0.0+0.0)x0.0
      .\insert0, natural size 0.0; split(0.0,0.0); float cost 0`,
  },
  {
    name: r`\vadjust and \mark move out of the line`,
    job: r`\def\a{x}\vshow{\noindent a\vadjust{\kern1pt}\mark{\a}}`,
    shows: r`
      > \box0=
      \vbox(8.0+0.0)x100.0
      .\hbox(7.0+0.0)x100.0, glue set 95.0fil
      ..\f a
      ..\penalty 10000
      ..\glue(\parfillskip) 0.0 plus 1.0fil
      ..\glue(\rightskip) 0.0
      .\kern 1.0
      .\mark{x}`,
  },
  {
    name: r`\vadjust is refused in vertical mode`,
    job: r`\vadjust`,
    shows: "! You can't use `\\vadjust' in vertical mode.",
  },
  {
    name: "too many dead cycles ship the page out",
    job: r`\maxdeadcycles=2 \output{\out{\the\deadcycles}\unvbox255 \penalty-10000 }\hrule\penalty-10000`,
    writes: "1\n2",
    shows: `
      ! Output loop---2 consecutive dead cycles.
      [0]`,
  },
  {
    name: r`\output must empty \box255`,
    job: r`\output{\global\output{}}\hbox{}\penalty-10000`,
    shows: r`
      ! Output routine didn't use all of \box255.
      The following box has been deleted:
      \vbox(100.0+0.0)x0.0
      .\glue(\topskip) 0.0
      .\hbox(0.0+0.0)x0.0
      [0]`,
  },
  {
    name: r`\box255 must be void before a page`,
    job: r`\setbox255\hbox{}\hbox{}\penalty-10000`,
    shows: r`
      ! \box255 is not void.
      The following box has been deleted:
      \hbox(0.0+0.0)x0.0
      [0]`,
  },
  {
    name: r`\end flushes the page with an empty box and glue`,
    job: r`\output{\out{\the\outputpenalty}\showbox255 \shipout\box255}\hrule\end`,
    writes: "-1073741824",
    shows: r`
      > \box255=
      \vbox(100.0+0.0)x100.0, glue set 99.6fill
      .\glue(\topskip) 0.0
      .\rule(0.4+0.0)x*
      .\hbox(0.0+0.0)x100.0
      .\glue 0.0 plus 1.0fill
      [0]`,
  },
  {
    name: r`\end and \dump are refused inside a box`,
    job: r`\setbox0\vbox{\end\dump}`,
    shows: [
      "! You can't use `\\end' in internal vertical mode.",
      "! You can't use `\\dump' in internal vertical mode.",
    ].join("\n"),
  },
];
