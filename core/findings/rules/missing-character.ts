import { glyphs } from "../glyphs.ts";
import type { Rule } from "../rule.ts";
import { asciiSpelling } from "../spelling.ts";
import { isWideCharacter } from "../utf8.ts";
import { hex, shown } from "../wording.ts";

export const missingCharacter: Rule = {
  code: "missing-character",
  severity: "warning",
  stage: "font",
  *find(scene) {
    for (const { origin, font, slot, missing, output } of scene.once(glyphs)) {
      if (!missing) continue;
      const at = scene.spot(origin);
      // The bytes of an undecoded character are the concern of other rules.
      if (scene.characterAround(at)) continue;
      const { name } = scene.tex.fonts[font];
      const isCharacter = at !== undefined && isWideCharacter(scene.bytes(at));
      yield {
        at,
        output,
        group: name,
        replacement: isCharacter ? asciiSpelling(scene, at, font) : undefined,
        explain: () => ({
          message: `The font ${name} has nothing in slot ${hex([slot])}, so TeX leaves out ${isCharacter ? shown(scene.bytes(at)) : "the character"} without an error.`,
          fix: "Write it with TeX's own commands",
        }),
      };
    }
  },
};
