import type { Declaration } from "../../conversion/mubyte-table.ts";
import { firedOnInput, firedOnOutput, ownRecords, recordFor, sameTarget } from "../declarations.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { atLine, shown, targetOf } from "../wording.ts";

interface Mismatch extends PlacedFault {
  /** The side of `record` that `other` fails to undo. */
  readonly group: "in" | "out";
  readonly record: Declaration;
  readonly other: Declaration;
}

export const noRoundTrip: Rule<Mismatch> = {
  code: "no-round-trip",
  severity: "warning",
  stage: "mubyte-out",
  role: "report",
  find,
  message,
};

function* find(scene: Scene): Generator<Mismatch> {
  const { byByte, byControlSequence } = scene.tex.mubyte;
  for (const { record, at } of scene.once(ownRecords)) {
    const out = record.toControlSequence ? byControlSequence.get(record.target) : byByte[record.target];
    if (!out || out.noexpand || record.keep >= 0) continue;
    const back = recordFor(scene, out.bytes);
    const wasWritten = scene.once(firedOnOutput).has(out.id);
    if (out === record && back && !sameTarget(out, back) && !record.input) {
      yield { at, group: "out", severity: wasWritten ? "warning" : "note", record, other: back };
    } else if (recordFor(scene, record.bytes) === record && out.bytes.join() !== record.bytes.join()) {
      // With the prefix _ the record was declared for input only, so the difference is meant.
      const happened = record.output && wasWritten && scene.once(firedOnInput).has(record.id);
      yield { at, group: "in", severity: happened ? "warning" : "note", record, other: out };
    }
  }
}

function message(scene: Scene, { at, group, record, other }: Mismatch): string {
  const [bytes, target, where] = [shown(record.bytes), targetOf(scene, record), atLine(scene, other.origin, at)];
  if (group === "out") {
    return (
      `This record writes ${target} as ${bytes}, ` +
      `but the one${where} reads those bytes back as ${targetOf(scene, other)}.`
    );
  }
  return (
    `This record reads ${bytes} as ${target}, but the one${where} writes that as ${shown(other.bytes)}, ` +
    "so the text does not come out as it went in."
  );
}
