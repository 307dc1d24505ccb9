import { JapaneseStep } from "../../dialects/ptex/slots.ts";
import type { Origin } from "../../origins/origin-table.ts";
import { Int } from "../../tex/data/state/slots.ts";
import { recordFor } from "../declarations.ts";
import { layoutOf, setCharacters } from "../glyphs.ts";
import type { Explanation, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { asciiSpelling } from "../spelling.ts";
import { atLine, isSet, shown } from "../wording.ts";

function undecodedBecause(scene: Scene, origin: Origin, at: Spot): string {
  if (scene.stepIn(origin, JapaneseStep.Escaped)) return "pTeX only decodes the characters of JIS X 0208";
  const step = scene.stepIn(origin, JapaneseStep.Bytes);
  if (step === undefined) return "Nothing decodes UTF-8 here";
  return `The \\kcatcode setting${atLine(scene, scene.origins.cause(step), at)} keeps it from being Japanese`;
}

export const bytesAsGlyphs: Rule = {
  code: "bytes-as-glyphs",
  severity: "warning",
  stage: "font",
  role: "cause",
  *find(scene) {
    for (const parts of scene.once(setCharacters)) {
      const [{ at, font, output, origin }] = parts;
      const inFont = parts.filter((part) => part.font === font);
      const explain = (): Explanation => {
        const results = inFont.map(({ slot, missing }) =>
          missing ? "nothing" : (layoutOf(scene, font).text(slot) ?? "a glyph"),
        );
        const { value, cause } = scene.setting(Int.MubyteIn, at);
        const isOff = value === 0 && recordFor(scene, scene.bytes(at)) !== undefined;
        const why = isOff ? isSet(scene, "mubytein", 0, cause, at) : undecodedBecause(scene, origin, at);
        const outcome = inFont.every(({ missing }) => missing)
          ? "which has none of them, so the character is lost"
          : `which gives ${results.join(" and ")}`;
        return {
          message: `${why}, so each byte of ${shown(scene.bytes(at))} picks a slot of its own in the font ${scene.tex.fonts[font].name}, ${outcome}.`,
          stage: isOff ? "mubyte-in" : "font",
          fix: "Write it with TeX's own commands",
        };
      };
      yield {
        at,
        output,
        explain,
        replacement: inFont.length === parts.length ? asciiSpelling(scene, at, font) : undefined,
      };
    }
  },
};
