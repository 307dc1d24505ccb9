// What Unicode calls a character, and which script it belongs to.

import { codePointLabel } from "../../bytes/hex.ts";
import { inert } from "../../conversion/inert-text.ts";
import { unicodeTables } from "./tables.ts";

const SCRIPTS = `Latin Greek Cyrillic Armenian Hebrew Arabic Syriac Devanagari Bengali Gurmukhi Gujarati Tamil Telugu
  Kannada Malayalam Sinhala Thai Lao Tibetan Myanmar Georgian Hangul Ethiopic Cherokee Khmer Mongolian Hiragana
  Katakana Bopomofo Han Coptic Runic`
  .split(/\s+/)
  .map((name) => ({ name, pattern: new RegExp(`\\p{Script=${name}}`, "u") }));

/** Undefined for the signs that all scripts share, and for rare scripts, which a character's name gives anyway. */
export const scriptOf = (character: string): string | undefined =>
  SCRIPTS.find(({ pattern }) => pattern.test(character))?.name;

/** Such as `U+0421 CYRILLIC CAPITAL LETTER ES`. The script is added where the name leaves it out. */
export function unicodeName(character: string): string {
  const point = character.codePointAt(0)!;
  const name = unicodeTables().nameOf(point) ?? "";
  const script = scriptOf(character);
  const ofScript = script && !name.includes(script.toUpperCase()) ? `, ${script} script` : "";
  return `${codePointLabel(point)} ${name}${ofScript}`.trim();
}

/** The character with its name, or the name alone for one that cannot be seen. */
export const named = (character: string): string =>
  /[\p{C}\p{M}\p{Z}]/u.test(character) ? unicodeName(character) : `${inert(character)} (${unicodeName(character)})`;
