// Named cases for what the Japanese engines have gained since 2022, with the results of Debian 12's and 13's.
import { inJapanese } from "./setting/japanese-cases.testing.ts";

const r = String.raw;

export const CASES = inJapanese([
  {
    name: "e-upTeX of 2022 tells its version",
    since: 2022,
    until: 2022,
    job: r`\out{\the\ptexversion.\the\ptexminorversion\ptexrevision}\out{\the\epTeXversion}\out{\the\uptexversion\uptexrevision}`,
    writes: r`
      4.0.0
      220214
      1.28`,
  },
  {
    name: "e-upTeX of 2024 tells its version",
    since: 2024,
    until: 2024,
    job: r`\out{\the\ptexversion.\the\ptexminorversion\ptexrevision}\out{\the\epTeXversion}\out{\the\uptexversion\uptexrevision}`,
    writes: r`
      4.1.1
      230214
      1.30`,
  },
  {
    name: "in 2022, the later primitives are undefined",
    until: 2022,
    job: r`\out{\meaning\tojis, \meaning\ptexfontname, \meaning\ptextracingfonts}`,
    writes: "undefined, undefined, undefined",
  },
  {
    name: "ptex runs e-upTeX in EUC-JP, in compatibility mode",
    since: 2024,
    until: 2024,
    options: { engine: "ptex", etex: false },
    job: r`\out{\the\uptexversion, \meaning\eTeXversion, \number${"`"}あ, \the\kcatcode${"`"}A}`,
    writes: "1, undefined, 42146, 18",
  },
  {
    name: "eptex keeps the category with a token, as upTeX does",
    since: 2024,
    options: { engine: "eptex" },
    job: r`\def\a{あ}\kcatcode${"`"}あ=18 \out{\expandafter\ifcat\a あsame\else other\fi}`,
    writes: "other",
  },
  {
    name: r`\tojis gives the JIS code, or -1`,
    since: 2023,
    job: r`\out{\tojis${"`"}あ, \tojis${"`"}A, \tojis${"`"}髙, \tojis-1}`,
    writes: "9250, -1, -1, -1",
  },
  {
    name: r`\ptexfontname and \ptextracingfonts tell a font's size, direction and encoding`,
    since: 2023,
    job: r`
      \jfont in jis\a=flat at 5pt \font in ucs \b=upright at 6pt \font in jis\c=sample at 7pt \jfont in ucs\d=flat at 5pt
      \out{\ptexfontname\a, \ptexfontname\b, \ptexfontname\c, \ptexfontname\d, \ptexfontname\j}
      \ptextracingfonts=1 \hshow{\a あ\f a}\ptextracingfonts=2 \hshow{\a あ\c a}`,
    writes: "flat@5.0pt/YOKO+JIS, upright@6.0pt/TATE+Unicode, sample@7.0pt, flat@5.0pt/YOKO+JIS, flat/YOKO",
    shows: r`
      > \box0=
      \hbox(7.0+1.25)x12.0, yoko direction
      .\displace 0.0
      .\d (flat@5.0pt) あ
      .\glue(\xkanjiskip) 2.0
      .\f (sample) a
      > \box0=
      \hbox(3.75+1.25)x9.1875, yoko direction
      .\displace 0.0
      .\d (flat@5.0pt/YOKO+JIS) あ
      .\glue(\xkanjiskip) 2.0
      .\c (sample@7.0pt) a`,
  },
  {
    name: "an unknown font encoding is an error",
    since: 2023,
    job: r`\font in \a=sample \out{\fontname\a}`,
    writes: "sample",
    shows: "! Unknown TFM encoding.",
  },
  {
    name: "a JFM in JIS serves upTeX, and a character outside JIS is reported as it is shipped",
    since: 2023,
    job: r`
      \jfont in jis\a=flat at 10.001pt \a \tracinglostchars=1 \hshow{あ、「}\shipout\hbox{あ髙}
      \tracinglostchars=3 \shipout\hbox{髙}`,
    shows: r`
      > \box0=
      \hbox(7.50075+2.50024)x32.00302, yoko direction
      .\displace 0.0
      .\a あ
      .\a 、
      .\a 「
      [0
      Character 髙 ("9AD9) cannot be typeset in JIS-encoded JFM flat,
      so I use .notdef glyph instead.
      ] [0
      ! Character 髙 ("9AD9) cannot be typeset in JIS-encoded JFM flat,
        so I use .notdef glyph instead.
      ]`,
  },
  {
    name: "a JFM in Unicode serves pTeX's internal code",
    since: 2023,
    options: { engine: "eptex" },
    job: r`\jfont in ucs\a=flat at 10.001pt \a \shipout\hbox{あ}`,
    shows: "[0]",
    ships: r`
      page 0
      あ at 0,7.5`,
  },
  {
    name: "the inhibit table holds more than 256 characters",
    since: 2023,
    job: r`
      \count1="4E00 \def\a{\inhibitxspcode\count1=1 \advance\count1 1
      \ifnum\count1<"4F2C \expandafter\a\fi}\a \out{\the\inhibitxspcode"4F2B}
      \tracingassigns=1 \inhibitxspcode${"`"}あ=2 \tracingassigns=0`,
    writes: "1",
    shows: r`
      {into \tracingassigns=1}
      {changing inhibitxspcode table 2, type=both, code=0}
      {into inhibitxspcode table 2, type=after, code=12354}
      {changing \tracingassigns=1}`,
  },
  {
    name: r`\inhibitxspcode counts for a character at the end of a box`,
    since: 2023,
    job: r`\autoxspacing\xkanjiskip=1pt \inhibitxspcode${"`"}あ=0 \hshow{\hbox{あ}a}`,
    shows: r`
      > \box0=
      \hbox(7.5+2.5)x15.0, yoko direction
      .\hbox(7.5+2.5)x10.0, yoko direction
      ..\displace 0.0
      ..\j あ
      .\displace 0.0
      .\f a`,
  },
  {
    name: "a kanji that is given by number can be a widow",
    since: 2023,
    job: r`\jcharwidowpenalty=500 \setbox0\vbox{\noindent あいうえおか\char${"`"}漢\par\setbox0\lastbox\global\setbox1\box0}\showbox1`,
    shows: r`
      > \box1=
      \hbox(7.5+2.5)x100.0, glue set 24.0fil, yoko direction
      .\displace 0.0
      .\j あ
      .\j い
      .\j う
      .\j え
      .\j お
      .\j か
      .\penalty 500(for \jcharwidowpenalty)
      .\glue(\kanjiskip) 1.0
      .\j 漢
      .\penalty 10000
      .\glue(\parfillskip) 0.0 plus 1.0fil
      .\glue(\rightskip) 0.0`,
  },
  {
    name: r`\kchar works in a formula`,
    since: 2024,
    job: r`\mathfonts \family4\j\j\j \jfam=4 \hshow{$\kchar${"`"}あ x^\kchar${"`"}い \kchar"D7$}`,
    shows: r`
      > \box0=
      \hbox(11.5+2.5)x37.0, yoko direction
      .\displace 0.0
      .\mathon
      .\j あ
      .\glue(\xkanjiskip) 2.0
      .\f x
      .\hbox(7.5+2.5)x10.0, shifted -4.0
      ..\j い
      .\j ×
      .\mathoff`,
  },
  {
    name: r`\unhbox sets \lastnodechar`,
    since: 2024,
    job: r`\setbox1\hbox{あ、}\setbox0\hbox{い\unhbox1 \xdef\a{\the\lastnodechar}}\out{\a}`,
    writes: "12289",
  },
  {
    name: "upTeX's codes end at 24 bits",
    since: 2024,
    until: 2024,
    job: r`\chardef\a="FFFFFF \chardef\b="1000000 \out{\meaning\a, \meaning\b}`,
    writes: r`\char"FFFFFF, \char"0`,
    shows: "! Bad character code (16777216).",
  },
  {
    name: "upTeX knows the blocks of Unicode 15.1",
    since: 2024,
    until: 2024,
    job: r`
      \def\a#1{\out{\the\kcatcode"#1}}\a{2FF0}\a{2EBF0}\a{31350}\a{323B0}
      \kcatcode"2EBF0=17 \a{2EBEF}\tracingassigns=1 \kcatcode"1F600=16 \tracingassigns=0`,
    writes: r`
      18
      16
      16
      18
      16`,
    shows: r`
      {into \tracingassigns=1}
      {changing \kcatcode305=18}
      {into \kcatcode305=16}
      {changing \tracingassigns=1}`,
  },
  {
    name: "a late special has a subtype of its own",
    since: 2023,
    job: r`
      \def\a#1{\setbox0\hbox{#1\xdef\b{\the\lastnodesubtype}}\out{\b}}
      \a{\special{}}\a{\special shipout{}}\a{\setlanguage1 }\a{\pdfsavepos}`,
    writes: r`
      3
      4
      5
      8`,
  },
]);
