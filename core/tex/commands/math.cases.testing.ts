// Named cases for math.ts, with the real engine's results.
import { type Case } from "../cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: "a fraction is centred on the axis",
    job: r`\mathfonts\hshow{$a\over bb$}`,
    shows: r`
      > \box0=
      \hbox(9.5+5.0)x5.0
      .\mathon
      .\hbox(9.5+5.0)x5.0
      ..\hbox(0.0+0.0)x0.0, shifted -2.0
      ..\vbox(9.5+5.0)x5.0
      ...\hbox(3.5+0.0)x5.0, glue set 1.25fil
      ....\glue 0.0 plus 1.0fil minus 1.0fil
      ....\s a
      ....\glue 0.0 plus 1.0fil minus 1.0fil
      ...\kern3.75
      ...\rule(0.5+0.0)x*
      ...\kern3.25
      ...\hbox(3.5+0.0)x5.0
      ....\s b
      ....\s b
      ..\hbox(0.0+0.0)x0.0, shifted -2.0
      .\mathoff`,
  },
  {
    name: r`\atop has no rule, and \above the one given`,
    job: r`
      \mathfonts\def\a#1{\setbox0\hbox{$#1$}\out{\the\ht0+\the\dp0}}
      \a{a\atop b}\a{a\above3pt b}\a{\displaystyle{a\over b}}`,
    writes: "10.5pt+5.0pt\n10.0pt+6.0pt\n16.0pt+8.0pt",
  },
  {
    name: "fractions keep their delimiters and thickness",
    job: r`
      \mathfonts\delcode40="028000
      \setbox0\hbox{$ {a\overwithdelims(.b}{\atopwithdelims.(}{\abovewithdelims((1pt}\showlists$}`,
    shows: r`
      ### math mode entered at line 9
      \mathord
      .\fraction, thickness = default, left-delimiter "28000
      .\\mathord
      .\.\fam1 a
      ./\mathord
      ./.\fam1 b
      \mathord
      .\fraction, thickness 0.0, right-delimiter "28000
      .\{}
      ./{}
      \mathord
      .\fraction, thickness 1.0, left-delimiter "28000, right-delimiter "28000
      .\{}
      ./{}
      ### restricted horizontal mode entered at line 9
      spacefactor 1000
      ### vertical mode entered at line 0
      prevdepth ignored`,
  },
  {
    name: "a second fraction in a group is refused",
    job: r`\mathfonts\setbox0\hbox{$a\over b\atop c$}`,
    shows: "! Ambiguous; you need another { and }.",
  },
  {
    name: "each style has its size",
    job: r`\mathfonts\hshow{$\displaystyle a\scriptstyle b\scriptscriptstyle c\textstyle d$}`,
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x13.75
      .\mathon
      .\f a
      .\s b
      .\ss c
      .\f d
      .\mathoff`,
  },
  {
    name: r`\mathchoice picks by style`,
    job: r`\mathfonts\def\a{\mathchoice{D}{T}{S}{s}}\hshow{$\a\displaystyle\a^{\a^{\a}}$}`,
    shows: r`
      > \box0=
      \hbox(8.25+0.0)x13.75
      .\mathon
      .\f T
      .\f D
      .\hbox(3.75+0.0)x3.75, shifted -4.5
      ..\s S
      ..\hbox(1.75+0.0)x1.25, shifted -2.0
      ...\ss s
      .\mathoff`,
  },
  {
    name: "two scripts keep apart, and the upper follows the italic correction",
    job: r`\mathfonts\scriptspace.5pt\hshow{$f^a_b$}`,
    shows: r`
      > \box0=
      \hbox(7.5+2.5)x9.0
      .\mathon
      .\f f
      .\vbox(10.0+0.0)x4.0, shifted 2.5
      ..\hbox(3.5+0.0)x3.0, shifted 1.0
      ...\s a
      ..\kern3.0
      ..\hbox(3.5+0.0)x3.0
      ...\s b
      .\mathoff`,
  },
  {
    name: r`a superscript rises by style: \overline cramps it, \underline does not`,
    job: r`
      \mathfonts\def\a#1{\setbox0\hbox{$#1$}\out{\the\ht0}}
      \a{a^b}\a{\displaystyle a^b}\a{\overline{a^b}}\a{\underline{a^b}}`,
    writes: "7.5pt\n8.0pt\n9.5pt\n7.5pt",
  },
  {
    name: "double scripts get an empty nucleus",
    job: r`\mathfonts\setbox0\hbox{$a^b^c_d_e$}`,
    shows: `
      ! Double superscript.
      ! Double subscript.`,
  },
  {
    name: "the classes of neighbours decide the space",
    job: r`
      \mathfonts\thinmuskip1mu \medmuskip2mu \thickmuskip4mu
      \def\a#1{\setbox0\hbox{$\mathord{}#1{}\mathord{}$}\out{\string#1 \the\wd0}}
      \a\mathord\a\mathop\a\mathbin\a\mathrel\a\mathopen\a\mathclose\a\mathpunct\a\mathinner`,
    writes: r`
      \mathord 0.0pt
      \mathop 2.0pt
      \mathbin 4.0pt
      \mathrel 8.0pt
      \mathopen 0.0pt
      \mathclose 0.0pt
      \mathpunct 1.0pt
      \mathinner 2.0pt`,
  },
  {
    name: "a binary operator with nothing before it is ordinary",
    job: r`\mathfonts\medmuskip2mu \hshow{$\mathbin+a$}`,
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x10.0
      .\mathon
      .\f +
      .\f a
      .\mathoff`,
  },
  {
    name: r`\nonscript cancels the glue after it in scripts`,
    job: r`\mathfonts\hshow{$\nonscript\mskip1mu\scriptstyle\nonscript\mskip2mu$}`,
    shows: r`
      > \box0=
      \hbox(0.0+0.0)x1.0
      .\mathon
      .\glue(\nonscript)
      .\glue 1.0
      .\glue(\nonscript)
      .\mathoff`,
  },
  {
    name: "a displayed operator grows and takes limits",
    job: r`\mathfonts\hshow{$\displaystyle\mathchar"1328^a$}`,
    shows: r`
      > \box0=
      \hbox(17.0+5.0)x5.0
      .\mathon
      .\vbox(17.0+5.0)x5.0
      ..\kern1.5
      ..\hbox(3.5+0.0)x5.0, glue set 1.25fil
      ...\glue 0.0 plus 1.0fil minus 1.0fil
      ...\s a
      ...\glue 0.0 plus 1.0fil minus 1.0fil
      ..\kern3.0
      ..\hbox(9.0+5.0)x5.0
      ...\hbox(12.0+2.0)x5.0, shifted 3.0
      ....\ex [
      .\mathoff`,
  },
  {
    name: "the last limit control wins",
    job: r`
      \mathfonts\def\a#1{\setbox0\hbox{$\mathop{aa}#1_b$}\out{\the\wd0}}
      \a\limits\a{\limits\nolimits}\a{\limits\displaylimits}`,
    writes: "10.0pt\n12.5pt\n12.5pt",
  },
  {
    name: "limit controls need an operator",
    job: r`\mathfonts\setbox0\hbox{$a\limits$}`,
    shows: "! Limit controls must follow a math operator.",
  },
  {
    name: r`class 7 follows \fam`,
    job: r`\mathfonts\textfont4=\s\mathchardef\a="7161 \hshow{$\fam4 \a\mathchar"0162$}\out{\meaning\a}`,
    writes: r`\mathchar"7161`,
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x7.5
      .\mathon
      .\s a
      .\f b
      .\mathoff`,
  },
  {
    name: "a delimiter grows by its chain, and then by pieces",
    job: r`
      \mathfonts\delimiterfactor1000 \def\a#1{\hshow{$\left\delimiter"4028000\vrule height#1\right.$}}
      \a{8pt}\a{12pt}`,
    shows: r`
      > \box0=
      \hbox(9.0+5.0)x5.4
      .\mathon
      .\hbox(9.0+5.0)x5.4
      ..\hbox(12.0+2.0)x5.0, shifted 3.0
      ...\f [
      ..\rule(8.0+*)x0.4
      ..\hbox(0.0+0.0)x0.0, shifted -2.0
      .\mathoff
      > \box0=
      \hbox(12.5+8.5)x5.4
      .\mathon
      .\hbox(12.5+8.5)x5.4
      ..\vbox(7.0+14.0)x5.0, shifted -5.5
      ...\hbox(7.0+0.0)x5.0
      ....\f |
      ...\hbox(7.0+0.0)x5.0
      ....\f |
      ...\hbox(7.0+0.0)x5.0
      ....\f |
      ..\rule(12.0+*)x0.4
      ..\hbox(0.0+0.0)x0.0, shifted -2.0
      .\mathoff`,
  },
  {
    name: r`\left and \right must pair`,
    job: r`\mathfonts\setbox0\hbox{$\right.$$\left.$}`,
    shows: r`
      ! Extra \right.
      ! Missing \right. inserted.`,
  },
  {
    name: r`a \radical's rule is as thick as its sign is high`,
    job: r`\mathfonts\hshow{$\radical"028000 a$}`,
    shows: r`
      > \box0=
      \hbox(31.625+0.0)x10.0
      .\mathon
      .\hbox(31.625+0.0)x10.0
      ..\hbox(12.0+2.0)x5.0, shifted -7.625
      ...\f [
      ..\vbox(31.625+0.0)x5.0
      ...\kern12.0
      ...\rule(12.0+0.0)x*
      ...\kern0.625
      ...\hbox(7.0+0.0)x5.0
      ....\f a
      .\mathoff`,
  },
  {
    name: r`\mathaccent sits over its letter`,
    job: r`\mathfonts\hshow{$\mathaccent"002E f$}`,
    shows: r`
      > \box0=
      \hbox(10.0+0.0)x6.0
      .\mathon
      .\vbox(10.0+0.0)x6.0
      ..\hbox(7.0+0.0)x0.0, shifted 0.5
      ...\f .
      ..\kern-4.0
      ..\hbox(7.0+0.0)x6.0
      ...\f f
      .\mathoff`,
  },
  {
    name: r`\vcenter centres on the axis`,
    job: r`\mathfonts\hshow{$\vcenter{\hrule height10pt}$}`,
    shows: r`
      > \box0=
      \hbox(7.0+3.0)x0.0
      .\mathon
      .\vbox(7.0+3.0)x0.0
      ..\rule(10.0+0.0)x*
      .\mathoff`,
  },
  {
    name: r`\eqno goes right and \leqno left`,
    job: r`\mathfonts\vshow{\noindent$$a\eqno1$$}\vshow{\noindent$$a\leqno1$$}`,
    shows: r`
      > \box0=
      \vbox(7.0+0.0)x100.0
      .\penalty 0
      .\glue(\abovedisplayshortskip) 0.0
      .\hbox(7.0+0.0)x52.5, shifted 47.5
      ..\hbox(7.0+0.0)x5.0, display
      ...\f a
      ..\kern42.5
      ..\hbox(7.0+0.0)x5.0, display
      ...\f 1
      .\penalty 0
      .\glue(\belowdisplayshortskip) 0.0
      > \box0=
      \vbox(7.0+0.0)x52.5
      .\penalty 0
      .\glue(\abovedisplayskip) 0.0
      .\hbox(7.0+0.0)x52.5
      ..\hbox(7.0+0.0)x5.0, display
      ...\f 1
      ..\kern42.5
      ..\hbox(7.0+0.0)x5.0, display
      ...\f a
      .\penalty 0
      .\glue(\belowdisplayskip) 0.0`,
  },
  {
    name: r`\eqno belongs to displays`,
    job: r`\mathfonts\setbox0\hbox{$\eqno$}`,
    shows: "! You can't use `\\eqno' in math mode.",
  },
  {
    name: "a formula without symbol fonts is dropped",
    job: r`\hshow{$a$}`,
    shows: r`
      ! Math formula deleted: Insufficient symbol fonts.
      > \box0=
      \hbox(0.0+0.0)x0.0
      .\mathon
      .\mathoff`,
  },
  {
    name: "a family without a font is reported",
    job: r`\mathfonts\setbox0\hbox{$\fam9 a$}`,
    shows: r`! \textfont 9 is undefined (character a).`,
  },
  {
    name: "codes out of range become 0",
    job: r`\mathfonts\mathchardef\a="8000 \setbox0\hbox{$\delimiter"8000000$}`,
    shows: `
      ! Bad mathchar (32768).
      ! Bad delimiter code (134217728).`,
  },
  {
    name: r`the kern with \skewchar moves an accent`,
    job: r`\mathfonts\skewchar\f=86 \hshow{$\mathaccent"002E A$}`,
    shows: r`
      > \box0=
      \hbox(10.0+0.0)x5.0
      .\mathon
      .\vbox(10.0+0.0)x5.0
      ..\hbox(7.0+0.0)x0.0, shifted -1.0
      ...\f .
      ..\kern-4.0
      ..\hbox(7.0+0.0)x5.0
      ...\f A
      .\mathoff`,
  },
  {
    name: "neighbouring letters of a formula take ligatures and kerns",
    job: r`\mathfonts\hshow{$fiAV$}`,
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x14.0
      .\mathon
      .\f ^^L
      .\f A
      .\kern-1.0
      .\f V
      .\mathoff`,
  },
];
