// Named cases for grouping.ts, with the real engine's results.
import { type Case } from "../cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: r`a group undoes local assignments before \aftergroup acts`,
    job: r`\count1=1 {\count1=2 \global\count2=3 \aftergroup\out}{\the\count1,\the\count2}`,
    writes: "1,3",
  },
  {
    name: "a global assignment survives local ones on both sides",
    job: r`{\count1=1 \global\count1=2 \count1=3 }\out{\the\count1}`,
    writes: "2",
  },
  {
    name: r`\begingroup and \endgroup nest with braces`,
    job: r`\begingroup\count1=1 {\count1=2 }\out{\the\count1}\endgroup\out{\the\count1}`,
    writes: "1\n0",
  },
  {
    name: r`\aftergroup keeps its tokens in order`,
    job: r`\def\a{\out{1}}\def\b{\out{2}}{\aftergroup\a\aftergroup\b\out{0}}`,
    writes: "0\n1\n2",
  },
  {
    name: r`\aftergroup outside a group is forgotten`,
    job: r`\aftergroup\nothing{}\out{done}`,
    writes: "done",
  },
  {
    name: r`\aftergroup in a box acts once the box is stored`,
    job: r`\def\a{\out{\the\wd1}}\setbox1\hbox{\aftergroup\a x}`,
    writes: "5.0pt",
  },
  {
    name: r`a brace cannot end \begingroup`,
    job: r`\begingroup\count1=1 }\out{\the\count1}\endgroup`,
    writes: "1",
    shows: r`! Extra }, or forgotten \endgroup.`,
  },
  {
    name: r`\endgroup closes an open brace first`,
    job: r`\begingroup{\endgroup`,
    shows: "! Missing } inserted.",
  },
  {
    name: "closing what is not open is refused",
    job: r`}\endgroup`,
    shows: r`
      ! Too many }'s.
      ! Extra \endgroup.`,
  },
  {
    name: "an open group is reported at the end",
    job: r`{\begingroup`,
    shows: r`
      (\end occurred inside a group at level 2)
      ### semi simple group (level 2) entered at line 8 (\begingroup)
      ### simple group (level 1) entered at line 8 ({)
      ### bottom level`,
  },
  {
    name: r`\ignorespaces expands as it skips`,
    job: r`\hshow{a\ignorespaces\space\space b}`,
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x10.0
      .\f a
      .\f b`,
  },
  {
    name: r`\relax ends a number and a keyword`,
    job: r`\count1=1\relax\skip1=1pt\relax\setbox0\hbox{\hskip1pt\relax plus}\out{\the\count1,\the\wd0}`,
    writes: "1,21.0pt",
  },
  {
    name: r`\tracingrestores shows what is restored and retained`,
    job: r`\tracingrestores=1 {\count1=1 \def\a{}\dimen1=1pt \global\dimen1=2pt}`,
    shows: r`
      {retaining \dimen1=2.0pt}
      {restoring \a=undefined}
      {restoring \count1=0}`,
  },
];
