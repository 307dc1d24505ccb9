// Finds the word after a space that may be hyphenated. TeX: The Program, §891–899.
import type { Engine } from "../../data/engine.ts";
import { BOUNDARY } from "../../data/fonts/metrics.ts";
import { Int } from "../../data/state/slots.ts";
import {
  type GlyphNode,
  isDirection,
  isWide,
  KernKind,
  Kind,
  type Language,
  type Node,
} from "../../data/nodes/nodes.ts";
import { hyphenationCodes } from "./declarations.ts";
import { MAX_WORD } from "../../data/fonts/patterns.ts";
import { type WordStart, WordRebuilder } from "./rebuild.ts";

interface Word {
  readonly font: number;
  readonly letters: GlyphNode[];
  /** The index after its last node. */
  end: number;
  /** What its last letter makes ligatures and kerns with. */
  rightNeighbour: number;
}

const isFontKern = (node: Node): boolean => node.kind === Kind.Kern && node.source === KernKind.Font;

/** What may stand between a space and the word to hyphenate, though it is none of TeX's nodes. */
const isPassedOver = (node: Node): boolean =>
  isWide(node) || node.kind === Kind.Displacement || (node.kind === Kind.Penalty && node.reason !== undefined);

function collectWord(tex: Engine, nodes: readonly Node[], start: number, font: number, codes: Int32Array): Word {
  const { boundaryCharacter } = tex.fonts[font].metrics;
  const word: Word = { font, letters: [], end: start, rightNeighbour: BOUNDARY };
  for (; ; word.end++) {
    const node = nodes[word.end];
    if (isFontKern(node)) word.rightNeighbour = boundaryCharacter;
    else if ((node.kind !== Kind.Glyph && node.kind !== Kind.Ligature) || node.font !== font) return word;
    else if (node.kind === Kind.Glyph) {
      word.rightNeighbour = node.code;
      if (word.letters.length === MAX_WORD || codes[node.code] === 0) return word;
      word.letters.push(node);
      word.rightNeighbour = BOUNDARY;
    } else {
      const { letters } = node;
      if (letters.length > 0) word.rightNeighbour = letters[0].code;
      if (word.letters.length + letters.length > MAX_WORD || letters.some(({ code }) => codes[code] === 0)) return word;
      word.letters.push(...letters);
      word.rightNeighbour = node.rightBoundary ? boundaryCharacter : BOUNDARY;
    }
  }
}

/** A word that runs into a box, rule, formula or discretionary is not hyphenated. */
function endsFreely(nodes: readonly Node[], end: number): boolean {
  let at = end;
  while (nodes[at].kind <= Kind.Ligature || isFontKern(nodes[at]) || nodes[at].kind === Kind.Displacement) at++;
  const node = nodes[at];
  return node.kind === Kind.Math ? isDirection(node) : node.kind > Kind.Rule && node.kind !== Kind.Discretionary;
}

/** What comes before a word takes part in its ligatures, if it is of the same font. */
function startOf(before: Node, first: Node, font: number): WordStart | undefined {
  const boundary = { code: BOUNDARY, letters: [], isLigature: false, leftBoundary: false, replaces: false };
  if (before.kind !== Kind.Glyph && before.kind !== Kind.Ligature) {
    return first.kind === Kind.Ligature && first.leftBoundary ? boundary : undefined;
  }
  if (before.font !== font) return boundary;
  if (before.kind === Kind.Glyph) return { ...boundary, code: before.code, letters: [before], replaces: true };
  const { code, letters, leftBoundary } = before;
  if (letters.length === 0 && leftBoundary) return { ...boundary, replaces: true };
  return { code, letters, isLigature: true, leftBoundary, replaces: true };
}

function hyphenate(
  tex: Engine,
  nodes: Node[],
  start: number,
  font: number,
  { language, leftMin, rightMin }: Language,
  codes: Int32Array,
): void {
  const { hyphenChar } = tex.fonts[font];
  if (hyphenChar < 0 || hyphenChar > 255) return;
  const { letters, end, rightNeighbour } = collectWord(tex, nodes, start, font, codes);
  if (letters.length < leftMin + rightMin || !endsFreely(nodes, end)) return;
  const weights = tex.hyphenation.weigh(
    language,
    letters.map(({ code }) => codes[code]),
  );
  const hyphens = weights.map((weight, at) => weight % 2 === 1 && at >= leftMin && at <= letters.length - rightMin);
  if (!hyphens.includes(true)) return;
  const wordStart = startOf(nodes[start - 1], nodes[start], font);
  const rebuilt = new WordRebuilder(tex, font, wordStart, letters, hyphens, rightNeighbour).run();
  const from = wordStart?.replaces ? start - 1 : start;
  nodes.splice(from, end - from, ...rebuilt);
}

/** Puts discretionaries into the word that follows the glue at `glueAt`. Returns the language that then holds. */
export function hyphenateNextWord(tex: Engine, nodes: Node[], glueAt: number, current: Language): Language {
  let language = current;
  for (let at = glueAt + 1; at < nodes.length; at++) {
    const node = nodes[at];
    if (isPassedOver(node)) continue;
    if (node.kind === Kind.Whatsit) language = node.action === "language" ? node : language;
    else if (node.kind === Kind.Glyph || node.kind === Kind.Ligature) {
      const first = node.kind === Kind.Glyph ? node : node.letters.at(0);
      const codes = hyphenationCodes(tex, language.language);
      const lower = first ? codes[first.code] : 0;
      if (lower === 0) continue;
      // A word that starts with a capital is only hyphenated under \uchyph.
      if (lower === first?.code || tex.int(Int.UcHyph) > 0) hyphenate(tex, nodes, at, node.font, language, codes);
      break;
    } else if (!isFontKern(node) && !(node.kind === Kind.Math && isDirection(node))) break;
  }
  return language;
}
