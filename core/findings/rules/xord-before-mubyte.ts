import { StepKind } from "../../origins/origin-table.ts";
import { recordFor } from "../declarations.ts";
import { isFromTcx, WITHOUT_TCX } from "../fixes.ts";
import type { Rule } from "../rule.ts";
import { MAX_PLACES } from "../source-file.ts";
import { atLine, hex, shown } from "../wording.ts";

export const xordBeforeMubyte: Rule = {
  code: "xord-before-mubyte",
  severity: "warning",
  stage: "xord",
  role: "cause",
  *find(scene) {
    const { origins } = scene;
    if (scene.tex.mubyte.declarations.length === 0) return;
    for (const step of scene.steps(StepKind.Xord).slice(0, MAX_PLACES)) {
      const byte = scene.spot(step);
      const at = scene.characterAround(byte) ?? byte;
      const record = at && recordFor(scene, scene.bytes(at));
      if (!byte || !at || !record || record.keep >= 0 || record.clock > at.clock || !scene.converts(at)) continue;
      const [live] = scene.file(at.source).live([at.start]);
      if (!live || (scene.firedAt(at)?.keep ?? 0) < 0) continue;
      const cause = origins.cause(step);
      const byTcx = isFromTcx(scene, cause);
      yield {
        at,
        explain: () => ({
          message: `${byTcx ? "The TCX file" : "\\xordcode"}${atLine(scene, cause, at)} changes ${hex(scene.bytes(byte))} to ${hex([origins.code(step)])} before \\mubyte sees it, so the record for ${shown(record.bytes)} does not match.`,
          fix: byTcx ? WITHOUT_TCX : undefined,
        }),
      };
    }
  },
};
