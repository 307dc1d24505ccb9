// Named cases for eptex.ts and page-size.ts, with the real engine's results.
import { type Case } from "../../tex/cases.testing.ts";

const r = String.raw;

const options = { engine: "eptex", enc: false } as const;

export const CASES: Case[] = [
  {
    name: r`\suppresslongerror lets \par into any argument`,
    job: r`\def\a#1{\out{(#1)}}\def\b#1.{\out{(#1)}}\suppresslongerror=1 \a\par\a{x\par}\b\par.\suppresslongerror=0 \a\par`,
    options,
    writes: r`
      (\par )
      (x\par )
      (\par )`,
    shows: r`
      Runaway argument?
      ! Paragraph ended before \a was complete.`,
  },
  {
    name: r`\suppressoutererror allows outer macros, and the end of a file, anywhere`,
    job: r`
      \outer\def\o{o}\suppressoutererror=1 \def\a{\o}\iffalse\o\fi\edef\b{\input part }\out{\a\b}
      \suppressoutererror=0 \iffalse\o\fi`,
    files: { "part.tex": "p" },
    options,
    writes: "op ",
    shows: r`
      (./part.tex)
      ! Incomplete \iffalse; all text was ignored after line 9.
      ! Extra \fi.
      [0]`,
  },
  {
    name: r`\suppressmathparerror ignores \par in a formula`,
    job: r`
      \mathfonts\suppressmathparerror=1 \setbox0\hbox{$a\par a$}\out{\the\wd0}\setbox0\vbox{$$a$\par$}
      \suppressmathparerror=0 \setbox0\hbox{$a\par}`,
    options,
    writes: "10.0pt",
    shows: "! Missing $ inserted.",
  },
  {
    name: r`\vadjust pre goes before its line`,
    job: r`\showboxdepth=1 \vshow{a\vadjust pre{\kern1pt}\vadjust{\kern2pt}}`,
    options,
    shows: r`
      > \box0=
      \vbox(10.0+0.0)x100.0, yoko direction
      .\kern 1.0
      .\hbox(7.0+0.0)x100.0, glue set 95.0fil []
      .\kern 2.0`,
  },
  {
    name: "of a code in EUC-JP, only the last two bytes must be a character",
    job: r`\out{\the\kcatcode"1A4A2}\chardef\a="1A4A2 \out{\meaning\a}\chardef\a="1FF01`,
    options,
    writes: r`
      18
      \char"1A4A2`,
    shows: "! Bad character code (130817).",
  },
  {
    name: r`\Uchar makes an 8-bit token of a large code that prints as one byte`,
    until: 2023,
    job: r`\out{\expandafter\meaning\Uchar"1000041}`,
    options: { engine: "euptex", enc: false },
    writes: "the character A",
  },
  {
    name: "tracing shows the spacing switches as fonts",
    job: r`\tracingassigns=1 \autospacing\autoxspacing\disablecjktoken`,
    options: { engine: "euptex", enc: false },
    shows: r`
      {into \tracingassigns=1}
      {changing \scriptscriptfont258=\nullfont}
      {into \scriptscriptfont258=\f}
      {changing \scriptscriptfont259=\nullfont}
      {into \scriptscriptfont259=\f}
      {changing \scriptscriptfont260=\nullfont}
      {into \scriptscriptfont260=\f}`,
  },
  {
    name: "a papersize special sets the page's size when it is shipped",
    job: r`
      \def\try#1{\shipout\hbox{\special{papersize=#1}\pdfsavepos}%
        \out{\the\pdfpagewidth,\the\pdfpageheight,\the\pdflastypos}}
      \try{210mm,297mm}\try{1.5in,.25pc}\try{1truein,2in}\try{1in, 2in}\try{3bp,4dd }\try{5cc,0sp}\try{7,8}\try{7,8pt}
      \mag=1200 \try{182mm,257.3mm}
      \readpapersizespecial=0 \try{1pt,2pt}`,
    options,
    writes: r`
      597.50787pt,845.04684pt,50644704
      108.405pt,3.0pt,-4539678
      108.405pt,3.0pt,-4539678
      108.405pt,3.0pt,-4539678
      108.405pt,3.0pt,-4539678
      64.20052pt,0.0pt,-4736286
      64.20052pt,0.0pt,4736286
      0.0001pt,8.0pt,-4211998
      431.53343pt,610.07448pt,35245555
      431.53343pt,610.07448pt,35245555`,
    shows: r`
      [0] [0] [0] [0] [0] [0] [0] [0] [0] [0] )
      ! Incompatible magnification (1200);
       the previous value will be retained (1000).`,
  },
];
