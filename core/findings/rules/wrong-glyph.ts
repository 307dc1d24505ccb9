import { StepKind } from "../../origins/origin-table.ts";
import { glyphs, layoutOf } from "../glyphs.ts";
import type { Rule } from "../rule.ts";
import { fromUtf8, isWideCharacter, toUtf8 } from "../utf8.ts";
import { hex, shown } from "../wording.ts";

export const wrongGlyph: Rule = {
  code: "wrong-glyph",
  severity: "warning",
  stage: "font",
  *find(scene) {
    for (const { origin, font, slot, missing, output } of scene.once(glyphs)) {
      if (missing || scene.origins.kind(origin) !== StepKind.MubyteIn) continue;
      const { bytes, target, toControlSequence } = scene.record(origin);
      if (toControlSequence || target !== slot || !isWideCharacter(bytes)) continue;
      const layout = layoutOf(scene, font);
      const drawn = layout.text(slot);
      if (drawn === undefined || toUtf8(drawn).join() === bytes.join() || !/^\p{L}{2}$/u.test(drawn + fromUtf8(bytes)))
        continue;
      const message = `The table turns ${shown(bytes)} into code ${hex([slot])}, but the font ${scene.tex.fonts[font].name} has the ${layout.name} layout, with ${drawn} in that slot.`;
      yield { at: scene.spot(origin), group: layout.name, output, explain: () => ({ message }) };
    }
  },
};
