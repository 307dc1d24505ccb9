import { Cat } from "../../tex/data/tokens.ts";
import type { Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { fromUtf8 } from "../utf8.ts";
import { shown } from "../wording.ts";

const SPACES = /[\xa0\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
const INVISIBLE = /[\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069]|\p{Variation_Selector}/u;

function plainForm(scene: Scene, at: Spot, character: string): string {
  const before = scene.before(at);
  if (/\\[a-zA-Z]+$/.test(before)) return " ";
  if (character === "\xad") return "\\-";
  if (!SPACES.test(character)) return "";
  const ties =
    /[\xa0\u202f]/.test(character) && /[a-z.\x80-\xff]$/i.test(before) && /^[\w\x80-\xff]/.test(scene.after(at));
  return ties && scene.catcode(126, at) === Cat.Active ? "~" : " ";
}

export const invisibleCharacter: Rule = {
  code: "invisible-character",
  severity: "warning",
  stage: "file",
  role: "cause",
  *find(scene) {
    for (const file of scene.ownFiles) {
      for (const at of file.survey.legacy ? [] : file.live(file.survey.unusual)) {
        const character = fromUtf8(scene.bytes(at));
        const isSpace = SPACES.test(character);
        if (!(isSpace || INVISIBLE.test(character)) || (scene.isJapanese && character >= "\u3000") || scene.handles(at))
          continue;
        yield {
          at,
          group: character,
          replacement: plainForm(scene, at, character),
          explain: () => ({
            message: `${shown(scene.bytes(at))} ${isSpace ? "looks like a space" : "cannot be seen"} in an editor, but TeX reads it as text.`,
            fix: isSpace
              ? "Replace it with TeX's own space"
              : character === "\xad"
                ? "Replace it with \\-"
                : "Remove it",
          }),
        };
      }
    }
  },
};
