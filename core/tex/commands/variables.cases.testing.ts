// Named cases for variables.ts, with the real engine's results.
import { type Case } from "../cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: "units convert with TeX's rounding",
    job: r`\dimen0=1in \dimen1=-,5\dimen0 \dimen2=1.5truecm \out{\the\dimen0,\the\dimen1,\the\dimen2}`,
    writes: "72.26999pt,-36.135pt,42.67912pt",
  },
  {
    name: "every unit is known, in either case",
    job: r`\def\a#1{\dimen0=1#1\out{\the\dimen0}}\a{PC}\a{mm}\a{bp}\a{dd}\a{cc}\a{sp}`,
    writes: "12.0pt\n2.84526pt\n1.00374pt\n1.07pt\n12.8401pt\n0.00002pt",
  },
  {
    name: "pdfTeX has three more units",
    job: r`\out{\the\dimexpr2px,\the\dimexpr1nd,\the\dimexpr1nc}`,
    writes: "2.0075pt,1.06697pt,12.80373pt",
  },
  {
    name: "in a sum of glue the higher order wins",
    job: r`\skip0=1pt plus2fil minus3pt \advance\skip0 1pt plus1pt minus1fill \multiply\skip0 2 \out{\the\skip0}`,
    writes: "4.0pt plus 4.0fil minus 2.0fill",
  },
  {
    name: "glue gives a dimension, and a dimension a number",
    job: r`\skip0=1pt plus2pt \dimen0=-\skip0 \count0=\dimen0 \skip1=-\skip0 \out{\the\dimen0,\the\count0,\the\skip1}`,
    writes: "-1.0pt,-65536,-1.0pt plus -2.0pt",
  },
  {
    name: "shorthands name registers",
    job: r`
      \countdef\a=1 \dimendef\b=2 \skipdef\c=3 \muskipdef\d=4 \toksdef\e=5 \a=7 \advance\a by\a
      \out{\meaning\a\meaning\b\meaning\c\meaning\d\meaning\e=\the\count1}`,
    writes: r`\count1\dimen2\skip3\muskip4\toks5=14`,
  },
  {
    name: r`a shorthand is \relax while its number is read`,
    job: r`\def\a{2}\countdef\a=1\a=5 \out{\meaning\a=\the\a}`,
    writes: r`\count1=5`,
  },
  {
    name: r`\toks copies another list`,
    job: r`\toks1{a#}\toks2=\toks1 \toks1{}\everypar=\relax\toks2 \out{\the\everypar}`,
    writes: "a##",
  },
  {
    name: r`\muskip does not mix with other glue`,
    job: r`\muskip1=1mu plus2fill \advance\muskip1 2mu \skip1=\muskip1 \out{\the\muskip1,\the\skip1}`,
    writes: "3.0mu plus 2.0fill,3.0pt plus 2.0fill",
    shows: "! Incompatible glue units.",
  },
  {
    name: r`\divide rounds towards 0`,
    job: r`\count1=-7 \divide\count1 by2 \skip1=3sp plus1pt \divide\skip1 -2 \out{\the\count1,\the\skip1}`,
    writes: "-3,-0.00002pt plus -0.5pt",
  },
  {
    name: "an overflow leaves the register as it was",
    job: r`
      \count1=65536 \multiply\count1 32768 \divide\count1 0 \dimen1=8192pt \multiply\dimen1 2
      \out{\the\count1,\the\dimen1}`,
    writes: "65536,8192.0pt",
    shows: `
      ! Arithmetic overflow.
      ! Arithmetic overflow.
      ! Arithmetic overflow.`,
  },
  {
    name: r`\advance does not check for overflow`,
    job: r`\dimen1=16000pt \advance\dimen1\dimen1 \out{\the\dimen1}`,
    writes: "32000.0pt",
  },
  {
    name: "constants that are too large become the largest",
    job: r`\count1=2147483648 \dimen1=16384pt \out{\the\count1,\the\dimen1}`,
    writes: "2147483647,16383.99998pt",
    shows: `
      ! Number too big.
      ! Dimension too large.`,
  },
  {
    name: "a missing number is 0, and a missing unit pt",
    job: r`\count1=\relax\dimen1=2\relax\skip1=0pt plus1fillll \out{\the\count1,\the\dimen1,\the\skip1}`,
    writes: "0,2.0pt,0.0pt plus 1.0filll",
    shows: `
      ! Missing number, treated as zero.
      ! Illegal unit of measure (pt inserted).
      ! Illegal unit of measure (replaced by filll).`,
  },
  {
    name: "arithmetic needs a numeric variable",
    job: r`\advance\toks\multiply\relax`,
    shows: ["! You can't use `\\toks' after \\advance.", "! You can't use `\\relax' after \\multiply."].join("\n"),
  },
  {
    name: "e-TeX's high registers obey groups",
    job: r`{\count3000=5 \global\toks999{t}}\out{\the\count3000\the\toks999}`,
    writes: "0t",
  },
  {
    name: "Knuth's TeX has 256 registers",
    job: r`\count256=5 \out{\the\count0}`,
    options: { engine: "tex", etex: false, enc: false },
    writes: "5",
    shows: "! Bad register code (256).",
  },
];
