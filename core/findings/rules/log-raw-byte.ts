import { hexBytes } from "../../bytes/hex.ts";
import { StepKind } from "../../origins/origin-table.ts";
import { type Breakage, breakages } from "../broken-log.ts";
import type { Fault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { sightings } from "../sightings.ts";
import { isWideCharacter } from "../utf8.ts";
import { outputName } from "../wording.ts";

interface RawByte extends Fault {
  readonly breakage: Breakage;
}

export const logRawByte: Rule<RawByte> = {
  code: "log-raw-byte",
  severity: "note",
  stage: "printability",
  find,
  message,
};

function* find(scene: Scene): Generator<RawByte> {
  for (const breakage of scene.once(breakages)) {
    const { reason, output, at } = breakage;
    if (reason === "other" && !concernsOtherRules(scene, breakage)) yield { at, output, breakage };
  }
}

/** They account for a code that a record made, and for a piece of a UTF-8 character. */
function concernsOtherRules(scene: Scene, { origin, at }: Breakage): boolean {
  if (scene.stepIn(origin, StepKind.MubyteIn)) return scene.once(sightings).some((each) => each.origin === origin);
  return at !== undefined && isWideCharacter(scene.bytes(at));
}

function message(_scene: Scene, { breakage: { stream, bytes } }: RawByte): string {
  return (
    "A code above 127 is printable here and no output record converts it, " +
    `so ${outputName(stream)} gets the raw ${hexBytes(bytes)} and is not valid UTF-8.`
  );
}
