const r = String.raw;

/** A name, a job's text, and what it writes. The live tests check the last against the real engine too. */
export type Case = readonly [name: string, text: string, written: string];

export const LANGUAGE_CASES: Case[] = [
  ["delimited arguments", r`\def\a#1ab#2.{[#1|#2]}\out{\a aaab{x}.\a{a}bab{x}y.}`, "[aa|x][{a}b|{x}y]"],
  ["a brace as delimiter", r`\def\a#1#{(#1)}\out{\a x{y}}`, "(x){y}"],
  ["^^ forms, in names too", r`\def\^^61b{ok}\out{\ab.^^41^^:^^5e^41}`, "ok.AzA"],
  [
    "\\expandafter and \\csname",
    r`\expandafter\def\csname a b\endcsname{1}\out{\csname a\space b\endcsname\expandafter\meaning\csname new\endcsname}`,
    r`1\relax`,
  ],
  [
    "\\noexpand in \\edef and \\ifx",
    r`\def\a{x}\edef\b{\noexpand\a\a}\out{\meaning\b\expandafter\ifx\noexpand\a\relax Y\else N\fi}`,
    r`macro:->\a xN`,
  ],
  ["\\futurelet", r`\def\b{\out{\meaning\next}}\futurelet\next\b\relax`, r`\relax`],
  ["\\ifcase", r`\out{\ifcase2 a\or b\or c\else d\fi\ifcase-1 a\or b\else d\fi}`, "cd"],
  ["\\if and \\ifcat", r`\let\x=a\out{\if\x aY\fi\ifcat1aY\else N\fi\if\relax\par Y\fi}`, "YNY"],
  ["numbers", r`\out{\number"FF,\number'17,\number-+-12,\romannumeral1994}`, "255,15,12,mcmxciv"],
  [
    "units",
    r`\dimen0=1in \dimen1=-,5\dimen0 \dimen2=1.5truecm \out{\the\dimen0,\the\dimen1,\the\dimen2}`,
    "72.26999pt,-36.135pt,42.67912pt",
  ],
  ["pdfTeX's units", r`\out{\the\dimexpr2px,\the\dimexpr1nd,\the\dimexpr1nc}`, "2.0075pt,1.06697pt,12.80373pt"],
  [
    "glue arithmetic",
    r`\skip0=1pt plus2fil minus3pt \advance\skip0 1pt plus1pt minus1fill \multiply\skip0 2 \out{\the\skip0}`,
    "4.0pt plus 4.0fil minus 2.0fill",
  ],
  ["groups", r`\count1=1 {\count1=2 \global\count2=3 \aftergroup\out}{\the\count1,\the\count2}`, "1,3"],
  ["\\afterassignment", r`\afterassignment\out\count1=7{\the\count1}`, "7"],
  ["\\uppercase", r`\uccode49=50 \uppercase{\out{a1\noexpand\a}}`, r`A2\a `],
  [
    "expressions round",
    r`\out{\the\numexpr(7+2)*3/2\relax,\the\dimexpr1pt*7/2-1sp\relax,\the\numexpr-7/2\relax}`,
    "14,3.49998pt,-4",
  ],
  [
    "\\protected and \\unexpanded",
    r`\protected\def\a{x}\def\b{y}\out{\a\unexpanded{\b}\b\detokenize{#\b}}`,
    r`\a \b y##\b `,
  ],
  ["\\scantokens and \\everyeof", r`\everyeof{\noexpand}\edef\a{\scantokens{a\space}}\out{\meaning\a}`, "macro:->a "],
  [
    "more names than the table first had room for",
    r`\def\a{\advance\count1 1 \expandafter\edef\csname n\the\count1\endcsname{\the\count1}\ifnum\count1<9000 \expandafter\a\fi}\a\out{\csname n7\endcsname,\csname n8999\endcsname}`,
    "7,8999",
  ],
  ["high registers", r`{\count3000=5 \global\toks999{t}}\out{\the\count3000\the\toks999}`, "0t"],
];

