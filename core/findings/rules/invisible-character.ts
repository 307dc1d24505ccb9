import { hexBytes } from "../../bytes/hex.ts";
import { Cat } from "../../tex/data/tokens.ts";
import { firstErrors } from "../errors/in-play.ts";
import { isSetAsJapanese } from "../page/drawn.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import { keyOf, type Scene, type Spot } from "../scene.ts";
import { unicodeName } from "../unicode/names.ts";
import { textOf } from "../utf8.ts";

interface Invisible extends PlacedFault {
  readonly character: string;
}

export const invisibleCharacter: Rule<Invisible> = {
  code: "invisible-character",
  severity: "warning",
  stage: "file",
  role: "cause",
  find,
  message,
  fix,
};

const SPACES = /[\xa0\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
const OF_A_WIDTH = /[\u2002-\u200a\u202f\u205f]/;
const INVISIBLE = /[\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069]|\p{Variation_Selector}/u;

function* find(scene: Scene): Generator<Invisible> {
  const fails = (at: Spot): boolean => scene.once(firstErrors).has(keyOf(at));
  for (const file of scene.ownFiles) {
    if (file.survey.legacy) continue;
    for (const at of file.live(file.survey.unusual)) {
      const character = textOf(scene.bytes(at));
      if (!SPACES.test(character) && !INVISIBLE.test(character)) continue;
      if ((scene.japanese && character >= "\u3000" && !fails(at)) || scene.handlesWell(at)) continue;
      // A Japanese font has a glyph for a space.
      if (SPACES.test(character) && !fails(at) && isSetAsJapanese(scene, at)) continue;
      // A space of a set width is meant, and LaTeX can be given a definition for it.
      if (scene.run.provenance.isLatex && fails(at) && OF_A_WIDTH.test(character)) continue;
      yield { at, group: character, replacement: plainForm(scene, at, character), character };
    }
  }
}

function plainForm(scene: Scene, at: Spot, character: string): string {
  const before = scene.before(at);
  if (/\\[a-zA-Z]+$/.test(before)) return " ";
  if (character === "\xad") return "\\-";
  if (!SPACES.test(character)) return "";
  const ties =
    /[\xa0\u202f]/.test(character) && /[a-z.\x80-\xff]$/i.test(before) && /^[\w\x80-\xff]/.test(scene.after(at));
  return ties && scene.catcode(126, at) === Cat.Active ? "~" : " ";
}

function message(scene: Scene, { at, character }: Invisible): string {
  const looks = SPACES.test(character) ? "looks like a space" : "cannot be seen";
  return `${unicodeName(character)} (${hexBytes(scene.bytes(at))}) ${looks} in an editor, but TeX reads it as text.`;
}

function fix(_scene: Scene, { character }: Invisible): string {
  if (SPACES.test(character)) return "Replace it with TeX's own space";
  return character === "\xad" ? "Replace it with \\-" : "Remove it";
}
