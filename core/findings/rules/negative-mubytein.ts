import type { Origin } from "../../origins/origin-table.ts";
import { Int } from "../../tex/data/state/slots.ts";
import { assignments } from "../assignments.ts";
import type { Fix } from "../finding.ts";
import { switching } from "../fixes.ts";
import type { Fault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";

interface NegativeValue extends Fault {
  readonly value: number;
  readonly cause: Origin;
}

export const negativeMubytein: Rule<NegativeValue> = {
  code: "negative-mubytein",
  severity: "warning",
  stage: "mubyte-in",
  find,
  message,
  fix,
};

function* find(scene: Scene): Generator<NegativeValue> {
  if (!scene.wasChanged(Int.MubyteIn)) return;
  for (const { value, cause } of assignments(scene, Int.MubyteIn)) {
    if (value < 0) yield { at: scene.spot(cause), group: cause, value, cause };
  }
}

function message(_scene: Scene, { value }: NegativeValue): string {
  return (
    `\\mubytein=${value} does not switch input conversion off: ` +
    "encTeX converts at any value but 0, though its manual says only at positive ones."
  );
}

function fix(scene: Scene, { cause }: NegativeValue): Fix | undefined {
  return switching(scene, "mubytein", 0, cause);
}
