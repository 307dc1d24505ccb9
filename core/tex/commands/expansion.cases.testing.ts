// Named cases for expansion.ts, with the real engine's results.
import { type Case } from "../cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: r`\csname expands its text, and makes a new name \relax`,
    job: r`
      \expandafter\def\csname a b\endcsname{1}
      \out{\csname a\space b\endcsname\expandafter\meaning\csname new\endcsname}`,
    writes: r`1\relax`,
  },
  {
    name: r`the \relax of a new name is local`,
    job: r`{\csname new\endcsname}\out{\meaning\new}`,
    writes: "undefined",
  },
  {
    name: "the empty name has a spelling",
    job: r`\out{\expandafter\string\csname\endcsname}`,
    writes: r`\csname\endcsname`,
  },
  {
    name: r`\csname stops at a command, and \endcsname needs a \csname`,
    job: r`\csname a\relax\endcsname`,
    shows: r`
      ! Missing \endcsname inserted.
      ! Extra \endcsname.`,
  },
  {
    name: "there is room for thousands of names",
    job: r`
      \def\a{\advance\count1 1 \expandafter\edef\csname n\the\count1\endcsname{\the\count1}%
      \ifnum\count1<9000 \expandafter\a\fi}\a\out{\csname n7\endcsname,\csname n8999\endcsname}`,
    writes: "7,8999",
  },
  {
    name: r`\expandafter expands one step`,
    job: r`\def\a{\b}\def\b{c}\out{\expandafter\string\a,\expandafter\expandafter\expandafter\string\a}`,
    writes: r`\b,c`,
  },
  {
    name: r`\noexpand holds for one look, and is not \relax to \ifx`,
    job: r`\def\a{x}\edef\b{\noexpand\a\a}\out{\meaning\b\expandafter\ifx\noexpand\a\relax Y\else N\fi}`,
    writes: r`macro:->\a xN`,
  },
  {
    name: r`\number and \romannumeral take any form of number`,
    job: r`\out{\number"FF,\number'17,\number-+-12,\number007,\romannumeral1994,\romannumeral-1.}`,
    writes: "255,15,12,7,mcmxciv,.",
  },
  {
    name: r`\string follows \escapechar`,
    job: r`\escapechar=33 \out{\string\a}\escapechar=-1 \out{\string\a\meaning\par}`,
    writes: "!a\napar",
  },
  {
    name: r`\string gives other characters, but for spaces`,
    job: r`\out{\expandafter\meaning\string a}\escapechar=32 \out{\expandafter\meaning\string\a}`,
    writes: "the character a\nblank space  a",
  },
  {
    name: r`\the refuses what has no value`,
    job: r`\out{\the a}`,
    writes: "0",
    shows: "! You can't use `the letter a' after \\the.",
  },
  {
    name: r`\fontname gives a size other than the design size`,
    job: r`\font\g=sample scaled500 \out{\fontname\f,\fontname\g,\fontname\nullfont}`,
    writes: "sample,sample at 8.0pt,nullfont",
  },
  {
    name: r`\jobname is the first file's name`,
    job: r`\out{\jobname}`,
    writes: "job",
  },
  {
    name: r`\input reads a file in the middle of a line`,
    job: r`\input part \out{after}`,
    files: { "part.tex": "\\out{inside}" },
    writes: "inside\nafter",
    shows: "(./part.tex)",
  },
  {
    name: r`\endinput lets the line finish`,
    job: r`\let\stop\endinput\input part`,
    files: { "part.tex": "\\stop\\out{same line}\n\\out{next line}" },
    writes: "same line",
    shows: "(./part.tex)",
  },
  {
    name: "an undefined name is dropped",
    job: r`\out{a\nothing b}`,
    writes: "ab",
    shows: "! Undefined control sequence.",
  },
  {
    name: "marks follow the pages",
    job: r`
      \output{\out{\topmark|\firstmark|\botmark}\setbox0\box255 \deadcycles=0 }
      \def\page#1{\hrule#1\penalty-10000 }\page{\mark{a}\mark{b}}\page{}\page{\mark{c}}`,
    writes: "|a|b\nb|b|b\nb|c|c",
  },
];
