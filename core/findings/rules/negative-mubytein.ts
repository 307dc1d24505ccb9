import { Int } from "../../tex/data/state/slots.ts";
import { assignments } from "../assignments.ts";
import { switching } from "../fixes.ts";
import type { Rule } from "../rule.ts";

export const negativeMubytein: Rule = {
  code: "negative-mubytein",
  severity: "warning",
  stage: "mubyte-in",
  *find(scene) {
    for (const { value, cause } of scene.wasChanged(Int.MubyteIn) ? assignments(scene, Int.MubyteIn) : []) {
      if (value >= 0) continue;
      const message = `\\mubytein=${value} does not switch input conversion off: encTeX converts at any value but 0, though its manual says only at positive ones.`;
      yield {
        at: scene.spot(cause),
        group: cause,
        explain: () => ({ message, fix: switching(scene, "mubytein", 0, cause) }),
      };
    }
  },
};
