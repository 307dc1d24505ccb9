import { StepKind } from "../../origins/origin-table.ts";
import type { Rule } from "../rule.ts";
import { fromUtf8 } from "../utf8.ts";
import { shown, targetOf } from "../wording.ts";

export const doubledControlSequence: Rule = {
  code: "doubled-control-sequence",
  severity: "warning",
  stage: "mubyte-in",
  *find(scene) {
    const { origins } = scene;
    const steps = scene.steps(StepKind.MubyteIn);
    for (let index = 1; index < steps.length; index++) {
      const [first, step] = [steps[index - 1], steps[index]];
      if (origins.detail(first) !== origins.detail(step) || !scene.record(step).toControlSequence) continue;
      const sequence = scene.spot(step);
      const earlier = scene.spot(first);
      if (
        !sequence ||
        sequence.clock !== earlier?.clock ||
        sequence.start !== earlier.start ||
        !scene.before(sequence).endsWith("\\")
      )
        continue;
      const record = scene.record(step);
      yield {
        at: { ...sequence, start: sequence.start - 1 },
        replacement:
          record.keep < 0 && !fromUtf8(scene.bytes(sequence)).includes("\ufffd")
            ? fromUtf8(scene.bytes(sequence))
            : undefined,
        explain: () => ({
          message: `A backslash before ${shown(record.bytes)} makes encTeX give ${targetOf(scene, record)} twice, though its manual promises one.`,
          fix: "Remove the backslash",
        }),
      };
    }
  },
};
