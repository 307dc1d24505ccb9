import { StepKind } from "../../origins/origin-table.ts";
import { breakages } from "../broken-log.ts";
import type { Rule } from "../rule.ts";
import { sightings } from "../sightings.ts";
import { isWideCharacter } from "../utf8.ts";
import { hex, outputName } from "../wording.ts";

export const logRawByte: Rule = {
  code: "log-raw-byte",
  severity: "note",
  stage: "printability",
  *find(scene) {
    for (const { reason, stream, output, origin, bytes, at } of scene.once(breakages)) {
      // Other rules account for a piece of a UTF-8 character, and for a code that a record made.
      if (reason !== "other" || (at && isWideCharacter(scene.bytes(at)) && !scene.stepIn(origin, StepKind.MubyteIn)))
        continue;
      if (scene.once(sightings).some((each) => each.origin === origin) && scene.stepIn(origin, StepKind.MubyteIn))
        continue;
      const message = `A code above 127 is printable here and no output record converts it, so ${outputName(stream)} gets the raw ${hex(bytes)} and is not valid UTF-8.`;
      yield { at, output, explain: () => ({ message }) };
    }
  },
};
