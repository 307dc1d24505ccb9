import { endingsInJob, firedOnInput, isSpelledOut } from "../declarations.ts";
import type { Rule } from "../rule.ts";
import { atLine, hex, shown } from "../wording.ts";

/** A job that clears the records of this many first bytes means to empty the table. */
const WHOLESALE = 8;

export const recordCleared: Rule = {
  code: "record-cleared",
  severity: "warning",
  stage: "mubyte-in",
  role: "report",
  *find(scene) {
    const { declarations } = scene.tex.mubyte;
    const cleared = scene.once(endingsInJob).filter(({ side, status }) => side === "input" && status === "cleared");
    const isWholesale = new Set(cleared.map(({ id }) => declarations[id].bytes[0])).size >= WHOLESALE;
    for (const { id, origin } of cleared) {
      const record = declarations[id];
      const [declared, clearing] = [scene.spot(record.origin), scene.spot(origin)];
      const isByHand = scene.isOwn(clearing) && isSpelledOut(scene, clearing);
      const at = isByHand ? clearing : declared;
      if (!scene.isOwn(at) || record.keep >= 0 || (isByHand && isWholesale)) continue;
      const wasUsed = scene.once(firedOnInput).has(id);
      if (wasUsed && !isByHand) continue;
      yield {
        at,
        group: isByHand ? origin : "",
        severity: wasUsed ? "note" : "warning",
        replacement: isByHand && !wasUsed ? "\\relax" : undefined,
        explain: () => ({
          message: isByHand
            ? `A \\mubyte of ${shown([record.bytes[0]])} as itself declares nothing, but clears every record that starts with that byte, such as the one for ${shown(record.bytes)}${atLine(scene, record.origin, at)}.`
            : `The record for ${shown(record.bytes)} is cleared${atLine(scene, origin, at)} before it is ever used, along with all others that start with ${hex([record.bytes[0]])}.`,
          fix: "Remove the declaration that clears them",
        }),
      };
    }
  },
};
