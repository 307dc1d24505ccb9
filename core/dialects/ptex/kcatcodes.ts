// The ranges of characters that share a \kcatcode, and their initial values.
import BLOCKS from "unicode-range-json/unicode-ranges.json";
import { type InternalCode, within } from "./codes.ts";
import { Kcat } from "./slots.ts";

/** Codes that share one `\kcatcode`. Several ranges may have the same key. */
export interface CodeRange {
  readonly key: number;
  readonly first: number;
  readonly last: number;
  readonly name: string;
}

const PLANE = 0x10000;

/** The blocks of Unicode 15 and 15.1, by the first release whose upTeX knows them. */
const LATER_BLOCKS: readonly (readonly [year: number, names: RegExp])[] = [
  [2023, /^(Arabic Extended-C|Devanagari Extended-A|Kawi|Kaktovik|Cyrillic Extended-D|Nag )|Extension H$/],
  [2024, /Extension I$/],
];

/** Letters that upTeX sets apart from the signs in their blocks: key, name, and first and last codes in turn. */
const LETTERS: readonly (readonly [key: number, name: string, ...bounds: number[]])[] = [
  [0x1fd, "Latin-1 letters", 0xaa, 0xaa, 0xba, 0xba, 0xc0, 0xd6, 0xd8, 0xf6, 0xf8, 0xff],
  [0x1fe, "Fullwidth digits and letters", 0xff10, 0xff19, 0xff21, 0xff3a, 0xff41, 0xff5a],
  [0x1ff, "Halfwidth katakana", 0xff66, 0xff6f, 0xff71, 0xff9d],
];

/** By the name of the range; what matches none is `Other`. */
const UNICODE_DEFAULTS: readonly (readonly [RegExp, Kcat])[] = [
  [/^(Basic Latin|Latin-1 letters|Latin Extended(-A|-B| Additional))$/, Kcat.NotCjk],
  [/^Hangul/, Kcat.Hangul],
  [/^(Hiragana|Katakana|Kana |Small Kana|Fullwidth digits|Halfwidth katakana)/, Kcat.Kana],
  [/^(CJK (Radicals|Strokes|Unified|Compatibility Ideo)|Kangxi|Bopomofo|Kanbun)/, Kcat.Kanji],
];

const ROW_NAMES = "symbols,more symbols,digits and Latin letters,hiragana,katakana,Greek,Cyrillic,box drawing";

/** Unicode's blocks, each reaching to the next. Beyond the ideographs, each plane is a range too. */
function unicodeRanges(year: number): CodeRange[] {
  const starts = new Map<number, string>([[year >= 2023 ? 0x323b0 : 0x31350, "Unassigned"]]);
  for (let plane = 4; plane <= 0x22; plane++) starts.set(plane * PLANE, "Unassigned");
  for (const { range, category } of BLOCKS) {
    const isLater = LATER_BLOCKS.some(([since, names]) => year < since && names.test(category));
    if (!isLater && category !== "Control Character") starts.set(category === "Basic Latin" ? 0 : range[0], category);
  }
  const blocks = [...starts].sort(([a], [b]) => a - b).map(([first, name], key) => ({ key, first, name }));
  const cuts = LETTERS.flatMap(([key, name, ...bounds]) =>
    bounds.map((bound, at) =>
      at % 2 === 0
        ? { key, name, first: bound }
        : { ...blocks[blocks.findLastIndex(({ first }) => first <= bound)], first: bound + 1 },
    ),
  );
  return [...cuts, ...blocks]
    .sort((a, b) => a.first - b.first)
    .map((range, at, all) => ({ ...range, last: (all[at + 1]?.first ?? 0x100 * PLANE) - 1 }))
    .filter(({ first, last }) => first <= last);
}

function jisRows(code: InternalCode): CodeRange[] {
  return Array.from({ length: 94 }, (_, index) => {
    const key = 0x21 + index;
    const contents = ROW_NAMES.split(",")[index] ?? (within(index + 1, 16, 84) ? "kanji" : "unassigned");
    const [first, last] = [0x21, 0x7e].map((cell) => code.fromJis((key << 8) | cell));
    return { key, first, last, name: `JIS row ${index + 1}: ${contents}` };
  });
}

/** Which characters share a `\kcatcode`: a Unicode block, or a row of JIS X 0208. */
export class KcatcodeRanges {
  /** In the order of their codes. */
  readonly all: readonly CodeRange[];

  constructor(
    private readonly code: InternalCode,
    private readonly year: number,
  ) {
    this.all = code.isUnicode ? unicodeRanges(year) : jisRows(code);
  }

  keyOf(character: number): number {
    return this.code.isUnicode ? this.rangeOf(character).key : this.code.toJis(character) >> 8;
  }

  rangeOf(character: number): CodeRange {
    let low = 0;
    for (let high = this.all.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.all[middle].first <= character) low = middle;
      else high = middle - 1;
    }
    return this.all[low];
  }

  /** The values that `-ini` starts with, by key. */
  initialValues(upTeX: boolean): Kcat[] {
    const values = new Array<Kcat>(512).fill(Kcat.Other);
    if (!this.code.isUnicode) {
      values.fill(Kcat.Kana, 0x23, 0x27);
      return upTeX ? values.fill(Kcat.Kanji, 0x2e, 0x99) : values.fill(Kcat.Kanji, 0x30, 0x75);
    }
    for (const { key, name } of this.all) {
      values[key] = UNICODE_DEFAULTS.find(([pattern]) => pattern.test(name))?.[1] ?? Kcat.Other;
      if (this.year < 2023 && name.startsWith("Ideographic Description")) values[key] = Kcat.Kanji;
    }
    return values;
  }
}
