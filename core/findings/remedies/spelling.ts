// Spells a character in ASCII, with plain TeX's accents, ligatures and \char.

import { hex } from "../../bytes/hex.ts";
import { Cmd } from "../../tex/data/command.ts";
import { stringToUnits } from "../../tex/data/state/names.ts";
import { continuesName } from "../errors/in-play.ts";
import { layoutOf } from "../page/layouts.ts";
import { keyOf, type Scene, type Spot } from "../scene.ts";
import { sightings } from "../sightings.ts";
import { textOf } from "../utf8.ts";
import { isInFormula, mathSpelling } from "./formulas.ts";

/** The title of a fix that uses `asciiSpelling`. */
export const SPELL_IN_ASCII = "Write it with TeX's own commands";

/** Combining marks, and the plain TeX accent for each. */
const MARKS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030b\u030c\u0327\u0323\u0331";
const ACCENTS = "`'^~=u.\"Hvcdb";
const BELOW = "cdb";
const NAMED = "ßss æae ÆAE œoe ŒOE øo ØO åaa ÅAA łl ŁL ıi §S ¶P †dag ‡ddag ©copyright …dots".split(" ");
const LIGATURES: Readonly<Record<string, string>> = { "–": "--", "—": "---", "‘": "`", "’": "'", "“": "``", "”": "''" };

export const meaningOf = ({ tex }: Scene, name: string) => tex.eq.meanings[tex.names.find(stringToUnits(name))];

const slotsByCharacter = (): Map<string, number> => new Map();

const printedPlaces = (scene: Scene): Set<string> => new Set(scene.once(sightings).map(({ at }) => keyOf(at)));

/** `\csname` leaves a name that had no meaning as `\relax`. */
export function isDefined(scene: Scene, name: string): boolean {
  const { cmd, command } = meaningOf(scene, name);
  return cmd !== Cmd.Undefined && (command.name !== "relax" || name === "relax");
}

/** What plain TeX's command of this name sets: a letter, or a combining mark for an accent. */
export function characterOfCommand(name: string): string | undefined {
  const mark = name.length === 1 ? MARKS[ACCENTS.indexOf(name)] : undefined;
  return mark ?? NAMED.find((entry) => entry.slice(1) === name)?.[0];
}

/** Such as `\v c` or `\d{\^e}`. */
export function accentedSpelling(scene: Scene, character: string): string | undefined {
  const [letter, ...marks] = character.normalize("NFD");
  const accents = marks.map((mark): string | undefined => ACCENTS[MARKS.indexOf(mark)]);
  if (!/[a-z]/i.test(letter) || marks.length === 0) return undefined;
  if (!accents.every((accent) => accent !== undefined && isDefined(scene, accent))) return undefined;
  // TeX puts an accent only on a bare letter, so the marks below go outside.
  const [above, below] = [
    accents.filter((each) => !BELOW.includes(each!)),
    accents.filter((each) => BELOW.includes(each!)),
  ];
  if (above.length > 1) return undefined;
  const base = /[ij]/.test(letter) && above.length > 0 ? `\\${letter}` : letter;
  const [inner, ...outer] = [...above, ...below];
  const gap = /\w/.test(inner!) && base === letter ? " " : "";
  return outer.reduce((text, accent) => `\\${accent}{${text}}`, `\\${inner}${gap}${base}`);
}

function slotSpelling(scene: Scene, character: string, font: number): string | undefined {
  const layout = layoutOf(scene, font);
  const known = scene.once(slotsByCharacter);
  const { exists } = scene.tex.fonts[font].metrics;
  const slot =
    known.get(font + character) ?? exists.findIndex((is, code) => is === 1 && layout.text(code) === character);
  known.set(font + character, slot);
  return slot < 0 ? undefined : `{\\char"${hex(slot, 1)}}`;
}

function textSpelling(scene: Scene, character: string): string | undefined {
  if (character in LIGATURES) return `{${LIGATURES[character]}}`;
  const name = NAMED.find((entry) => entry[0] === character)?.slice(1);
  if (name !== undefined) return isDefined(scene, name) ? `{\\${name}}` : undefined;
  const accented = accentedSpelling(scene, character);
  return accented && `{${accented}}`;
}

/** ASCII that typesets the character at a place, in that font or else in one like Computer Modern. */
export function asciiSpelling(scene: Scene, at: Spot, font?: number): string | undefined {
  // A command in its place would change what is printed, too.
  if (font !== undefined && scene.once(printedPlaces).has(keyOf(at))) return undefined;
  if (continuesName(scene, at)) return undefined;
  const character = textOf(scene.bytes(at));
  const math = mathSpelling(scene, character);
  // In a formula, \char goes by \mathcode, and text accents and ligatures do not work.
  if (isInFormula(scene, at)) return math && (/^[a-z]/i.test(scene.after(at)) ? `${math} ` : math);
  const hasPlainLayout = font === undefined || /^(OT1|CS)$/.test(layoutOf(scene, font).name);
  const inSlot = font === undefined ? undefined : slotSpelling(scene, character, font);
  const inText = inSlot ?? (hasPlainLayout ? textSpelling(scene, character) : undefined);
  // A Greek word is not a formula.
  const standsAlone = !/[\xce\xcf].$/.test(scene.before(at)) && !/^[\xce\xcf]/.test(scene.after(at));
  return inText ?? (math && standsAlone ? `$${math}$` : undefined);
}
