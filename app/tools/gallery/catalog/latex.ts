import { tex, type Example } from "../example.ts";

const PDFLATEX = {
  settings: { engine: "pdflatex", format: "texlive", passes: 2 },
  needs: "LaTeX and the Latin Modern fonts",
  table: "characters",
} as const;

export const LATEX: readonly Example[] = [
  {
    ...PDFLATEX,
    id: "latex-wrong-code-page",
    title: "š comes out as ą",
    keywords: "guide inputenc cp1250 latin2 ISO 8859-2 Czech contents",
    encodings: { "job.tex": "iso8859-2" },
    output: "job.toc",
    look: tex`No error, and most letters are right, but the Typeset tab has “Přílią”. The journey shows why: the file is in ISO 8859-2, where B9 is š, and cp1250.def declares B9 as \k a.`,
    follow: "š",
    shows: tex`li\k a`,
    experiment: {
      text: "Tell inputenc the encoding that the file really has.",
      replace: ["[cp1250]", "[latin2]"],
      shows: tex`li\v s`,
    },
  },
  {
    ...PDFLATEX,
    id: "latex-undeclared-character",
    title: "“Unicode character not set up for use with LaTeX”",
    keywords: tex`minus U+2212 pasted \DeclareUnicodeCharacter utf8`,
    look: "LaTeX knows only the characters that something has declared. The Characters table lists them, and puts this minus sign first because nothing does.",
    follow: "−",
    shows: "Unicode character − (U+2212)",
    experiment: {
      text: "Declare what the character stands for.",
      replace: ["% The sign was pasted from a spreadsheet.", tex`\DeclareUnicodeCharacter{2212}{\textminus}`],
      shows: "ts1lmr.fd)",
    },
  },
  {
    ...PDFLATEX,
    id: "latex-built-accents",
    title: "Accented words are not hyphenated, and copy badly",
    keywords: tex`fontenc OT1 T1 \accent German umlaut search PDF`,
    look: "OT1 has no ö, so LaTeX puts an accent over an o. Such a word is not hyphenated, and the PDF tab shows that it is copied as two characters.",
    follow: "ößenänderung\n",
    shows: "Gr^^?o^^Yen^^?anderung",
    experiment: {
      text: "Use T1, whose fonts have each accented letter as one glyph.",
      replace: ["[OT1]", "[T1]"],
      shows: tex`\T1/lmr/m/n/10 Gr<F6><FF>e`,
    },
  },
  {
    ...PDFLATEX,
    id: "latex-bookmark",
    title: "The heading is right and its bookmark is not",
    keywords: "hyperref PDF outline unicode PDFDocEncoding title author Czech",
    output: "job.out",
    look: "Open the PDF tab. The bookmarks get the bytes of UTF-8, and a viewer reads each of them as a character of PDFDocEncoding.",
    follow: "ři",
    shows: "{Řeřicha}",
    experiment: {
      text: "Let hyperref write UTF-16, which starts with a byte order mark, and look at the PDF tab again.",
      replace: ["unicode=false", "unicode=true"],
      shows: tex`{\376\377\001\130\000e\001\131`,
    },
  },
];
