import { StepKind } from "../../origins/origin-table.ts";
import { glyphs, layoutOf } from "../glyphs.ts";
import type { Rule } from "../rule.ts";
import { fromUtf8, isWideCharacter } from "../utf8.ts";
import { hex, shown } from "../wording.ts";

export const wrongGlyph: Rule = {
  code: "wrong-glyph",
  severity: "warning",
  stage: "font",
  *find(scene) {
    // Above 127, fonts of one coding scheme agree.
    const layouts = new Map<string, ReturnType<typeof layoutOf>>();
    for (const { origin, font, slot, missing, output } of scene.once(glyphs)) {
      const step = missing ? undefined : scene.stepIn(origin, StepKind.MubyteIn);
      if (step === undefined) continue;
      const { bytes, target, toControlSequence } = scene.record(step);
      if (toControlSequence || target !== slot || !isWideCharacter(bytes)) continue;
      const { codingScheme } = scene.tex.fonts[font].metrics;
      const layout = layouts.get(codingScheme) ?? layoutOf(scene, font);
      layouts.set(codingScheme, layout);

      const drawn = layout.text(slot);
      if (drawn === undefined || drawn === fromUtf8(bytes) || !/^\p{L}{2}$/u.test(drawn + fromUtf8(bytes))) continue;
      const message = `The table turns ${shown(bytes)} into code ${hex([slot])}, but the font ${scene.tex.fonts[font].name} has the ${layout.name} layout, with ${drawn} in that slot.`;
      yield { at: scene.spot(origin), group: layout.name, output, explain: () => ({ message }) };
    }
  },
};
