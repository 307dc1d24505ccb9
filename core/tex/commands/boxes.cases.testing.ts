// Named cases for boxes.ts, with the real engine's results.
import { type Case } from "../cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: r`\badness is that of the last box packed`,
    job: r`\setbox0\hbox spread1pt{a b}\out{\the\badness}\setbox0\hbox{a b}\out{\the\badness}`,
    writes: "12\n0",
  },
  {
    name: "only glue of the highest order stretches",
    job: r`\setbox0\hbox to20pt{\hskip1pt plus9pt\hfil\hfill}\showbox0`,
    shows: r`
      > \box0=
      \hbox(0.0+0.0)x20.0, glue set 19.0fill
      .\glue 1.0 plus 9.0
      .\glue 0.0 plus 1.0fil
      .\glue 0.0 plus 1.0fill`,
  },
  {
    name: r`\vtop has its first item's height, \vbox its last item's depth`,
    job: r`
      \boxmaxdepth9pt \setbox1\vtop{\hbox{a}\hbox{y}}\setbox2\vbox{\hbox{a}\hbox{y}}
      \out{\the\ht1+\the\dp1,\the\ht2+\the\dp2}`,
    writes: "7.0pt+9.0pt,14.0pt+2.0pt",
  },
  {
    name: r`\boxmaxdepth moves depth into height`,
    job: r`\setbox1\vbox{\boxmaxdepth.5pt\hbox{y}}\out{\the\ht1+\the\dp1}`,
    writes: "8.5pt+0.5pt",
  },
  {
    name: r`\box empties a register and \copy does not`,
    job: r`\setbox1\hbox{a}\setbox2\copy1 \out{\the\wd1}\setbox2\box1 \out{\the\wd1,\the\wd2}`,
    writes: "5.0pt\n0.0pt,5.0pt",
  },
  {
    name: r`\box empties a register beyond the group`,
    job: r`\setbox1\hbox{a}{\setbox2\box1}\showbox1`,
    shows: r`> \box1=void`,
  },
  {
    name: "changing a copy's size leaves the original, and a void box has none",
    job: r`\setbox1\hbox{a}\setbox2\copy1 \wd2=1pt \ht2=2pt \dp2=3pt \wd3=4pt \out{\the\wd1,\the\wd3}\showbox2`,
    writes: "5.0pt,0.0pt",
    shows: r`
      > \box2=
      \hbox(2.0+3.0)x1.0
      .\f a`,
  },
  {
    name: r`\lastbox takes the box off the list and forgets its shift`,
    job: r`\hshow{a\raise2pt\hbox{b}\global\setbox1\lastbox}\showbox1`,
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x5.0
      .\f a
      > \box1=
      \hbox(7.0+0.0)x5.0
      .\f b`,
  },
  {
    name: r`\raise and \lower shift within a line`,
    job: r`\hshow{\raise2pt\hbox{}\lower3pt\hbox{}}`,
    shows: r`
      > \box0=
      \hbox(2.0+3.0)x0.0
      .\hbox(0.0+0.0)x0.0, shifted -2.0
      .\hbox(0.0+0.0)x0.0, shifted 3.0`,
  },
  {
    name: r`\moveleft and \moveright shift within a column`,
    job: r`\vshow{\moveleft2pt\hbox{}\moveright3pt\hbox{}}`,
    shows: r`
      > \box0=
      \vbox(0.0+0.0)x3.0
      .\hbox(0.0+0.0)x0.0, shifted -2.0
      .\glue(\baselineskip) 0.0
      .\hbox(0.0+0.0)x0.0, shifted 3.0`,
  },
  {
    name: "a shift in the wrong mode is refused",
    job: r`\raise\hshow{\moveleft}`,
    shows: [
      "! You can't use `\\raise' in vertical mode.",
      "! You can't use `\\moveleft' in restricted horizontal mode.",
      "> \\box0=",
      "\\hbox(0.0+0.0)x0.0",
    ].join("\n"),
  },
  {
    name: r`\unhcopy keeps the register, \unhbox empties it`,
    job: r`\setbox1\hbox to9pt{a\hfil}\hshow{\unhcopy1\unhbox1\unhbox1}`,
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x10.0
      .\f a
      .\glue 0.0 plus 1.0fil
      .\f a
      .\glue 0.0 plus 1.0fil`,
  },
  {
    name: r`\unvcopy and \unvbox add no glue between lines`,
    job: r`\baselineskip20pt\setbox1\vbox{\hbox{}}\vshow{\unvcopy1\unvbox1\unvbox1}`,
    shows: r`
      > \box0=
      \vbox(0.0+0.0)x0.0
      .\hbox(0.0+0.0)x0.0
      .\hbox(0.0+0.0)x0.0`,
  },
  {
    name: "a list of the wrong kind stays in its box",
    job: r`\setbox1\vbox{\hrule width1pt}\setbox0\hbox{\unhbox1}\out{\the\wd1}`,
    writes: "1.0pt",
    shows: "! Incompatible list can't be unboxed.",
  },
  {
    name: "rules have running sizes, and the last keyword wins",
    job: r`\vshow{\hrule\hbox{\vrule\vrule width1pt height2pt width3pt}}`,
    shows: r`
      > \box0=
      \vbox(2.4+0.0)x3.4
      .\rule(0.4+0.0)x*
      .\hbox(2.0+0.0)x3.4
      ..\rule(*+*)x0.4
      ..\rule(2.0+*)x3.0`,
  },
  {
    name: r`\vsplit takes the marks of the part that it cuts off`,
    job: r`
      \setbox0\vbox{\mark{a}\hrule height5pt\mark{b}\penalty0\hrule height9pt}\setbox1\vsplit0 to6pt
      \out{\splitfirstmark\splitbotmark\the\ht0}`,
    writes: "ab9.0pt",
  },
  {
    name: r`what \vsplit leaves starts with \splittopskip`,
    job: r`\splittopskip10pt\setbox0\vbox{\hrule\vskip5pt\hrule height3pt}\setbox1\vsplit0 to1pt \showbox0`,
    shows: r`
      > \box0=
      \vbox(10.0+0.0)x0.0
      .\glue(\splittopskip) 7.0
      .\rule(3.0+0.0)x*`,
  },
  {
    name: r`\vsplit needs "to" and a \vbox`,
    job: r`\setbox0\hbox{}\setbox1\vsplit0 1pt`,
    shows: "! Missing `to' inserted.\n! \\vsplit needs a \\vbox.",
  },
  {
    name: r`\setbox needs a box`,
    job: r`\setbox1\count1=2 \out{\the\count1}`,
    writes: "2",
    shows: "! A <box> was supposed to be here.",
  },
  {
    name: "an overfull box is reported and gets a rule",
    job: r`\overfullrule2pt\setbox0\hbox to6pt{a b}`,
    shows: r`
      Overfull \hbox (6.0pt too wide) detected at line 8
      \f a b|
      \hbox(7.0+0.0)x6.0, glue set - 1.0
      .\f a
      .\glue 3.0 plus 2.0 minus 1.0
      .\f b
      .\rule(*+*)x2.0`,
  },
  {
    name: "underfull, loose and tight boxes are reported",
    job: r`\hbadness=0 \setbox0\hbox spread4pt{ }\setbox0\hbox spread1pt{ }\setbox0\hbox spread-1pt{ }`,
    shows: r`
      Underfull \hbox (badness 800) detected at line 8
      \hbox(0.0+0.0)x7.0, glue set 2.0
      .\glue 3.0 plus 2.0 minus 1.0
      Loose \hbox (badness 12) detected at line 8
      \hbox(0.0+0.0)x4.0, glue set 0.5
      .\glue 3.0 plus 2.0 minus 1.0
      Tight \hbox (badness 100) detected at line 8
      \hbox(0.0+0.0)x2.0, glue set - 1.0
      .\glue 3.0 plus 2.0 minus 1.0`,
  },
  {
    name: r`\leaders line up with the enclosing box`,
    job: r`\shipout\hbox{\kern2pt\leaders\hbox{a}\hskip14pt}`,
    shows: "[0]",
    ships: "page 0\na at 5,7\na at 10,7",
  },
  {
    name: r`\cleaders are centred and \xleaders spread`,
    job: r`\shipout\hbox{\cleaders\hbox{a}\hskip13pt\xleaders\hbox{b}\hskip13pt}`,
    shows: "[0]",
    ships: "page 0\na at 1.5,7\na at 6.5,7\nb at 14,7\nb at 20,7",
  },
  {
    name: "leaders of a rule fill their glue, and vertical ones repeat downwards",
    job: r`\shipout\vbox{\hbox to9pt{\leaders\hrule\hfil}\cleaders\hbox{a}\vskip16pt}`,
    shows: "[0]",
    ships: "page 0\nrule 9x0.4 at 0,0.4\na at 0,8.4\na at 0,15.4",
  },
  {
    name: "leaders need glue of their own direction",
    job: r`\hshow{\leaders\hbox{}\kern1pt}`,
    shows: r`
      ! Leaders not followed by proper glue.
      > \box0=
      \hbox(0.0+0.0)x1.0
      .\kern 1.0`,
  },
  {
    name: r`\shipout adds the offsets and names the counts`,
    job: r`\count0=3 \count2=-1 \hoffset1pt \voffset2pt \shipout\hbox{a\raise3pt\hbox{b}}`,
    shows: "[3.0.-1]",
    ships: "page 3\na at 1,12\nb at 6,9",
  },
  {
    name: r`\hfuzz and \vfuzz excuse a little too much`,
    job: r`\hfuzz1pt \vfuzz1pt \def\a#1{\setbox0\hbox to0pt{\kern#1}\setbox0\vbox to0pt{\kern#1}}\a{1pt}\a{2pt}`,
    shows: r`
      Overfull \hbox (2.0pt too wide) detected at line 8
      \hbox(0.0+0.0)x0.0
      .\kern 2.0
      Overfull \vbox (2.0pt too high) detected at line 8
      \vbox(0.0+0.0)x0.0
      .\kern 2.0`,
  },
];
