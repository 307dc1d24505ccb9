import type { Declaration } from "../../conversion/mubyte-table.ts";
import { RealFailure, StepKind } from "../../origins/origin-table.ts";
import type { Fix } from "../finding.ts";
import { endingLineWithComment } from "../fixes.ts";
import type { Fault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { shown, targetOf } from "../wording.ts";

interface CorruptMatch extends Fault {
  readonly record: Declaration;
  readonly isEndless: boolean;
}

export const corruptToken: Rule<CorruptMatch> = {
  code: "corrupt-token",
  severity: "warning",
  stage: "mubyte-in",
  find,
  message,
  fix,
};

function* find(scene: Scene): Generator<CorruptMatch> {
  for (const step of scene.steps(StepKind.CorruptMatch)) {
    const at = scene.spot(step);
    const isEndless = scene.origins.code(step) === RealFailure.EndlessLoop;
    yield { at, group: at?.clock, record: scene.record(step), isEndless };
  }
}

function message(scene: Scene, { record, isEndless }: CorruptMatch): string {
  if (isEndless) {
    return (
      "This line begins like a record that then fails to match, so real encTeX applies the record for a line's start " +
      `without end; the playground gives ${targetOf(scene, record)} once, so the two differ here.`
    );
  }
  return (
    `The search for a longer record than ${shown(record.bytes)} fails at the edge of the line, ` +
    "where real encTeX makes a corrupt token (shown as \\BAD.); " +
    `the playground gives ${targetOf(scene, record)}, so the two differ here.`
  );
}

/** A comment sign ends the search for the longer record before the line does. */
function fix(scene: Scene, { at, record, isEndless }: CorruptMatch): Fix | undefined {
  if (!at || isEndless || at.end - at.start !== record.bytes.length) return undefined;
  const rest = scene.after(at).replace(/ +$/, "");
  return /^[!-~]*$/.test(rest) ? endingLineWithComment(scene, at, rest) : undefined;
}
