import { StepKind } from "../../origins/origin-table.ts";
import { Cat } from "../../tex/data/tokens.ts";
import { editing, endOf } from "../fixes.ts";
import type { Rule } from "../rule.ts";
import { shown, targetOf } from "../wording.ts";

export const corruptToken: Rule = {
  code: "corrupt-token",
  severity: "warning",
  stage: "mubyte-in",
  *find(scene) {
    for (const step of scene.steps(StepKind.CorruptMatch)) {
      const at = scene.spot(step);
      const record = scene.record(step);
      const rest = at && scene.after(at).replace(/ +$/, "");
      // A comment sign ends the search for the longer record before the line does.
      const helps =
        at &&
        /^[!-~]*$/.test(rest!) &&
        scene.catcode(37, at) === Cat.Comment &&
        at.end - at.start === record.bytes.length;
      yield {
        at,
        group: at?.clock,
        explain: () => ({
          message: `The search for a longer record than ${shown(record.bytes)} fails at the edge of the line, where real encTeX makes a corrupt token (shown as \\BAD.); the playground gives ${targetOf(scene, record)}, so the two differ here.`,
          fix: helps
            ? editing(scene, "End the line with %", [[endOf({ ...at, end: at.end + rest!.length }), "%"]])
            : undefined,
        }),
      };
    }
  },
};
