import { citationOf, topicOf } from "./catalog/catalog.ts";
import type { Example } from "./example.ts";

/** Lets `utf8` find UTF-8, and `malaga` Málaga. */
function fold(text: string): string {
  return text
    .normalize("NFD")
    .replace(/[\u0300-\u036f§-]/g, "")
    .toLowerCase();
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
  return best < 0 ? 0 : fields.length - best;
}

/** The examples that have every word of the query, those with it in the title first. */
export function search(examples: readonly Example[], query: string): Example[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  return examples
    .map((example) => ({ example, scores: words.map((word) => scoreOf(example, word)) }))
    .filter(({ scores }) => !scores.includes(0))
    .map(({ example, scores }) => ({ example, score: scores.reduce((sum, score) => sum + score, 0) }))
    .sort((a, b) => b.score - a.score)
    .map(({ example }) => example);
}
