import type { Example } from "../example.ts";

const IN_CONVERTER = { converter: true, output: "job.out" } as const;

/** Each job does with an encTeX table what the Converter does with the `.enc` file. */
export const ENC_FILES: readonly Example[] = [
  {
    id: "enc-single-byte",
    title: "Type S: one byte a character",
    keywords: "Tcl single-byte code page chess fallback",
    files: ["chess.enc", "sample.txt"],
    ...IN_CONVERTER,
    look: "chess.enc is one page of 256 code points, with the chess pieces from byte 80 on. The Converter takes sample.txt through it, and job.tex gets the same bytes with three records.",
    follow: "♕d1",
    shows: "<81>d1 takes <85>d7",
    experiment: {
      text: "Let the king take the pawn. Then type a character that the page lacks, and see the Converter fall back on a question mark.",
      file: "sample.txt",
      replace: ["♕d1", "♔e8"],
      shows: "<80>e8 takes <85>d7",
    },
  },
  {
    id: "enc-double-byte",
    title: "Type D: always two bytes",
    keywords: "Tcl double-byte pages Greek",
    files: ["grid.enc", "sample.txt"],
    ...IN_CONVERTER,
    look: "In grid.enc the first byte chooses a page, 41 or 42, and the second a cell. In the Converter, set the destination size to 3: each call takes one character and answers NOSPACE if more are waiting, since none is ever split.",
    follow: "αβγб",
    shows: "A1A2A3B2",
    experiment: {
      text: "Reverse the sample. Then try a space in the Converter: without a page 00, not even ASCII has a code.",
      file: "sample.txt",
      replace: ["αβγб", "бγβα"],
      shows: "B2A3A2A1",
    },
  },
  {
    id: "enc-multi-byte",
    title: "Type M: one byte or two",
    keywords: "Tcl multi-byte lead byte Shift JIS accent",
    files: ["deadkey.enc", "sample.txt"],
    ...IN_CONVERTER,
    look: "A byte that has a page of its own is a lead byte. deadkey.enc has pages for the slash and the colon, so these take the next byte with them, and all other bytes stand alone.",
    follow: "öt",
    shows: ":ot k/av/e",
    experiment: {
      text: "Add a word. Then swap the encodings in the Converter, and give it the text kávé in chunks of 2: a chunk that ends on a lead byte gives MULTIBYTE.",
      file: "sample.txt",
      replace: ["kávé", "kávé és tea"],
      shows: ":ot k/av/e /es tea",
    },
  },
  {
    id: "enc-escape",
    title: "Type E: escape sequences switch tables",
    keywords: "Tcl escape ISO 2022 shift state",
    files: ["shifting.enc", "grid.enc", "sample.txt"],
    ...IN_CONVERTER,
    look: "shifting.enc names two tables and the bytes that select each. The Converter remembers which is in use, and writes <A1A2A3> for the whole run. An encTeX table has no such state, and must shift for every letter.",
    follow: "αβγ here",
    shows: "angles <A1><A2><A3> here",
    experiment: {
      text: "Put commas between the letters. Now the Converter has to shift as often as the job does.",
      file: "sample.txt",
      replace: ["αβγ", "α, β, γ"],
      shows: "angles <A1>, <A2>, <A3> here",
    },
  },
];
