// Named cases for alignments.ts, with the real engine's results.
import { type Case } from "../cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: "a column is as wide as its widest entry, and a span widens the last",
    job: r`\setbox0\vbox{\tabskip1pt\halign{#&#\cr a&bbb\cr aa&b\cr\omit\span aaaaaaa\cr}}\out{\the\wd0}`,
    writes: "37.0pt",
  },
  {
    name: r`a template wraps its entry, unless \omit starts it`,
    job: r`\vshow{\halign{(#)\cr a\cr \omit b\cr}}`,
    shows: r`
      > \box0=
      \vbox(14.0+0.0)x15.0
      .\hbox(7.0+0.0)x15.0
      ..\glue(\tabskip) 0.0
      ..\hbox(7.0+0.0)x15.0
      ...\f (
      ...\f a
      ...\f )
      ..\glue(\tabskip) 0.0
      .\glue(\lineskip) 0.0
      .\hbox(7.0+0.0)x15.0
      ..\glue(\tabskip) 0.0
      ..\hbox(7.0+0.0)x15.0
      ...\f b
      ..\glue(\tabskip) 0.0`,
  },
  {
    name: r`\tabskip is taken from the preamble, and stretches to the size`,
    job: r`\vshow{\halign to20pt{\tabskip0pt plus1fil#&#\tabskip2pt\cr a&b\cr}}`,
    shows: r`
      > \box0=
      \vbox(7.0+0.0)x20.0
      .\hbox(7.0+0.0)x20.0, glue set 8.0fil
      ..\glue(\tabskip) 0.0
      ..\hbox(7.0+0.0)x5.0
      ...\f a
      ..\glue(\tabskip) 0.0 plus 1.0fil
      ..\hbox(7.0+0.0)x5.0
      ...\f b
      ..\glue(\tabskip) 2.0`,
  },
  {
    name: r`\noalign goes between rows, and its rule runs to the full width`,
    job: r`\vshow{\halign{#\cr aa\cr\noalign{\hrule\kern1pt}}}`,
    shows: r`
      > \box0=
      \vbox(8.4+0.0)x10.0
      .\hbox(7.0+0.0)x10.0
      ..\glue(\tabskip) 0.0
      ..\hbox(7.0+0.0)x10.0
      ...\f a
      ...\f a
      ..\glue(\tabskip) 0.0
      .\rule(0.4+0.0)x10.0
      .\kern 1.0`,
  },
  {
    name: r`\crcr does nothing after \cr`,
    job: r`\vshow{\halign{#\cr a\cr\crcr b\crcr}}`,
    shows: r`
      > \box0=
      \vbox(14.0+0.0)x5.0
      .\hbox(7.0+0.0)x5.0
      ..\glue(\tabskip) 0.0
      ..\hbox(7.0+0.0)x5.0
      ...\f a
      ..\glue(\tabskip) 0.0
      .\glue(\lineskip) 0.0
      .\hbox(7.0+0.0)x5.0
      ..\glue(\tabskip) 0.0
      ..\hbox(7.0+0.0)x5.0
      ...\f b
      ..\glue(\tabskip) 0.0`,
  },
  {
    name: r`\everycr follows the preamble and each row`,
    job: r`\everycr{\noalign{\out{row}}}\setbox0\vbox{\halign{#\cr a\cr b\crcr\crcr}}`,
    writes: "row\nrow\nrow",
  },
  {
    name: "&& repeats the rest of the preamble",
    job: r`\setbox0\vbox{\halign{\out{1}#&&\out{2}#&\out{3}#\cr &&&&\cr}}`,
    writes: "1\n2\n3\n2\n3",
  },
  {
    name: r`\span in a preamble expands the next token`,
    job: r`\def\a{\out{old}}\setbox0\vbox{\halign{\span\a\a#\cr\noalign{\gdef\a{\out{new}}}\cr}}`,
    writes: "old\nnew",
  },
  {
    name: "an entry is a group",
    job: r`\setbox0\vbox{\halign{#&#\cr\count1=5 &\out{\the\count1}\cr}}`,
    writes: "0",
  },
  {
    name: "braces hide a tab from the alignment",
    job: r`\def\a#1{\out{#1}}\setbox0\vbox{\halign{#\cr\relax\a{x&y}\cr}}`,
    writes: "x&y",
  },
  {
    name: r`\valign makes columns`,
    job: r`\hshow{\valign{#\vfil&#\cr\hrule height2pt&\hrule\cr\hrule height5pt\cr}}`,
    shows: r`
      > \box0=
      \hbox(5.4+0.0)x0.0
      .\vbox(5.4+0.0)x0.0
      ..\glue(\tabskip) 0.0
      ..\vbox(5.0+0.0)x0.0, glue set 3.0fil
      ...\rule(2.0+0.0)x*
      ...\glue 0.0 plus 1.0fil
      ..\glue(\tabskip) 0.0
      ..\vbox(0.4+0.0)x0.0
      ...\rule(0.4+0.0)x*
      ..\glue(\tabskip) 0.0
      .\vbox(5.4+0.0)x0.0
      ..\glue(\tabskip) 0.0
      ..\vbox(5.0+0.0)x0.0
      ...\rule(5.0+0.0)x*
      ...\glue 0.0 plus 1.0fil
      ..\glue(\tabskip) 0.0`,
  },
  {
    name: "an alignment can be a display",
    job: r`\mathfonts\vshow{\abovedisplayskip1pt \noindent$$\displayindent3pt\halign{#\cr a\cr}$$}`,
    shows: r`
      > \box0=
      \vbox(8.0+0.0)x8.0
      .\penalty 0
      .\glue(\abovedisplayskip) 1.0
      .\hbox(7.0+0.0)x5.0, shifted 3.0, display
      ..\glue(\tabskip) 0.0
      ..\hbox(7.0+0.0)x5.0
      ...\f a
      ..\glue(\tabskip) 0.0
      .\penalty 0
      .\glue(\belowdisplayskip) 0.0`,
  },
  {
    name: "a tab too many ends the row",
    job: r`\setbox0\vbox{\halign{#\cr a&b\cr}}\out{\the\ht0}`,
    writes: "14.0pt",
    shows: r`! Extra alignment tab has been changed to \cr.`,
  },
  {
    name: "a template needs exactly one #",
    job: r`\setbox0\vbox{\halign{a&##\cr}}`,
    shows: `
      ! Missing # inserted in alignment preamble.
      ! Only one # is allowed per tab.`,
  },
  {
    name: "alignment commands are refused elsewhere",
    job: r`&\span\cr\crcr\noalign\omit`,
    shows: r`
      ! Misplaced alignment tab character &.
      ! Misplaced \span.
      ! Misplaced \cr.
      ! Misplaced \crcr.
      ! Misplaced \noalign.
      ! Misplaced \omit.`,
  },
  {
    name: r`an open brace is closed before \cr`,
    job: r`\setbox0\vbox{\halign{#\cr{\cr}}`,
    shows: "! Missing } inserted.",
  },
];
