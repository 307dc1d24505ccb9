import { StepKind } from "../../origins/origin-table.ts";
import { Int } from "../../tex/data/state/slots.ts";
import type { Explanation, Rule } from "../rule.ts";
import { atLine, hex, isSet, shown } from "../wording.ts";

export const byteWrittenAsLetter: Rule = {
  code: "byte-written-as-letter",
  severity: "warning",
  stage: "mubyte-in",
  role: "cause",
  *find(scene) {
    const { origins } = scene;
    for (const step of scene.steps(StepKind.MubyteOut)) {
      const parent = origins.parent(step);
      const record = scene.record(step);
      const isConverted = origins.kind(parent) === StepKind.MubyteIn || scene.stepIn(parent, StepKind.MubyteIn);
      if (isConverted || record.toControlSequence || record.target < 128) continue;
      // What the log says of a font's slots is the concern of other rules.
      if (scene.stepIn(parent, StepKind.Glyph) ?? scene.stepIn(parent, StepKind.MissingGlyph)) continue;
      const at = scene.characterAround(scene.spot(step));
      if (!at) continue;
      const explain = (): Explanation => {
        const { value, cause } = scene.setting(Int.MubyteIn, at);
        const why = value === 0 ? isSet(scene, "mubytein", 0, cause, at) : "no record covers it";
        return {
          message: `${shown(scene.bytes(at))} is not converted on input (${why}), so its byte ${hex([record.target])} is taken for an internal code, which the record${atLine(scene, record.origin, at)} writes as ${shown(record.bytes)}.`,
        };
      };
      yield { at, explain };
    }
  },
};
