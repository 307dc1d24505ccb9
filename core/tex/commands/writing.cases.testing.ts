// Named cases for writing.ts, with the real engine's results.
import { type Case } from "../cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: r`a \write waits for its page, and expands then`,
    job: r`\vsize=9pt \count0=1 \hrule\write1{page \the\count0}\count0=2 \out{now}`,
    writes: "now\npage 2",
    shows: "[2]",
  },
  {
    name: r`\openout and \closeout wait for their page too`,
    job: r`\shipout\hbox{\openout2=note \write2{a}\closeout2 \write2{b}}\openin1=note \read1 to\a \out{[\a]}`,
    writes: "[a ]",
    shows: "[0\n\\openout2 = `note.tex'.\nb\n]",
  },
  {
    name: "a copied box writes each time, and leaders never",
    job: r`\setbox1\hbox to1pt{\write1{x}}\shipout\hbox{\copy1\copy1\leaders\copy1\hskip5pt}`,
    writes: "x\nx",
    shows: "[0]",
  },
  {
    name: "a closed stream goes to the terminal, and a negative one to the log",
    job: r`\immediate\write5{closed}\immediate\write99{high}\immediate\write-1{log}`,
    shows: "closed\nhigh",
  },
  {
    name: "whatsits show their streams and texts",
    job: r`\hshow{\openout3=a.b \write3{\a#}\write-1{}\write99{}\closeout3 \special{\space x}}`,
    shows: r`
      > \box0=
      \hbox(0.0+0.0)x0.0
      .\openout3=a.b
      .\write3{\a ##}
      .\write-{}
      .\write*{}
      .\closeout3
      .\special{ x}`,
  },
  {
    name: r`\write doubles # and puts a space after a word`,
    job: r`\out{#\relax\/\noexpand\a1}`,
    writes: r`##\relax \/\a 1`,
  },
  {
    name: r`\newlinechar breaks lines, and other controls get ^^`,
    job: r`\newlinechar=33 \out{a!b^^01^^80}\message{c!d}`,
    writes: "a\nb^^A^^80",
    shows: "c\nd",
  },
  {
    name: "-8bit prints high bytes as they are",
    job: r`\out{^^e8}`,
    options: { eightBit: true },
    writes: "\xe8",
  },
  {
    name: r`a \write whose braces do not balance is cut`,
    job: r`\out{a\iffalse{\fi}b}`,
    writes: "a",
    shows: "! Unbalanced write command.",
  },
  {
    name: r`\immediate does nothing before other commands`,
    job: r`\immediate\count1=3 \out{\the\count1}`,
    writes: "3",
  },
  {
    name: r`\openout needs a stream below 16`,
    job: r`\hshow{\openout16=a }`,
    shows: r`
      ! Bad number (16).
      > \box0=
      \hbox(0.0+0.0)x0.0
      .\openout0=a`,
  },
  {
    name: r`\special expands at once, and keeps its place`,
    job: r`\def\a{old}\shipout\hbox{x\special{\a}\def\a{new}\raise2pt\hbox{\special{\a}}}`,
    shows: "[0]",
    ships: "page 0\nx at 0,7\nspecial {old} at 5,7\nspecial {new} at 5,5",
  },
  {
    name: "messages share a line while they fit",
    job: r`\message{a}\message{b}\message{${"c".repeat(70)}}`,
    shows: `
      a b
      cccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccc`,
  },
  {
    name: r`\errmessage expands its text, and the job goes on`,
    job: r`\def\a{wrong}\errhelp{Try again}\errmessage{Quite \a}\out{on}`,
    writes: "on",
    shows: "! Quite wrong.",
  },
];
