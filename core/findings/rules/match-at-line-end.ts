import { StepKind } from "../../origins/origin-table.ts";
import { unitsToString } from "../../tex/data/state/names.ts";
import { Int } from "../../tex/data/state/slots.ts";
import { Cat } from "../../tex/data/tokens.ts";
import { ownRecords } from "../declarations.ts";
import { editing, endOf } from "../fixes.ts";
import type { Rule } from "../rule.ts";
import { shown, targetOf } from "../wording.ts";

export const matchAtLineEnd: Rule = {
  code: "match-at-line-end",
  severity: "warning",
  stage: "mubyte-in",
  *find(scene) {
    const { origins, tex } = scene;
    // With an \endlinechar, a search ends at that character and never at the edge of the line.
    const ids = new Set(
      scene.once(ownRecords).flatMap(({ record }) => (record.toControlSequence && record.keep < 0 ? [record.id] : [])),
    );
    for (const step of ids.size > 0 ? scene.steps(StepKind.MubyteIn) : []) {
      const at = ids.has(origins.detail(step)) ? scene.spot(step) : undefined;
      const record = scene.record(step);
      if (
        !at ||
        at.end - at.start !== 1 ||
        record.bytes.length === 1 ||
        record.bytes.includes(tex.int(Int.EndLineChar))
      )
        continue;
      const rest = scene.after(at).replace(/ +$/, "");
      if (!(scene.text(at) + rest).startsWith(unitsToString(record.bytes))) continue;
      yield {
        at: { ...at, end: at.start + record.bytes.length },
        explain: () => ({
          message: `The line ends while encTeX still looks for a longer record than ${shown(record.bytes)}, so it gives ${targetOf(scene, record)} for the first byte alone and reads the rest again as text.`,
          fix:
            scene.catcode(37, at) === Cat.Comment
              ? editing(scene, "End the line with %", [[endOf({ ...at, end: at.end + rest.length }), "%"]])
              : undefined,
        }),
      };
    }
  },
};
