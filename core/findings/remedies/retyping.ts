// Fixes that put other text in the place of characters.

import type { Fix } from "../finding.ts";
import { editing, type Replacement } from "../fixes.ts";
import type { Fault } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { lookAlikeAt } from "../unicode/look-alikes.ts";
import { isInFormula } from "./formulas.ts";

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

export const retypingInAscii = (scene: Scene, faults: readonly Fault[], textFor = meantAt): Fix | undefined =>
  retyping(scene, "Retype it in ASCII", faults, (at) => textFor(scene, at));

export const passesForAscii = (scene: Scene, at: Spot): boolean => meantAt(scene, at) !== undefined;
