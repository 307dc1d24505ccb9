import { StepKind } from "../../origins/origin-table.ts";
import { firedOnInput, ownRecords, recordFor, sameTarget } from "../declarations.ts";
import type { Rule } from "../rule.ts";
import { atLine, shown, targetOf } from "../wording.ts";

export const noRoundTrip: Rule = {
  code: "no-round-trip",
  severity: "warning",
  stage: "mubyte-out",
  role: "report",
  *find(scene) {
    const { byByte, byControlSequence } = scene.tex.mubyte;
    const records = scene.once(ownRecords);
    const written = new Set(
      records.length > 0 ? scene.steps(StepKind.MubyteOut).map((step) => scene.origins.detail(step)) : [],
    );
    for (const { record, at } of records) {
      const out = record.toControlSequence ? byControlSequence.get(record.target) : byByte[record.target];
      if (!out || out.noexpand || record.keep >= 0) continue;
      const back = recordFor(scene, out.bytes);
      const target = targetOf(scene, record);
      if (out === record && back && !sameTarget(out, back) && !record.input) {
        const message = `This record writes ${target} as ${shown(out.bytes)}, but the one${atLine(scene, back.origin, at)} reads those bytes back as ${targetOf(scene, back)}.`;
        yield { at, group: "out", severity: written.has(out.id) ? "warning" : "note", explain: () => ({ message }) };
      } else if (recordFor(scene, record.bytes) === record && out.bytes.join() !== record.bytes.join()) {
        const message = `This record reads ${shown(record.bytes)} as ${target}, but the one${atLine(scene, out.origin, at)} writes that as ${shown(out.bytes)}, so the text does not come out as it went in.`;
        // With the prefix _ the record was declared for input only, so the difference is meant.
        const happened = record.output && written.has(out.id) && scene.once(firedOnInput).has(record.id);
        yield { at, group: "in", severity: happened ? "warning" : "note", explain: () => ({ message }) };
      }
    }
  },
};
