// Named cases for showing.ts, with the real engine's results.
import { type Case } from "../cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: r`\show gives a token's meaning`,
    job: r`\long\def\a#1.{#1\b}\show\a \show a\show\par \show\nothing`,
    shows: r`
      > \a=\long macro:
      #1.->#1\b .
      > the letter a.
      > \par=\par.
      > \nothing=undefined.`,
  },
  {
    name: r`\showthe gives a value of any kind`,
    job: r`\toks0{a#\b}\showthe\toks0 \showthe\hsize \showthe\parfillskip \showthe\font`,
    shows: r`
      > a##\b .
      > 100.0pt.
      > 0.0pt plus 1.0fil.
      > \f .`,
  },
  {
    name: r`\showbox says when a register is void`,
    job: r`\showbox5`,
    shows: r`> \box5=void`,
  },
  {
    name: r`\showboxdepth and \showboxbreadth cut a display short`,
    job: r`\showboxdepth=1 \showboxbreadth=2 \hshow{\hbox{a}bc}`,
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x15.0
      .\hbox(7.0+0.0)x5.0 []
      .\f b
      .etc.`,
  },
  {
    name: "a breadth of 0 means 5",
    job: r`\showboxbreadth=0 \hshow{abcdef}`,
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x30.0
      .\f a
      .\f b
      .\f c
      .\f d
      .\f e
      .etc.`,
  },
  {
    name: r`without \tracingonline a display goes to the log alone`,
    job: r`\tracingonline=0 \showbox5`,
    shows: "! OK (see the transcript file).",
  },
  {
    name: r`\showlists goes from the innermost list outwards`,
    job: r`\setbox0\vbox{\hbox{y}a\hbox{b\showlists}}`,
    shows: r`
      ### restricted horizontal mode entered at line 8
      \f b
      spacefactor 1000
      ### horizontal mode entered at line 8 (language0:hyphenmin1,1)
      \hbox(0.0+0.0)x0.0
      \f a
      spacefactor 1000
      ### internal vertical mode entered at line 8
      \hbox(7.0+2.0)x5.0
      .\f y
      \glue(\parskip) 0.0
      prevdepth 2.0
      ### vertical mode entered at line 0
      prevdepth ignored`,
  },
  {
    name: r`\showlists shows the page so far and its insertions`,
    job: r`\dimen9=9pt \count9=1000 \hbox{a}\insert9{\hrule}\kern1pt\showlists`,
    shows: r`
      ### vertical mode entered at line 0
      ### current page:
      \glue(\topskip) 0.0
      \hbox(7.0+0.0)x5.0
      .\f a
      \insert9, natural size 0.4; split(0.0,0.0); float cost 0
      .\rule(0.4+0.0)x*
      total height 7.0
       goal height 99.6
      \insert9 adds 0.4
      ### recent contributions:
      \kern 1.0
      prevdepth 0.0
      [0.0.0.0.0.0.0.0.0.1000]`,
  },
  {
    name: r`\showlists shows an unfinished fraction`,
    job: r`\mathfonts\setbox0\hbox{$a^b\over\mathop c\limits\showlists$}`,
    shows: r`
      ### math mode entered at line 8
      \mathop\limits
      .\fam1 c
      this will begin denominator of:
      \fraction, thickness = default
      \\mathord
      \.\fam1 a
      \^\fam1 b
      ### restricted horizontal mode entered at line 8
      spacefactor 1000
      ### vertical mode entered at line 0
      prevdepth ignored`,
  },
  {
    name: r`\inputlineno counts within the current file`,
    job: r`\out{\the\inputlineno}\input part`,
    files: { "part.tex": "\n\\out{\\the\\inputlineno}" },
    writes: "8\n2",
    shows: "(./part.tex)",
  },
  {
    name: r`\batchmode silences the terminal`,
    job: r`\batchmode\message{hidden}\nonstopmode\message{seen}`,
    shows: "seen",
  },
  {
    name: "the interaction modes are global",
    job: r`\def\a#1{{#1}\out{\the\interactionmode}}\a\batchmode\a\scrollmode\a\errorstopmode\a\nonstopmode`,
    writes: "0\n2\n3\n1",
  },
];
