import { japaneseOf } from "../../dialects/ptex/ptex.ts";
import { ENCODING_TITLES } from "../../dialects/ptex/codes.ts";
import { JapaneseStep } from "../../dialects/ptex/slots.ts";
import { switchToUpTeX } from "../japanese.ts";
import type { Explanation, Rule } from "../rule.ts";
import { sightings } from "../sightings.ts";
import { hex } from "../wording.ts";

export const japaneseSpecial: Rule = {
  code: "japanese-special",
  severity: "warning",
  stage: "output",
  *find(scene) {
    const code = japaneseOf(scene.tex)?.code;
    if (!code) return;
    for (const { stream, origin, at, output, caret } of scene.once(sightings)) {
      const step = stream.kind === "specials" && !caret ? scene.stepIn(origin, JapaneseStep.Converted) : undefined;
      if (step === undefined || !at) continue;
      const character = scene.origins.code(step);
      const explain = (): Explanation => ({
        message: `A \\special gets no output conversion, so the DVI file has ${code.text(character)} in the internal code ${ENCODING_TITLES[code.name]}, as ${hex(code.bytesOf(character))}, and not as the ${hex(scene.bytes(at))} of the source.`,
        fix: switchToUpTeX(scene),
      });
      yield { at, output: scene.run.provenance.characterAt(stream, output.start), explain };
    }
  },
};
