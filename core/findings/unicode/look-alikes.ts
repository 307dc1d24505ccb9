// Characters that pass for others, by Unicode's compatibility forms and its table of confusables.

import { stringToUnits } from "../../tex/data/state/names.ts";
import type { Scene, Spot } from "../scene.ts";
import { textOf } from "../utf8.ts";
import { scriptOf } from "./names.ts";
import { unicodeTables } from "./tables.ts";

/** Other compatibility forms, such as ² and ℝ, mean something that their plain form does not. */
const OTHER_WIDTHS = /[\uff01-\uff5e\ufe50-\ufe6b\ufb00-\ufb06\u037e\u212a]/;
const SIGNS = /[\p{P}−∗∶∕⁄∖˂˃ʼʹ´]/u;
/** The confusables put these with ASCII letters, but no one takes them for those. */
const DISTINCT = /[α-ξπ-ωгбшьЬЗУ]/;
/** The confusables make other things of these, or nothing. */
const MEANT: Readonly<Record<string, string>> = {
  "—": "-",
  "―": "-",
  "“": '"',
  "”": '"',
  "∣": "|",
  "│": "|",
  "¥": "\\",
  "￥": "\\",
};

const skeletonOf = (text: string): string => unicodeTables().skeletonOf(text);

/** The same for a letter in either case, and for a ligature and its letters. */
export const folded = (text: string): string => text.normalize("NFKC").toLowerCase().toUpperCase();

export const looksLike = (a: string, b: string): boolean => skeletonOf(a) === skeletonOf(b);

function asciiLetterFor(letter: string): string | undefined {
  if (DISTINCT.test(letter) || !/^(Cyrillic|Greek|Armenian|Cherokee)$/.test(scriptOf(letter) ?? "")) return undefined;
  const isCapital = letter !== letter.toLowerCase();
  // The skeleton of I is l.
  const skeleton = isCapital ? skeletonOf(letter).replace("l", "I") : skeletonOf(letter);
  return (isCapital ? /^[A-Z]$/ : /^[a-z]$/).test(skeleton) ? skeleton : undefined;
}

/** The ASCII that a character passes for, if any. */
export function asciiLookAlike(character: string): string | undefined {
  if (character < "\x80") return undefined;
  if (character in MEANT) return MEANT[character];
  if (OTHER_WIDTHS.test(character)) return /^[!-~]+$/.exec(character.normalize("NFKC"))?.[0];
  return SIGNS.test(character) ? /^[!-/:-@[-`{-~]$/.exec(skeletonOf(character))?.[0] : asciiLetterFor(character);
}

/** The same, but not for a letter among others of its script, as in a Russian sentence. */
export function lookAlikeAt(scene: Scene, at: Spot): string | undefined {
  const character = scene.unicode(at);
  const ascii = asciiLookAlike(character);
  if (ascii === undefined || !/\p{L}/u.test(character) || OTHER_WIDTHS.test(character)) return ascii;
  const [before, after] = [scene.before(at), scene.after(at)];
  if (/[a-z]$/i.test(before) || /^[a-z]/i.test(after)) return ascii;
  const script = scriptOf(character);
  const line = [...textOf(stringToUnits(before + after))];
  return line.some((other) => other >= "\x80" && scriptOf(other) === script && !asciiLookAlike(other))
    ? undefined
    : ascii;
}
