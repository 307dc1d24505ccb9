// Fixes that put other text in the place of characters.

import type { Fix } from "../finding.ts";
import { editing, type Replacement } from "../fixes.ts";
import type { Fault } from "../rule.ts";
import { keyOf, type Scene, type Spot } from "../scene.ts";
import { characterAt } from "../typed.ts";
import { lookAlikeAt } from "../unicode/look-alikes.ts";
import { isInFormula } from "./formulas.ts";

const LEAD_OF_FULL_WIDTH = 0xef;

/** Undefined unless each of the places has its text. */
export function retyping(
  scene: Scene,
  title: string,
  faults: readonly Fault[],
  textFor: (at: Spot) => string | undefined,
): Fix | undefined {
  const replacements: Replacement[] = [];
  for (const { at } of faults) {
    const text = at && textFor(at);
    if (text === undefined) return undefined;
    replacements.push([at, text]);
  }
  return editing(scene, title, replacements);
}

/** Dashes and quotes that are right in text, where ASCII has its own way to write them. */
const TYPOGRAPHY = /[–—―‘’‚“”„‹›]/;
/** These would become markup. */
const SPECIALS = /[\\{}$&#^_%~]/;

/** What was surely meant, in running text or a formula. */
export function meantAt(scene: Scene, at: Spot): string | undefined {
  const ascii = lookAlikeAt(scene, at);
  if (ascii === undefined || SPECIALS.test(ascii)) return undefined;
  const character = scene.unicode(at);
  if (isInFormula(scene, at)) return ascii;
  if (character === "−") return /^\d+ ?(pt|mm|cm|em|ex|in|bp)\b/.test(scene.after(at)) ? ascii : "$-$";
  return TYPOGRAPHY.test(character) ? undefined : ascii;
}

/** TeX may fail at the first of several that stand together, as in a number in full width. */
export function retypingInAscii(scene: Scene, faults: readonly Fault[], textFor = meantAt): Fix | undefined {
  const places = new Map<string, Fault>();
  for (const { at } of faults) {
    places.set(keyOf(at), { at });
    for (let last = at; last && scene.file(last.source).bytes[last.end] === LEAD_OF_FULL_WIDTH;) {
      last = characterAt(scene, { ...last, start: last.end });
      if (textFor(scene, last) === undefined || places.has(keyOf(last))) break;
      places.set(keyOf(last), { at: last });
    }
  }
  return retyping(scene, "Retype it in ASCII", [...places.values()], (at) => textFor(scene, at));
}

export const passesForAscii = (scene: Scene, at: Spot): boolean => meantAt(scene, at) !== undefined;
