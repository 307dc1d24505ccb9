import type { Declaration } from "../../conversion/mubyte-table.ts";
import { StepKind } from "../../origins/origin-table.ts";
import { unitsToString } from "../../tex/data/state/names.ts";
import { Int } from "../../tex/data/state/slots.ts";
import { ownRecords } from "../declarations.ts";
import type { Fix } from "../finding.ts";
import { endingLineWithComment } from "../fixes.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { shown, targetOf } from "../wording.ts";

interface ShortMatch extends PlacedFault {
  readonly record: Declaration;
  /** The one byte that the record took. */
  readonly taken: Spot;
  /** What the line has after that byte. */
  readonly rest: string;
}

export const matchAtLineEnd: Rule<ShortMatch> = {
  code: "match-at-line-end",
  severity: "warning",
  stage: "mubyte-in",
  find,
  message,
  fix,
};

function* find(scene: Scene): Generator<ShortMatch> {
  const ids = new Set(
    scene.once(ownRecords).flatMap(({ record }) => (record.toControlSequence && record.keep < 0 ? [record.id] : [])),
  );
  if (ids.size === 0) return;
  for (const step of scene.steps(StepKind.MubyteIn)) {
    const record = scene.record(step);
    const taken = ids.has(record.id) ? scene.spot(step) : undefined;
    if (!taken || taken.end - taken.start !== 1 || record.bytes.length === 1) continue;
    // With an \endlinechar, a search ends at that character and never at the edge of the line.
    if (record.bytes.includes(scene.tex.int(Int.EndLineChar))) continue;
    const rest = scene.after(taken).replace(/ +$/, "");
    if (!(scene.text(taken) + rest).startsWith(unitsToString(record.bytes))) continue;
    yield { at: { ...taken, end: taken.start + record.bytes.length }, record, taken, rest };
  }
}

function message(scene: Scene, { record }: ShortMatch): string {
  return (
    `The line ends while encTeX still looks for a longer record than ${shown(record.bytes)}, ` +
    `so it gives ${targetOf(scene, record)} for the first byte alone and reads the rest again as text.`
  );
}

function fix(scene: Scene, { taken, rest }: ShortMatch): Fix | undefined {
  return endingLineWithComment(scene, taken, rest);
}
