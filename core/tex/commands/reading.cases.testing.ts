// Named cases for reading.ts, with the real engine's results.
import { type Case } from "../cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: r`\read takes a line, with its end as a space`,
    job: r`\openin1=data \read1 to\a \read1 to\b \out{[\a][\b]}`,
    files: { "data.tex": "one  \n  two%\n" },
    writes: "[one ][two]",
  },
  {
    name: r`\read goes on until braces balance`,
    job: r`\openin1=data \read1 to\a \out{\meaning\a}`,
    files: { "data.tex": "a{b\nc}d\ne\n" },
    writes: "macro:->a{b c}d ",
  },
  {
    name: "a closing brace too many drops the rest of the line",
    job: r`\openin1=data \read1 to\a \out{[\a]}`,
    files: { "data.tex": "a}b\n" },
    writes: "[a]",
  },
  {
    name: "the end is known only after an empty line has been read past it",
    job: r`\def\t{\read1 to\a \out{\meaning\a\ifeof1 end\fi}}\openin1=data \t\t`,
    files: { "data.tex": "a\n" },
    writes: "macro:->a \nmacro:->\\par end",
  },
  {
    name: "a file may not end within braces",
    job: r`\openin1=data \read1 to\a`,
    files: { "data.tex": "{a\n" },
    shows: r`
      Runaway definition?
      ->{a
      ! File ended within \read.`,
  },
  {
    name: r`\closein closes, and \openin starts afresh`,
    job: r`\openin1=data \read1 to\a \openin1=data \read1 to\a \closein1 \out{\a\ifeof1 closed\fi}`,
    files: { "data.tex": "a\nb\n" },
    writes: "a closed",
  },
  {
    name: "a missing file is no error",
    job: r`\openin1=nowhere \out{\ifeof1 missing\fi}`,
    writes: "missing",
  },
  {
    name: r`\read is local, and uses the categories of the moment`,
    job: r`\openin1=data {\catcode33=14 \global\read1 to\a \read1 to\b}\out{\a,\meaning\b}`,
    files: { "data.tex": "a!b\nc\n" },
    writes: "a,undefined",
  },
  {
    name: r`\read needs "to"`,
    job: r`\let\a\relax\openin1=data \read1\a \out{[\a]}`,
    files: { "data.tex": "a\n" },
    writes: "[a ]",
    shows: "! Missing `to' inserted.",
  },
  {
    name: "a bad stream number stands for 0",
    job: r`\openin16=data \out{\ifeof0 \else open\fi}`,
    files: { "data.tex": "a\n" },
    writes: "open",
    shows: "! Bad number (16).",
  },
  {
    name: "a file can be read once it is closed",
    job: r`\immediate\openout2=note \immediate\write2{kept}\immediate\closeout2 \openin1=note \read1 to\a \out{[\a]}`,
    writes: "[kept ]",
    shows: "\\openout2 = `note.tex'.",
  },
  {
    name: "the terminal cannot be read in nonstop mode",
    job: r`\read16 to\a \out{not reached}`,
    shows: "! Emergency stop.",
  },
];
