// Spells a character in ASCII, with plain TeX's accents, ligatures and \char.

import { hex } from "../bytes/hex.ts";
import { Cmd } from "../tex/data/command.ts";
import { stringToUnits } from "../tex/data/state/names.ts";
import { layoutOf } from "./glyphs.ts";
import { keyOf, type Scene, type Spot } from "./scene.ts";
import { sightings } from "./sightings.ts";
import { textOf } from "./utf8.ts";

/** The title of a fix that uses `asciiSpelling`. */
export const SPELL_IN_ASCII = "Write it with TeX's own commands";

/** Combining marks, and the plain TeX accent for each. */
const MARKS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030b\u030c\u0327";
const ACCENTS = "`'^~=u.\"Hvc";
const NAMED = "ßss æae ÆAE œoe ŒOE øo ØO åaa ÅAA łl ŁL ıi §S ¶P †dag ‡ddag ©copyright …dots".split(" ");
const LIGATURES: Readonly<Record<string, string>> = { "–": "--", "—": "---", "‘": "`", "’": "'", "“": "``", "”": "''" };

export const meaningOf = ({ tex }: Scene, name: string) => tex.eq.meanings[tex.names.find(stringToUnits(name))];

const slotsByCharacter = (): Map<string, number> => new Map();

const printedPlaces = (scene: Scene): Set<string> => new Set(scene.once(sightings).map(({ at }) => keyOf(at)));

/** ASCII that typesets the character at a place, in that font or else in one like Computer Modern. */
export function asciiSpelling(scene: Scene, at: Spot, font?: number): string | undefined {
  // In a formula, \char goes by \mathcode, and text accents and ligatures do not work.
  if ((scene.before(at).replace(/\\./g, "").match(/\$+/g)?.length ?? 0) % 2 === 1) return undefined;
  const character = textOf(scene.bytes(at));
  if (font !== undefined) {
    // A command in its place would change what is printed, too.
    if (scene.once(printedPlaces).has(keyOf(at))) return undefined;
    const layout = layoutOf(scene, font);
    const known = scene.once(slotsByCharacter);
    const { exists } = scene.tex.fonts[font].metrics;
    const slot =
      known.get(font + character) ?? exists.findIndex((is, code) => is === 1 && layout.text(code) === character);
    known.set(font + character, slot);
    if (slot >= 0) return `{\\char"${hex(slot, 1)}}`;
    if (layout.name !== "OT1" && layout.name !== "CS") return undefined;
  }
  if (character in LIGATURES) return `{${LIGATURES[character]}}`;
  const [letter, mark, more] = character.normalize("NFD");
  const accent = /[a-z]/i.test(letter) && mark && !more ? ACCENTS[MARKS.indexOf(mark)] : undefined;
  const name = NAMED.find((entry) => entry[0] === character)?.slice(1) ?? accent;
  if (name === undefined || meaningOf(scene, name).command.cmd === Cmd.Undefined) return undefined;
  if (name !== accent) return `{\\${name}}`;
  if (/[ij]/.test(letter)) return `{\\${name}\\${letter}}`;
  return /\w/.test(name) ? `{\\${name} ${letter}}` : `{\\${name}${letter}}`;
}
