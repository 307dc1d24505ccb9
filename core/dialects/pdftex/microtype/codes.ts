// The primitives that read and set the codes of a font's characters, and those that take ligatures from a font.
import { changeFont } from "../../../tex/commands/fonts.ts";
import { type CommandSpec, integer } from "../../../tex/data/command.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import { CharTag, NO_INSTRUCTION } from "../../../tex/data/fonts/metrics.ts";
import { Cost, spend } from "../../../tex/data/limits.ts";
import { scanFont } from "../../../tex/expansion/scan/fonts.ts";
import { scanOptionalEquals } from "../../../tex/expansion/scan/keywords.ts";
import { scanCharacterCode, scanInt } from "../../../tex/expansion/scan/numbers.ts";
import { clamp, type CodeName, codeOf, setCode } from "./tuning.ts";

const CODE_NAMES: CodeName[] = [
  "lpcode",
  "rpcode",
  "efcode",
  "knbscode",
  "stbscode",
  "shbscode",
  "knbccode",
  "knaccode",
];

function characterCode(
  name: string,
  read: (tex: Engine, font: number, character: number) => number,
  write: (tex: Engine, font: number, character: number, value: number) => void,
): CommandSpec {
  return {
    name,
    quantity: integer((tex) => read(tex, scanFont(tex), scanCharacterCode(tex))),
    assign(tex) {
      const font = scanFont(tex);
      const character = scanCharacterCode(tex);
      scanOptionalEquals(tex);
      write(tex, font, character, scanInt(tex));
    },
  };
}

/** How `\tagcode` numbers each `CharTag`. */
const TAG_BITS = [0, 1, 2, 4];

function removeTags(tex: Engine, font: number, isRemoved: (tag: CharTag, character: number) => boolean): void {
  const { metrics } = tex.fonts[font];
  const tags = metrics.tags.map((tag, character) => (isRemoved(tag, character) ? CharTag.None : tag));
  const programStarts = metrics.programStarts.map((start, code) =>
    tags[code] === CharTag.None ? NO_INSTRUCTION : start,
  );
  spend(tex, Cost.Font + (tex.fonts.length >> 3));
  // The fonts that were expanded from it have the very same tags.
  tex.fonts.forEach(({ metrics: own }, each) => {
    if (own.tags === metrics.tags) changeFont(tex, each, { metrics: { ...own, tags, programStarts } });
  });
}

/** Kerns go too, but not the program of the left boundary. */
export const removeLigatures = (tex: Engine, font: number): void =>
  removeTags(tex, font, (tag) => tag === CharTag.LigKern);

function hasNoLigatures(tex: Engine): number {
  const { tags, exists } = tex.fonts[scanFont(tex)].metrics;
  // pdfTeX takes an extensible character for one with a program.
  return Number(!tags.some((tag, code) => exists[code] && (tag === CharTag.LigKern || tag === CharTag.Extensible)));
}

function tagCode(tex: Engine, font: number, character: number): number {
  const { exists, tags } = tex.fonts[font].metrics;
  return exists[character] ? TAG_BITS[tags[character]] : -1;
}

/** Only a negative value does anything: it names the tags to take away. */
function setTagCode(tex: Engine, font: number, character: number, value: number): void {
  removeTags(tex, font, (tag, code) => code === character && (TAG_BITS[tag] & -clamp(value, -7, 0)) !== 0);
}

export const CHARACTER_CODES: CommandSpec[] = [
  ...CODE_NAMES.map((name) =>
    characterCode(
      name,
      (tex, font, character) => codeOf(tex, name, font, character),
      (tex, font, character, value) => setCode(tex, name, font, character, value),
    ),
  ),
  characterCode("tagcode", tagCode, setTagCode),
  { name: "pdfnoligatures", quantity: integer(hasNoLigatures), assign: (tex) => removeLigatures(tex, scanFont(tex)) },
];
