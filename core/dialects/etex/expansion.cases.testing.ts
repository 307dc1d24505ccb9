// Named cases for expansion.ts, with the real engine's results.
import { type Case } from "../../tex/cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: r`\protected, \unexpanded and \detokenize hold back expansion in \write`,
    job: r`\protected\def\a{x}\def\b{y}\out{\a\unexpanded{\b}\b\detokenize{#\b}}`,
    writes: r`\a \b y##\b `,
  },
  {
    name: r`a \protected macro still expands for \expandafter and numbers`,
    job: r`\protected\def\a{1}\edef\b{\a\expandafter\relax\a\number\a}\out{\meaning\a,\meaning\b}`,
    writes: r`\protected macro:->1,macro:->\a \relax 11`,
  },
  {
    name: r`a \protected macro hides \omit at the start of an entry`,
    job: r`\protected\def\a{\omit}\setbox0\vbox{\halign{#\cr\a\cr}}`,
    shows: r`! Misplaced \omit.`,
  },
  {
    name: r`\unexpanded keeps # in \edef`,
    job: r`\edef\a{\unexpanded\expandafter{\space#}}\out{\meaning\a}`,
    writes: "macro:-> ##",
  },
  {
    name: r`\detokenize gives other characters`,
    job: r`\out{\expandafter\meaning\detokenize{a}}`,
    writes: "the character a",
  },
  {
    name: r`\everyeof can hide the end of \scantokens`,
    job: r`\everyeof{\noexpand}\edef\a{\scantokens{a\space}}\out{\meaning\a}`,
    writes: "macro:->a ",
  },
  {
    name: r`\scantokens reads with today's categories, a line at a time`,
    job: r`\def\a{\out{a!b^^Jc}}\catcode33=14 \newlinechar=10 \expandafter\scantokens\expandafter{\a}`,
    writes: "ac",
  },
  {
    name: r`the end of \scantokens is the end of a file`,
    job: r`\edef\a{\scantokens{x}\out{\meaning\a}`,
    writes: "macro:->x ",
    shows: r`
      Runaway definition?
      ->x
      ! File ended while scanning definition of \a.`,
  },
  {
    name: r`\tracingscantokens shows the pseudo file`,
    job: r`\tracingscantokens=1 \scantokens{\message{in}}`,
    shows: "(  in)",
  },
  {
    name: r`\unless turns a test round`,
    job: r`\out{\unless\iftrue a\else b\fi\unless\ifnum1>2 c\fi}`,
    writes: "bc",
  },
  {
    name: r`\unless needs a test with two branches`,
    job: r`\out{\unless\ifcase0 a\fi\unless b}`,
    writes: "ab",
    shows: ["! You can't use `\\unless' before `\\ifcase'.", "! You can't use `\\unless' before `the letter b'."].join(
      "\n",
    ),
  },
  {
    name: r`\expanded expands fully in one step`,
    job: r`\def\a{\b}\def\b{c}\out{\detokenize\expandafter{\expanded{\a\noexpand\a#}}}`,
    writes: r`c\a ##`,
  },
  {
    name: r`\ifdefined and \ifcsname define nothing`,
    job: r`\out{\ifcsname new\endcsname Y\else N\fi\ifdefined\new Y\else N\fi\ifcsname par\endcsname Y\fi}`,
    writes: "NNY",
  },
  {
    name: r`\iffontchar asks the font`,
    job: r`\out{\iffontchar\f97 Y\fi\iffontchar\f1 \else N\fi}`,
    writes: "YN",
  },
  {
    name: r`\readline takes a line as other characters, with its end`,
    job: r`\openin1=data \readline1 to\a \out{\meaning\a}`,
    files: { "data.tex": "\\a  {%\n" },
    writes: r`macro:->\a  {%^^M`,
  },
];