const FONT = r`\font\f=test \f \hbadness=10000 \vbadness=10000 \hyphenchar\f=45 `;

export const TYPESETTING_CASES: Case[] = [
  ["ligatures and kerns", r`${FONT}\setbox0\hbox{fiAV a}\out{\the\wd0,\the\ht0}`, "21.99998pt,6.99998pt"],
  ["badness", r`${FONT}\setbox0\hbox spread1pt{a b}\out{\the\badness}`, "12"],
  [
    "line breaking",
    r`${FONT}\hsize=24pt \parfillskip=0pt plus1fil \setbox0\vbox{aa bb cc dd ee\par\count1=\prevgraf\out{\the\count1}}`,
    "3",
  ],
  [
    "hyphenation",
    r`\patterns{a1b}${FONT}\hsize=15pt \pretolerance=-1 \parfillskip=0pt plus1fil \setbox0\vbox{\hskip0pt aabb\par\count1=\prevgraf\out{\the\count1}}`,
    "2",
  ],
  [
    "alignment",
    r`${FONT}\setbox0\vbox{\tabskip1pt\halign{#&#\cr a&bbb\cr aa&b\cr\omit\span aaaaaaa\cr}}\out{\the\wd0}`,
    "37.0pt",
  ],
  [
    "\\vsplit and marks",
    r`\setbox0\vbox{\mark{a}\hrule height5pt\mark{b}\penalty0\hrule height9pt}\vbadness=10000 \setbox1\vsplit0 to6pt \out{\splitbotmark\the\ht0}`,
    "b9.0pt",
  ],
  [
    "a fraction",
    r`${FONT}\textfont1\f\scriptfont1\f\textfont2\f\scriptfont2\f\scriptscriptfont2\f\textfont3\f\scriptfont3\f\scriptscriptfont3\f\setbox0\hbox{$a\over bb$}\out{\the\wd0,\the\ht0}`,
    "10.0pt,9.49998pt",
  ],
  [
    "a write waits for its page",
    r`\vsize=9pt \count0=1 \hrule\write1{page \the\count0}\count0=2 \out{now}`,
    "now\npage 2",
  ],
];

const TABLE = r`\mubyte ^^e8 ^^c4^^8d\endmubyte \mubyte\dash ^^e2^^80^^93\endmubyte \def\dash{--}\mubytein=1 `;

export const ENCTEX_CASES: Case[] = [
  ["no output conversion", r`${TABLE}\out{č–}`, "^^e8--"],
  ["bytes only", r`${TABLE}\mubyteout=1 \out{č\noexpand–}`, "\xc4\x8d\\dash "],
  ["control sequences too", r`${TABLE}\mubyteout=3 \out{č–\noconvert č\noconvert–}`, "\xc4\x8d\xe2\x80\x93^^e8\\dash "],
  ["the longest record", r`\mubyte x Q\endmubyte\mubyte y QRS\endmubyte\mubytein=1 \out{QRQRS}`, "xRy"],
  ["clearing by first byte", r`${TABLE}\mubyte ^^c4^^c4\endmubyte \out{č}`, "^^c4^^8d"],
  ["an inserted sequence", r`\def\i{!}\mubyte x R\endmubyte\mubyte\i #2 Q\endmubyte\mubytein=1 \out{QRR}`, "!QRx"],
  ["a backslash before a converted sequence", r`${TABLE}\out{\–}`, "----"],
  ["converted letters in a name", r`${TABLE}\catcode232=11 \def\ač{ok}\out{\a^^e8}`, "ok"],
  ["xord from the next line", `${r`\xordcode81=90 \out{Q}`}\n${r`\out{Q}`}`, "Q\nZ"],
  [
    "a deferred write keeps its level",
    r`${TABLE}\shipout\hbox{\mubyteout=1 \write1{č}\mubyteout=0 \write1{č}}`,
    "\xc4\x8d\n^^e8",
  ],
];
