// Named cases for omega.ts, with the real engine's results.
import { type Case } from "../../tex/cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: r`\omathchardef holds a large constant, or a math character`,
    job: r`
      \omathchardef\a=1114111 \omathchardef\b="2010061 \omathchardef\c=-1 \out{\meaning\a,\the\a}
      \mathfonts\setbox0\hbox{$a\b a^\omathchar"10062$}\out{\the\wd0}`,
    options: { engine: "eptex", enc: false },
    writes: r`
      \omathchar"10FFFF,1114111
      17.5pt`,
    shows: "! Bad extended mathchar (-1).",
  },
];
