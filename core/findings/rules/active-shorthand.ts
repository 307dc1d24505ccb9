import { inert } from "../../conversion/inert-text.ts";
import { Tie } from "../../origins/ties.ts";
import { editing } from "../fixes.ts";
import { type Drawn, drawnCharacters, glyphFrom, isSetApart, typesetOf } from "../page/drawn.ts";
import { textDrawn } from "../page/fonts.ts";
import type { Offer, PlacedFault, Rule } from "../rule.ts";
import { keyOf, type Scene, type Spot } from "../scene.ts";
import { madeActive } from "../wording.ts";

/** A pair of straight quotes, each of which starts a shorthand. */
interface Quoted extends PlacedFault {
  readonly kind: "quotes";
  readonly closing: Spot;
  readonly changed: readonly Drawn[];
}

/** Punctuation that puts a space before itself, inside a word. */
interface Spaced extends PlacedFault {
  readonly kind: "space";
}

export const activeShorthand: Rule<Quoted | Spaced> = {
  code: "active-shorthand",
  severity: "warning",
  stage: "macro",
  role: "cause",
  find,
  message,
  fix,
};

const LONGEST_QUOTATION = 2000;
const VISIBLE_SPACE = 32;
/**
 * No shorthand is a `"` at the end of a word. Those within a word are skipped, and one that starts a word ends
 * the search.
 */
const QUOTATION = /^"(?![`'<>])(?:[^"]|(?<=\S)"[a-z=|~-])+?(?<=\S)"(?=[\s.,;:!?)}]|$)/i;

const isShorthand = ({ tie }: Drawn): boolean => tie === Tie.Character;
const byPlace = (scene: Scene): Map<string, Drawn> =>
  new Map(scene.once(drawnCharacters).map((each) => [keyOf(each.at), each]));
const tookMore = (each: Drawn | undefined): each is Drawn => each !== undefined && each.at.end - each.at.start > 1;

function quoted(scene: Scene, opening: Drawn): Quoted | undefined {
  const at = { ...opening.at, end: opening.at.start + 1 };
  if (!/(^|[\s({~])$/.test(scene.before(at))) return undefined;
  const [quotation] = QUOTATION.exec(scene.text({ ...at, end: at.start + LONGEST_QUOTATION })) ?? [];
  if (!quotation || /\n\s*\n/.test(quotation)) return undefined;
  const closing = { ...at, start: at.start + quotation.length - 1, end: at.start + quotation.length };
  const changed = [opening, scene.once(byPlace).get(keyOf(closing))].filter(tookMore);
  if (changed.length === 0 && !swallowsSpace(scene, closing)) return undefined;
  return { at, output: opening.output, group: "quotes", covers: [closing], kind: "quotes", closing, changed };
}

function swallowsSpace(scene: Scene, closing: Spot): boolean {
  const glyph = glyphFrom(scene, closing);
  if (glyph === undefined || !/^(\s|$)/.test(scene.after(closing))) return false;
  return !isSetApart(scene, glyph + 1) && typesetOf(scene).byte(glyph + 1) !== VISIBLE_SPACE;
}

function spaced(scene: Scene, { at, output }: Drawn): Spaced | undefined {
  const isInWord = /[a-z\d]$/i.test(scene.before(at)) && /^[\w/]/.test(scene.after(at));
  if (!isInWord || glyphFrom(scene, at, -1) !== output.start - 1) return undefined;
  // Columns of a listing have room on both sides.
  if (!isSetApart(scene, output.start) || isSetApart(scene, output.end)) return undefined;
  return { at, output, group: "space", replacement: `\\string${scene.text(at)}`, kind: "space" };
}

function* find(scene: Scene): Generator<Quoted | Spaced> {
  for (const each of scene.once(drawnCharacters).filter(isShorthand)) {
    const sign = String.fromCharCode(scene.bytes(each.at)[0]);
    const fault = sign === '"' ? quoted(scene, each) : ":;!?".includes(sign) && spaced(scene, each);
    if (fault) yield fault;
  }
}

function message(scene: Scene, fault: Quoted | Spaced): string {
  const { at } = fault;
  if (fault.kind === "space") return `${madeActive(scene, at)}, so it gets a space before it even inside a word.`;
  const changes = fault.changed.map(
    (each) => `${scene.unicode(each.at)} becomes ${textDrawn(scene, each) ?? "a letter"}`,
  );
  const outcome = changes.length > 0 ? changes.join(" and ") : "the closing one swallows the space after it";
  return `${madeActive(scene, at)}, so these are not quotation marks: ${inert(outcome)}.`;
}

function fix(scene: Scene, fault: Quoted | Spaced, group: readonly (Quoted | Spaced)[]): Offer {
  if (fault.kind === "space") return "Put \\string before it";
  const pairs = group.flatMap((each) => (each.kind === "quotes" ? each : []));
  const quotes = pairs.flatMap(({ at, closing }) => [[at, '"`'] as const, [closing, "\"'"] as const]);
  return editing(scene, 'Write the quotes as "` and "\'', quotes);
}
