// Finds what a garbled text most likely was, and the chain of mishaps that led from there.
import { CodePages, LOST } from "./code-pages.ts";
import { FONT_NAME, hatsMishaps, legacyMishaps, type Mishap, slotMishap, utf8Mishaps } from "./mishap.ts";
import { oddness } from "./oddness.ts";

export interface Reading {
  readonly original: string;
  /** In the order in which they happened. */
  readonly mishaps: readonly Mishap[];
}

export interface GarbledText extends Reading {
  /** Other originals that are nearly as likely, best first. */
  readonly alternatives: readonly Reading[];
}

const MOST_LAYERS = 4;
const MOST_ALTERNATIVES = 3;
/** How much less odd a text has to become: by undoing UTF-8, and by a mere change of code page. */
const LEAST_GAIN = { utf8: 1.5, legacy: 2.3 };
/** A change of code page must leave no more than this part of the oddness. */
const MOST_LEFT = 0.35;
const NEARLY_AS_LIKELY = 0.6;

const wideCharacters = (text: string): string[] => text.match(/[^\0-\x7f]/gu) ?? [];

function ranked<Item>(items: readonly Item[], costOf: (item: Item) => number): { item: Item; cost: number }[] {
  return items.map((item) => ({ item, cost: costOf(item) })).sort((a, b) => a.cost - b.cost);
}

/** Bytes seldom form several characters of UTF-8 by chance, with none left over. */
function isWhollyUtf8(pages: CodePages, { before, readAs, after, lost }: Mishap): boolean {
  const bytes = lost === 0 && wideCharacters(before).length >= 3 ? pages.write(readAs!, after) : undefined;
  return bytes !== undefined && pages.read("utf-8", bytes) === before;
}

/** The mishaps that may have come last, best first. */
function lastMishaps(pages: CodePages, text: string, mayBeLegacy: boolean): Mishap[] {
  const hats = hatsMishaps(pages, text);
  const odd = oddness(text);
  const costOf = ({ before, lost }: Mishap): number => oddness(before) + 0.2 * lost;
  let found = ranked(hats, costOf);
  if (found.length === 0 && wideCharacters(text).length > 0) {
    const utf8 = ranked(utf8Mishaps(pages, text), costOf).filter(({ item, cost }) =>
      isWhollyUtf8(pages, item)
        ? cost <= odd + 0.5 * wideCharacters(item.before).length
        : odd - cost >= LEAST_GAIN.utf8,
    );
    const whole = utf8.filter(({ item }) => isWhollyUtf8(pages, item));
    const kinds = [...new Set(wideCharacters(text))];
    const hasEvidence = kinds.length > 1 && kinds.some((character) => !/\p{P}/u.test(character));
    const triesLegacy = mayBeLegacy && odd >= LEAST_GAIN.legacy && hasEvidence;
    const legacy = ranked(triesLegacy && whole.length === 0 ? legacyMishaps(pages, text) : [], costOf)
      .filter(({ cost }) => odd - cost >= LEAST_GAIN.legacy && cost <= odd * MOST_LEFT)
      .map(({ item, cost }) => ({ item, cost: cost + LEAST_GAIN.utf8 }));
    found = whole.length > 0 ? whole : [...utf8, ...legacy].sort((a, b) => a.cost - b.cost);
  }
  const near = found.filter(({ cost }) => cost <= found[0].cost + NEARLY_AS_LIKELY).map(({ item }) => item);
  return near.filter(({ before }, index) => near.findIndex((other) => other.before === before) === index);
}

/** Undefined for text that looks as it should. */
export function explainGarbled(text: string, pages = new CodePages()): GarbledText | undefined {
  const slots = FONT_NAME.test(text) ? slotMishap(pages, text) : undefined;
  if (slots) return { original: slots.before, mishaps: [slots], alternatives: [] };
  let reading: Reading = { original: text, mishaps: [] };
  let alternatives: Reading[] = [];
  while (reading.mishaps.length < MOST_LAYERS) {
    const { original, mishaps } = reading;
    const mayBeLegacy = mishaps.every(({ savedAs, lost }) => savedAs === "utf-8" && lost === 0);
    const [best, ...others] = lastMishaps(pages, original, mayBeLegacy).map((mishap) => ({
      original: mishap.before,
      mishaps: [mishap, ...mishaps],
    }));
    if (!best) break;
    [reading, alternatives] = [best, others.slice(0, MOST_ALTERNATIVES)];
    if (best.mishaps[0].savedAs !== "utf-8") break;
  }
  const { original, mishaps } = reading;
  const lost = original.split(LOST).length - 1;
  if (lost === 0 || mishaps[0]?.lost) return mishaps.length > 0 ? { ...reading, alternatives } : undefined;
  const replaced: Mishap = { kind: "misread", before: original, readAs: "utf-8", after: original, lost };
  return { original, mishaps: [replaced, ...mishaps], alternatives: [] };
}
