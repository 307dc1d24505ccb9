import { hex } from "../../bytes/hex.ts";
import { glyphs } from "../glyphs.ts";
import { asciiSpelling, SPELL_IN_ASCII } from "../remedies/spelling.ts";
import type { Fault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { isWideCharacter } from "../utf8.ts";
import { shownAt } from "../wording.ts";

interface EmptySlot extends Fault {
  readonly fontName: string;
  readonly slot: number;
  /** The source, where that is one UTF-8 character. */
  readonly character: Spot | undefined;
}

export const missingCharacter: Rule<EmptySlot> = {
  code: "missing-character",
  severity: "warning",
  stage: "font",
  find,
  message,
  fix: () => SPELL_IN_ASCII,
};

function* find(scene: Scene): Generator<EmptySlot> {
  for (const { origin, font, slot, missing, output } of scene.once(glyphs)) {
    if (!missing) continue;
    const at = scene.spot(origin);
    // The bytes of an undecoded character are the concern of other rules.
    if (scene.characterAround(at)) continue;
    const fontName = scene.tex.fonts[font].name;
    const character = at && isWideCharacter(scene.bytes(at)) ? at : undefined;
    const replacement = character && asciiSpelling(scene, character, font);
    yield { at, output, group: fontName, replacement, fontName, slot, character };
  }
}

function message(scene: Scene, { fontName, slot, character }: EmptySlot): string {
  const lost = character ? shownAt(scene, character) : "the character";
  return `The font ${fontName} has nothing in slot ${hex(slot)}, so TeX leaves out ${lost} without an error.`;
}
