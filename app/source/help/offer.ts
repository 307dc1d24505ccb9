import { explainGarbled, explainLog, looksLikeLog } from "../../../core/internal-api.ts";

const MOST_LINES = 12;
const LONGEST_LINE = 200;
const LONGEST_QUOTE = 60;

/** What is worth explaining in pasted text, and the start of what it was unless it is a whole log. */
export function offerFor(pasted: string): { text: string; original?: string } | undefined {
  if (looksLikeLog(pasted)) {
    return explainLog(new TextEncoder().encode(pasted)).lines.length > 0 ? { text: pasted } : undefined;
  }
  // In TeX source, ^^ forms are written on purpose.
  const isSource = /\\[a-z]{2}/.test(pasted) && !/^(!|l\.\d|Overfull|Underfull|\[\])/m.test(pasted);
  const suspect = isSource ? /[^\0-\x7f]/ : /[^\0-\x7f]|\^\^/;
  const lines = pasted.split(/\r?\n/).filter((line) => suspect.test(line) && !(isSource && line.includes("^^")));
  const excerpt = (line: string): string => {
    const from = line.length > LONGEST_LINE ? line.lastIndexOf(" ", line.search(suspect)) + 1 : 0;
    return line.slice(from, from + LONGEST_LINE);
  };
  const text = lines.slice(0, MOST_LINES).map(excerpt).join("\n");
  const original = explainGarbled(text)?.original;
  if (original === undefined) return undefined;
  const changed = original.split("\n").find((line) => !text.includes(line)) ?? original;
  return { text, original: changed.length > LONGEST_QUOTE ? `${changed.slice(0, LONGEST_QUOTE)}…` : changed };
}
