// Named cases for match.ts, with the real engine's results.
import { type Case } from "../../../tex/cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: "the leftmost match is the longest one",
    job: r`\out{\pdfmatch{a|(ab)(c)?}{xabd},\pdflastmatch0,\pdflastmatch1,\pdflastmatch2,\pdfmatch{^a}{xa},\pdflastmatch0}`,
    writes: "1,1->ab,1->ab,-1->,0,-1->",
  },
  {
    name: "icase ignores case, and subcount limits the groups kept",
    job: r`\out{\pdfmatch icase subcount2{([[:lower:]])(b)}{AB},\pdflastmatch1,\pdflastmatch2}`,
    writes: "1,0->A,-1->",
  },
  {
    name: "a back reference matches its group's text",
    job: r`\out{\pdfmatch{(a+)b\string\1$}{aaabaa},\pdflastmatch0}`,
    writes: "1,1->aabaa",
  },
  {
    name: "nested repeats take no time",
    job: r`\out{\pdfmatch{(a*)*(a|aa)+b}{aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa}}`,
    writes: "0",
  },
  {
    name: "a bad pattern gives -1 and a warning",
    job: r`\out{\pdfmatch{(a}{a},\pdflastmatch-1}`,
    writes: "-1,-1->",
    shows: r`
      pdfTeX warning: etex: \pdfmatch: Unmatched ( or \(
      ! Bad match number (-1).`,
  },
  {
    name: "a repeat does not end with an empty round",
    job: r`\out{\pdfmatch{(a*)+}{aab},\pdflastmatch1}`,
    writes: "1,0->aa",
  },
];
