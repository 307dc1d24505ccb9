// Named cases for escapes.ts, with the real engine's results.
import { type Case } from "../../tex/cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: r`\pdfescapestring uses octal and backslashes`,
    job: r`\out{\pdfescapestring{(a) \relax^^e8}}`,
    writes: r`\(a\)\040\\relax\040\350`,
  },
  {
    name: r`\pdfescapename uses hexadecimal, and drops a null`,
    job: r`\catcode0=12 \out{\pdfescapename{a/b ^^00[^^e8]{}}}`,
    writes: "a#2Fb#20#5B#E8#5D#7B#7D",
  },
  {
    name: r`\pdfunescapehex undoes \pdfescapehex, and passes over other characters`,
    job: r`\out{\pdfescapehex{az^^e8},\pdfunescapehex{41 x6a2020 5}}`,
    writes: "617AE8,Aj  P",
  },
];
