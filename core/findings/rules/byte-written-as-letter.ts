import { hex } from "../../bytes/hex.ts";
import type { Declaration } from "../../conversion/mubyte-table.ts";
import { StepKind } from "../../origins/origin-table.ts";
import { Int } from "../../tex/data/state/slots.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { atLine, isSet, shown, shownAt } from "../wording.ts";

interface StrayByte extends PlacedFault {
  /** The output record whose code the byte happens to be. */
  readonly record: Declaration;
}

export const byteWrittenAsLetter: Rule<StrayByte> = {
  code: "byte-written-as-letter",
  severity: "warning",
  stage: "mubyte-in",
  role: "cause",
  find,
  message,
};

function* find(scene: Scene): Generator<StrayByte> {
  for (const step of scene.steps(StepKind.MubyteOut)) {
    const parent = scene.origins.parent(step);
    const record = scene.record(step);
    if (scene.stepIn(parent, StepKind.MubyteIn) || record.toControlSequence || record.target < 128) continue;
    // What the log says of a font's slots is the concern of other rules.
    if (scene.slotStepIn(parent)) continue;
    const at = scene.characterAround(scene.spot(step));
    if (at) yield { at, record };
  }
}

function message(scene: Scene, { at, record }: StrayByte): string {
  const { value, cause } = scene.setting(Int.MubyteIn, at);
  const why = value === 0 ? isSet(scene, "mubytein", 0, cause, at) : "no record covers it";
  return (
    `${shownAt(scene, at)} is not converted on input (${why}), ` +
    `so its byte ${hex(record.target)} is taken for an internal code, ` +
    `which the record${atLine(scene, record.origin, at)} writes as ${shown(record.bytes)}.`
  );
}
