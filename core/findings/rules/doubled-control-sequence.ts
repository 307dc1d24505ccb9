import type { Declaration } from "../../conversion/mubyte-table.ts";
import { StepKind } from "../../origins/origin-table.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { textOf } from "../utf8.ts";
import { shown, targetOf } from "../wording.ts";

interface Doubled extends PlacedFault {
  readonly record: Declaration;
}

export const doubledControlSequence: Rule<Doubled> = {
  code: "doubled-control-sequence",
  severity: "warning",
  stage: "mubyte-in",
  find,
  message,
  fix: () => "Remove the backslash",
};

function* find(scene: Scene): Generator<Doubled> {
  const steps = scene.steps(StepKind.MubyteIn);
  for (let index = 1; index < steps.length; index++) {
    const [first, second] = [steps[index - 1], steps[index]];
    const record = scene.record(second);
    if (scene.record(first) !== record || !record.toControlSequence) continue;
    const [earlier, sequence] = [scene.spot(first), scene.spot(second)];
    const isSamePlace = sequence && sequence.clock === earlier?.clock && sequence.start === earlier.start;
    if (!isSamePlace || !scene.before(sequence).endsWith("\\")) continue;
    const text = textOf(scene.bytes(sequence));
    const replacement = record.keep < 0 && !text.includes("\ufffd") ? text : undefined;
    yield { at: { ...sequence, start: sequence.start - 1 }, replacement, record };
  }
}

function message(scene: Scene, { record }: Doubled): string {
  return (
    `A backslash before ${shown(record.bytes)} makes encTeX give ${targetOf(scene, record)} twice, ` +
    "though its manual promises one."
  );
}
