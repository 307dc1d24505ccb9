// Named cases for etex.ts, with the real engine's results.
import { type Case, HYPHENS } from "../../tex/cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: r`\showgroups names boxes with their sizes and destinations`,
    job: r`{\begingroup\setbox1\hbox to5pt{\raise2pt\vbox spread1pt{\vtop{\showgroups}}}\endgroup}`,
    shows: r`
      ### vtop group (level 5) entered at line 8 (\vtop{)
      ### vbox group (level 4) entered at line 8 (\raise2.0pt\vbox spread1.0pt{)
      ### hbox group (level 3) entered at line 8 (\setbox1=\hbox to5.0pt{)
      ### semi simple group (level 2) entered at line 8 (\begingroup)
      ### simple group (level 1) entered at line 8 ({)
      ### bottom level`,
  },
  {
    name: r`\showgroups names the groups of formulas`,
    job: r`\mathfonts\setbox0\hbox{$\left.\mathchoice{}{a^{\vcenter{\showgroups}}}{}{}\right.$}`,
    shows: r`
      ### vcenter group (level 6) entered at line 8 (\vcenter{)
      ### math group (level 5) entered at line 8 ({)
      ### math choice group (level 4) entered at line 8 (\mathchoice{}{)
      ### math left group (level 3) entered at line 8 (\left)
      ### math shift group (level 2) entered at line 8 ($)
      ### hbox group (level 1) entered at line 8 (\setbox0=\hbox{)
      ### bottom level`,
  },
  {
    name: r`\showgroups names alignments, insertions and discretionaries`,
    job: r`\setbox0\vbox{\halign{#\cr\discretionary{}{\hbox{\showgroups}}{}\cr\noalign{\insert5{\showgroups}}}}`,
    shows: r`
      ### hbox group (level 5) entered at line 8 (\hbox{)
      ### disc group (level 4) entered at line 8 (\discretionary{}{)
      ### align group (level 3) entered at line 8 (align entry)
      ### align group (level 2) entered at line 8 (\halign{)
      ### vbox group (level 1) entered at line 8 (\setbox0=\vbox{)
      ### bottom level
      ### insert group (level 5) entered at line 8 (\insert0{)
      ### no align group (level 4) entered at line 8 (\noalign{)
      ### align group (level 3) entered at line 8 (\cr)
      ### align group (level 2) entered at line 8 (\halign{)
      ### vbox group (level 1) entered at line 8 (\setbox0=\vbox{)
      ### bottom level`,
  },
  {
    name: r`\showifs lists the open conditionals`,
    job: r`\showifs\iftrue\unless\iftrue\else\showifs\fi\fi`,
    shows: r`
      ### no active conditionals
      ### level 2: \unless\iftrue\else entered on line 8
      ### level 1: \iftrue entered on line 8`,
  },
  {
    name: r`\showtokens does not expand`,
    job: r`\showtokens\expandafter{\space\a#}`,
    shows: r`>  \a ##.`,
  },
  {
    name: r`\interactionmode takes 0 to 3`,
    job: r`\interactionmode=2 \interactionmode=4 \out{\the\interactionmode}`,
    writes: "2",
    shows: "! Bad interaction mode (4).",
  },
  {
    name: r`\middle grows with \left and \right`,
    job: r`\mathfonts\delimiterfactor1000 \delcode40="028000 \hshow{$\left.\middle(\vrule height8pt\right.$}`,
    shows: r`
      > \box0=
      \hbox(9.0+5.0)x5.4
      .\mathon
      .\hbox(9.0+5.0)x5.4
      ..\hbox(0.0+0.0)x0.0, shifted -2.0
      ..\hbox(12.0+2.0)x5.0, shifted 3.0
      ...\f [
      ..\rule(8.0+*)x0.4
      ..\hbox(0.0+0.0)x0.0, shifted -2.0
      .\mathoff`,
  },
  {
    name: r`\middle needs \left`,
    job: r`\mathfonts\setbox0\hbox{$\middle.$}`,
    shows: r`! Extra \middle.`,
  },
  {
    name: "each class has its own marks",
    job: r`
      \output{\out{\topmarks7|\firstmarks7|\botmarks7|\botmarks0}\shipout\box255}
      \hrule\marks7{a}\marks7{b}\mark{c}\penalty-10000 \hrule\marks7{d}`,
    writes: "|a|b|c\nb|d|d|c",
    shows: "[0] [0]",
  },
  {
    name: r`\vsplit sets the marks of every class`,
    job: r`\setbox0\vbox{\marks300{a}\marks300{b}}\setbox1\vsplit0 to0pt \out{\splitfirstmarks300\splitbotmarks300}`,
    writes: "ab",
  },
  {
    name: r`\splitdiscards gives back, once, what a split dropped`,
    job: r`
      \savingvdiscards=1 \setbox0\vbox{\hrule\vskip3pt\kern1pt\hrule}\setbox1\vsplit0 to1pt
      \vshow{\splitdiscards\splitdiscards}`,
    shows: r`
      > \box0=
      \vbox(4.0+0.0)x0.0
      .\glue 3.0
      .\kern 1.0`,
  },
  {
    name: r`\pagediscards gives back what the top of a page dropped`,
    job: r`\savingvdiscards=1 \vskip3pt\penalty5 \vshow{\pagediscards}`,
    shows: r`
      > \box0=
      \vbox(3.0+0.0)x0.0
      .\glue 3.0
      .\penalty 5`,
  },
  {
    name: "a list of penalties repeats its last",
    job: r`\clubpenalties2 5 6 \out{\the\clubpenalties0,\the\clubpenalties1,\the\clubpenalties9,\the\widowpenalties1}`,
    writes: "2,5,6,0",
  },
  {
    name: "club penalties count from the top, widow penalties from the bottom",
    job: r`\showboxdepth1 \hsize5pt \clubpenalties2 1 2 \widowpenalties2 10 20 \vshow{\interlinepenalties1 100 a b c}`,
    shows: r`
      > \box0=
      \vbox(21.0+0.0)x5.0
      .\hbox(7.0+0.0)x5.0 []
      .\penalty 121
      .\glue(\lineskip) 0.0
      .\hbox(7.0+0.0)x5.0 []
      .\penalty 112
      .\glue(\lineskip) 0.0
      .\hbox(7.0+0.0)x5.0 []`,
  },
  {
    name: r`\displaywidowpenalties apply before a display`,
    job: r`\mathfonts\showboxdepth1 \hsize5pt \displaywidowpenalties1 7 \vshow{a b$$\out{\the\predisplaydirection}$$}`,
    writes: "0",
    shows: r`
      > \box0=
      \vbox(14.0+0.0)x5.0
      .\hbox(7.0+0.0)x5.0 []
      .\penalty 7
      .\glue(\lineskip) 0.0
      .\hbox(7.0+0.0)x5.0 []
      .\penalty 0
      .\glue(\abovedisplayskip) 0.0
      .\glue(\baselineskip) 0.0
      .\hbox(0.0+0.0)x0.0, shifted 2.5, display
      .\penalty 0
      .\glue(\belowdisplayskip) 0.0`,
  },
  {
    name: "a right-to-left segment is reversed, but for its left-to-right parts",
    job: r`\TeXXeTstate=1 \shipout\hbox{\beginR ab\beginL cd\endL\endR}`,
    shows: "[0]",
    ships: "page 0\nc at 0,7\nd at 5,7\nb at 10,7\na at 15,7",
  },
  {
    name: r`directions need \TeXXeTstate`,
    job: r`\setbox0\hbox{\beginL\endR}`,
    shows: r`
      ! Improper \beginL.
      ! Improper \endR.`,
  },
  {
    name: "unpaired directions are reported",
    job: r`\TeXXeTstate=1 \setbox0\hbox{\beginR\endL}`,
    shows: r`
      \endL or \endR problem (1 missing, 1 extra) detected at line 8
      [][]
      \hbox(0.0+0.0)x0.0
      .\beginR
      .\kern 0.0
      .\endR`,
  },
  {
    name: r`\tracingassigns tells changes from repeats`,
    job: r`\tracingassigns=1 \count1=1 \count1=1 \global\def\a{x}\tracingassigns=0`,
    shows: r`
      {into \tracingassigns=1}
      {changing \count1=0}
      {into \count1=1}
      {reassigning \count1=1}
      {globally changing \a=undefined}
      {into \a=macro:->x}
      {changing \tracingassigns=1}`,
  },
  {
    name: r`\tracinggroups and \tracingifs show each entry and exit`,
    job: r`\tracinggroups=1 \tracingifs=1 {\iffalse\else\fi}`,
    shows: r`
      {entering simple group (level 1) at line 8}
      {vertical mode: \iffalse: (level 1) entered on line 8}
      {\else: \iffalse (level 1) entered on line 8}
      {\fi: \iffalse (level 1) entered on line 8}
      {leaving simple group (level 1) entered at line 8}`,
  },
  {
    name: r`\tracingnesting warns of what a file leaves open`,
    job: r`\tracingnesting=1 \input part \fi}`,
    files: { "part.tex": "{\\iftrue" },
    shows: r`
      (./part.tex
      Warning: end of file when simple group (level 1) entered at line 1 is incomplet
      e
      Warning: end of file when \iftrue entered on line 1 is incomplete
      )`,
  },
  {
    name: r`\lastlinefit stretches the last line like the one before`,
    job: r`\lastlinefit=1000 \hsize14pt \showboxdepth1 \vshow{a b c d}`,
    shows: r`
      > \box0=
      \vbox(14.0+0.0)x14.0
      .\hbox(7.0+0.0)x14.0, glue set 0.5 []
      .\glue(\lineskip) 0.0
      .\hbox(7.0+0.0)x14.0, glue set 0.5 []`,
  },
  {
    name: r`\savinghyphcodes fixes the codes at \patterns`,
    job: r`\savinghyphcodes=1 \patterns{a1b}${HYPHENS}\hyphens{ab}\lccode97=0 \hyphens{ab}`,
    shows: r`
      Underfull \hbox (badness 10000) in paragraph at lines 8--8
      [] \f a-b
       []
      Underfull \hbox (badness 10000) in paragraph at lines 8--8
      [] \f a-b
       []`,
  },
  {
    name: "without -etex the primitives are undefined",
    job: r`\out{\meaning\numexpr}`,
    options: { etex: false },
    writes: "undefined",
  },
];
