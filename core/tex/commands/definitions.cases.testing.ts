// Named cases for definitions.ts, with the real engine's results.
import { type Case } from "../cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: "a delimited argument is the shortest, and loses only enclosing braces",
    job: r`\def\a#1ab#2.{[#1|#2]}\out{\a aaab{x}.\a{a}bab{x}y.}`,
    writes: "[aa|x][{a}b|{x}y]",
  },
  {
    name: "a brace can be a delimiter",
    job: r`\def\a#1#{(#1)}\out{\a x{y}}`,
    writes: "(x){y}",
  },
  {
    name: "an undelimited argument skips spaces",
    job: r`\def\a#1#2{[#1|#2]}\out{\a x {y z}}`,
    writes: "[x|y z]",
  },
  {
    name: "## becomes one # in each expansion",
    job: r`\def\a#1{\def\b##1{#1##1}}\a x\out{\meaning\a}\out{\meaning\b}`,
    writes: r`
      macro:#1->\def \b ##1{#1##1}
      macro:#1->x#1`,
  },
  {
    name: r`\gdef, \xdef and \global outlive the group`,
    job: r`\def\x{1}{\def\a{}\gdef\b{\x}\xdef\c{\x}\global\let\d\x}\out{\meaning\a,\meaning\b,\meaning\c,\meaning\d}`,
    writes: r`undefined,macro:->\x ,macro:->1,macro:->1`,
  },
  {
    name: r`\edef does not expand what \the gives`,
    job: r`\toks0{\x}\def\x{1}\edef\a{\the\toks0 \x}\out{\meaning\a}`,
    writes: r`macro:->\x 1`,
  },
  {
    name: "prefixes add up in any order",
    job: r`\outer\global\relax\long\def\a{}\show\a`,
    shows: r`
      > \a=\long\outer macro:
      ->.`,
  },
  {
    name: r`only a \long macro takes \par`,
    job: r`\long\def\a#1{\out{ok}}\a\par\def\b#1{\out{no}}\b{x\par`,
    writes: "ok",
    shows: r`
      Runaway argument?
      {x
      ! Paragraph ended before \b was complete.`,
  },
  {
    name: r`a \par within a parameter ends the argument of a macro that is not \long`,
    job: r`\def\b#1{\out{[#1]}}\long\def\a#1{\b{#1}\b{x#1{y}}}\a{}\a{z}\long\def\a#1{\iffalse{\fi\b{x#1}}}{\a{\par}`,
    writes: "[]\n[x{y}]\n[z]\n[xz{y}]",
    shows: r`
      Runaway argument?
      {x
      ! Paragraph ended before \b was complete.
      ! Too many }'s.`,
  },
  {
    name: r`a macro that has become \outer ends an argument in an older macro's body`,
    job: r`\def\b#1{}\def\a{\b{x\c}}\outer\def\c{}{\a`,
    shows: r`
      Runaway argument?
      {x
      ! Forbidden control sequence found while scanning use of \b.`,
  },
  {
    name: r`an \outer macro ends a definition`,
    job: r`\outer\def\a{}\def\b{x\a\out{\meaning\b}`,
    writes: "macro:->x ",
    shows: r`
      Runaway definition?
      ->x
      ! Forbidden control sequence found while scanning definition of \b.`,
  },
  {
    name: r`\let takes one space after =`,
    job: r`\def\a#1{\let\b= #1\let\c=#1x}\a{ }\out{\meaning\b,\meaning\c}`,
    writes: "blank space  ,the letter x",
  },
  {
    name: r`\let copies the meaning of the moment`,
    job: r`\def\a{1}\let\b\a\def\a{2}\out{\b\a}`,
    writes: "12",
  },
  {
    name: r`\futurelet looks past a token and leaves both`,
    job: r`\def\b{\out{\meaning\next}}\futurelet\next\b\relax`,
    writes: r`\relax`,
  },
  {
    name: r`\afterassignment waits for the assignment's end`,
    job: r`\afterassignment\out\count1=7{\the\count1}`,
    writes: "7",
  },
  {
    name: r`the last \afterassignment wins, and goes inside a box`,
    job: r`\afterassignment x\afterassignment a\setbox1\hbox{b}\showbox1`,
    shows: r`
      > \box1=
      \hbox(7.0+0.0)x10.0
      .\f a
      .\f b`,
  },
  {
    name: "parameters are numbered in order, and used only if they exist",
    job: r`\def\a#2{}\def\b#1{#2}\out{\meaning\a,\meaning\b}`,
    writes: "macro:#12->,macro:#1->##2",
    shows: r`
      ! Parameters must be numbered consecutively.
      ! Illegal parameter number in definition of \b.`,
  },
  {
    name: "nine parameters are the most",
    job: r`\def\a#1#2#3#4#5#6#7#8#9#0{}`,
    shows: "! You already have nine parameters.",
  },
  {
    name: "a call must match the parameter text",
    job: r`\def\a.{x}\out{\a,y}`,
    writes: "y",
    shows: r`! Use of \a doesn't match its definition.`,
  },
  {
    name: "a prefix needs a command that it suits",
    job: r`\global\begingroup\endgroup\long\count1=2 \out{\the\count1}`,
    writes: "2",
    shows: [
      "! You can't use a prefix with `\\begingroup'.",
      "! You can't use `\\long' or `\\outer' or `\\protected' with `\\count'.",
    ].join("\n"),
  },
  {
    name: "only a control sequence can be defined",
    job: r`\def a{}`,
    shows: "! Missing control sequence inserted.",
  },
];
