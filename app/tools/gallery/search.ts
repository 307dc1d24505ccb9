import { builtInName, listBuiltIns } from "../../../core/internal-api.ts";
import { citationOf, topicOf } from "./catalog/catalog.ts";
import type { Example } from "./example.ts";

/** Lets `utf8` find UTF-8, and `malaga` Málaga. */
function fold(text: string): string {
  return text
    .normalize("NFD")
    .replace(/[\u0300-\u036f§-]/g, "")
    .toLowerCase();
}

/** What people call a thing, and the word that the examples have for it. */
const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/table of contents|\btoc\b/g, "contents"],
  [/\b(shift|windows|cp|latin|iso|utf|euc)[ _](?=jis|jp|\d)/g, "$1"],
  [/(?<!\S)(the|a|an|of|in|my|is|are)(?=\s+\S)/g, ""],
];

/** An encoding, by any of its names, finds the examples that have a file in it, and then those about its kind. */
function encodingScore(example: Example, word: string): number {
  const name = builtInName(word);
  const group = listBuiltIns().find((encoding) => encoding.name === name)?.group;
  if (!name || !group) return 0;
  const used = Object.values(example.encodings ?? {});
  if (used.includes(name)) return 2;
  if (group === "Japanese") return /ptex/.test(example.settings?.engine ?? "") || example.converter ? 0.5 : 0;
  const isEightBit = /^(ISO 8859|Windows|DOS|Mac|KOI8)$/.test(group);
  return isEightBit && (used.length > 0 || /tcx|xord/i.test(`${example.title} ${example.keywords}`)) ? 0.5 : 0;
}

function scoreOf(example: Example, word: string): number {
  if (/^\d(\.\d+)?$/.test(word) && example.sections) {
    return example.sections.some((number) => `${number}.`.startsWith(`${word}.`)) ? 4 : 0;
  }
  const { title, id, keywords, look, experiment, shows, finding, settings } = example;
  const fields = [
    [title],
    [id, keywords, finding, settings?.engine, topicOf(example).title, citationOf(example)],
    [look, experiment.text, shows],
  ];
  const best = fields.findIndex((texts) => texts.some((text) => text && fold(text).includes(word)));
  return Math.max(best < 0 ? 0 : fields.length - best, encodingScore(example, word));
}

/** The examples that have every word of the query, those with it in the title first. */
export function search(examples: readonly Example[], query: string): Example[] {
  const plain = PHRASES.reduce((text, [phrase, word]) => text.replace(phrase, word), fold(query));
  const words = plain.split(/\s+/).filter(Boolean);
  return examples
    .map((example) => ({ example, scores: words.map((word) => scoreOf(example, word)) }))
    .filter(({ scores }) => !scores.includes(0))
    .map(({ example, scores }) => ({ example, score: scores.reduce((sum, score) => sum + score, 0) }))
    .sort((a, b) => b.score - a.score)
    .map(({ example }) => example);
}
