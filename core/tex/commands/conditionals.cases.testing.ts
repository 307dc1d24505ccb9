// Named cases for conditionals.ts, with the real engine's results.
import { type Case } from "../cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: r`\ifcase counts \or, and falls to \else`,
    job: r`\out{\ifcase2 a\or b\or c\else d\fi\ifcase-1 a\or b\else d\fi\ifcase5 a\or b\fi}`,
    writes: "cd",
  },
  {
    name: r`\if and \ifcat see through \let, and take all commands as alike`,
    job: r`\let\x=a\out{\if\x aY\fi\ifcat1aY\else N\fi\if\relax\par Y\fi}`,
    writes: "YNY",
  },
  {
    name: "an unexpanded active character keeps its code and category",
    job: r`\catcode126=13 \def~{x}\out{\if\noexpand~\string~Y\fi\ifcat\noexpand~\relax Y\else N\fi}`,
    writes: "YN",
  },
  {
    name: r`\ifnum and \ifdim know three relations`,
    job: r`\out{\ifnum1<2 a\fi\ifnum2=2 b\fi\ifnum1>2 c\fi\ifdim1pc=12pt d\fi\ifdim-1sp<0pt e\fi}`,
    writes: "abde",
  },
  {
    name: "a missing relation is taken as =",
    job: r`\out{\ifnum1 1 Y\fi\ifdim1pt 2pt\else N\fi}`,
    writes: "YN",
    shows: r`
      ! Missing = inserted for \ifnum.
      ! Missing = inserted for \ifdim.`,
  },
  {
    name: r`\ifodd holds for negative numbers too`,
    job: r`\out{\ifodd-3 Y\fi\ifodd0 \else N\fi}`,
    writes: "YN",
  },
  {
    name: "the modes are told apart",
    job: r`
      \def\m{\edef\a{\ifvmode v\fi\ifhmode h\fi\ifmmode m\fi\ifinner i\fi}\out{\a}}
      \mathfonts\m\setbox0\vbox{\m a\m\hbox{\m}$\m$ $$\m$$}`,
    writes: "v\nvi\nh\nhi\nmi\nm",
  },
  {
    name: r`within \write there is no mode`,
    job: r`\out{[\ifvmode v\fi\ifhmode h\fi\ifmmode m\fi\ifinner i\fi]}`,
    writes: "[]",
  },
  {
    name: r`a register is void, an \hbox or a \vbox`,
    job: r`\setbox1\hbox{}\setbox2\vtop{}\def\a#1{\ifvoid#1 0\fi\ifhbox#1 h\fi\ifvbox#1 v\fi}\out{\a0\a1\a2}`,
    writes: "0hv",
  },
  {
    name: r`\ifx compares parameters, text and prefixes`,
    job: r`\def\a#1{x}\def\b#1{x}\long\def\c#1{x}\def\d{x}\def\t#1{\ifx\a#1Y\else N\fi}\out{\t\b\t\c\t\d}`,
    writes: "YNN",
  },
  {
    name: r`\ifx takes undefined names as alike, and minds categories`,
    job: r`\out{\ifx\u\v Y\fi\expandafter\ifx\string aaY\else N\fi}`,
    writes: "YN",
  },
  {
    name: "a stream that is not open is at its end",
    job: r`\out{\ifeof3 Y\fi}`,
    writes: "Y",
  },
  {
    name: "skipping counts nested conditionals, under any name",
    job: r`\let\yes\iftrue\out{\iffalse\yes a\else b\fi c\else d\fi}`,
    writes: "d",
  },
  {
    name: r`\fi within an unfinished test puts in \relax`,
    job: r`\out{\ifnum1=1\fi}`,
    writes: r`\relax `,
  },
  {
    name: "a test may leave another conditional open",
    job: r`\out{\ifnum1=\iftrue2 a\else b\fi c\else d\fi}`,
    writes: "d",
  },
  {
    name: r`stray \fi, \else and \or are dropped`,
    job: r`\fi\else\or\iftrue\or\fi\iffalse\or\fi`,
    shows: r`
      ! Extra \fi.
      ! Extra \else.
      ! Extra \or.
      ! Extra \or.
      ! Extra \or.`,
  },
  {
    name: r`an \outer macro ends skipping`,
    job: r`\outer\def\a{\out{reached}}\iffalse\a`,
    writes: "reached",
    shows: r`! Incomplete \iffalse; all text was ignored after line 8.`,
  },
  {
    name: "an open conditional is reported at the end",
    job: r`
      \iftrue
      \ifcase0`,
    shows: r`
      (\end occurred when \ifcase on line 9 was incomplete)
      (\end occurred when \iftrue on line 8 was incomplete)`,
  },
];
