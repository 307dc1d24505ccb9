// Named cases for turning.ts, directions.ts and dvi.ts, with the real engine's results.
import { inJapanese } from "./japanese-cases.testing.ts";

const r = String.raw;

export const CASES = inJapanese([
  {
    name: "a box of another direction is turned",
    job: r`\def\b#1{\hbox{#1\vrule width8pt height3pt depth1pt}}\showboxdepth=2 \hshow{\b\tate\b\dtou}\hshow{\tate\b\yoko\b\dtou}`,
    shows: r`
      > \box0=
      \hbox(8.0+0.0)x8.0, yoko direction
      .\dirbox(8.0+0.0)x4.0, yoko direction
      ..\hbox(3.0+1.0)x8.0, tate direction []
      .\dirbox(8.0+0.0)x4.0, yoko direction
      ..\hbox(3.0+1.0)x8.0, dtou direction []
      > \box0=
      \hbox(4.0+4.0)x12.0, tate direction
      .\dirbox(4.0+4.0)x4.0, tate direction
      ..\hbox(3.0+1.0)x8.0, yoko direction []
      .\dirbox(1.0+3.0)x8.0, tate direction
      ..\hbox(3.0+1.0)x8.0, dtou direction []`,
  },
  {
    name: "the DVI file changes direction within a turned box",
    job: r`\shipout\hbox{あ\hbox{\tate いう\hbox{\yoko a}}\hbox{\dtou a}b}`,
    shows: "[0]",
    ships: r`
      page 0
      あ at 0,28
      い at 12.5,0 downward
      う at 12.5,11 downward
      a at 10,28
      a at 27,28 upward
      b at 27,28`,
  },
  {
    name: "a box has dimensions for each direction",
    job: r`
      \setbox2\hbox{あい}\setbox0\hbox{\tate\wd2=1pt \out{\the\wd2,\the\ht2,\the\dp2}}\out{\the\wd2}
      \showboxdepth=0 \showbox2`,
    writes: r`
      1.0pt,10.5pt,10.5pt
      21.0pt`,
    shows: r`
      > \box2=
      \hbox(7.5+2.5)x21.0, yoko direction []
      \dirbox(10.5+10.5)x1.0, tate direction`,
  },
  {
    name: r`\lastbox gives the content of a turned box`,
    job: r`\setbox0\hbox{\hbox{\tate あ}\global\setbox2\lastbox}\out{\iftbox2 t\fi}\showboxdepth=0 \showbox2`,
    writes: "t",
    shows: r`
      > \box2=
      \hbox(7.5+2.5)x10.0, tate direction []
      \dirbox(10.0+0.0)x10.0, yoko direction`,
  },
  {
    name: "a box is only unpacked in its own direction",
    job: r`\setbox0\hbox{\tate}\setbox2\hbox{\unhbox0}\out{\ifvoid0 \else kept\fi}`,
    writes: "kept",
    shows: "! Incompatible direction list can't be unboxed.",
  },
  {
    name: "a direction is set at the top of a list only",
    job: r`\setbox0\hbox{a\tate}\setbox0\vbox{a\tate}\setbox0\vbox{\halign{#\cr\tate\cr}}`,
    shows: r`
      ! Use ${"`"}\tate' at top of list.
      ! Improper ${"`"}\tate'.
      ! You can't use ${"`"}\tate' in an align.`,
  },
  {
    name: "an adjustment or a discretionary cannot turn",
    job: r`\setbox0\vbox{a\vadjust{\tate}\discretionary{\tate}{}{}}`,
    shows: r`
      ! Direction Incompatible.
      ! Direction Incompatible.`,
  },
  {
    name: "an insertion has the direction of the list that it goes to",
    job: r`\showboxdepth=4 \vshow{\tate\noindent\hbox{\yoko\insert9{}}}`,
    shows: r`
      > \box0=
      \vbox(0.0+0.0)x100.0, tate direction
      .\hbox(0.0+0.0)x100.0, glue set 100.0fil
      ..\dirbox(0.0+0.0)x0.0, tate direction
      ...\hbox(0.0+0.0)x0.0, yoko direction
      ....\insert9T, natural size 0.0; split(0.0,0.0); float cost 0
      ..\penalty 10000
      ..\glue(\parfillskip) 0.0 plus 1.0fil
      ..\glue(\rightskip) 0.0`,
  },
  {
    name: "an insertion's box must have its direction",
    job: r`\count9=1000 \dimen9=99pt \setbox9\vbox{}\insert9{}\insert9{\tate}\hbox{}\penalty-10000 `,
    shows: r`
      ! Insertions can only be added to a same direction vbox.
      The following box has been deleted:
      \vbox(0.0+0.0)x0.0, yoko direction
      [0.0.0.0.0.0.0.0.0.1000]`,
  },
  {
    name: "a vertical page is turned when it is shipped out",
    job: r`\tate\topskip=10pt \hbox{あ}\penalty-10000 `,
    shows: "[0]",
    ships: r`
      page 0
      あ at 90,0 downward`,
  },
  {
    name: r`alignments and \vsplit keep the direction`,
    job: r`\setbox2\vbox{\tate\halign{#\cr\cr}}\setbox0\vsplit2 to0pt \showbox0`,
    shows: r`
      > \box0=
      \vbox(0.0+0.0)x0.0, tate direction
      .\hbox(0.0+0.0)x0.0, tate direction
      ..\glue(\tabskip) 0.0
      ..\hbox(0.0+0.0)x0.0, tate direction
      ..\glue(\tabskip) 0.0`,
  },
]);
