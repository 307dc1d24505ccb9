import { endingsInJob, firedOnInput, sameTarget } from "../declarations.ts";
import type { Rule } from "../rule.ts";
import { atLine, shown, targetOf } from "../wording.ts";

export const recordOverridden: Rule = {
  code: "record-overridden",
  severity: "warning",
  stage: "mubyte-in",
  role: "report",
  *find(scene) {
    const { declarations } = scene.tex.mubyte;
    for (const { id, side, status, origin } of scene.once(endingsInJob)) {
      const old = declarations[id];
      const at = side === "input" && status === "overridden" ? scene.spot(old.origin) : undefined;
      // To override a record of the format or of a package is how one adapts them.
      if (!scene.isOwn(at)) continue;
      const winner = declarations.find(
        (each) => each.id > id && each.input && each.origin === origin && each.bytes.join() === old.bytes.join(),
      );
      if (!winner || sameTarget(old, winner)) continue;
      const wasUsed = scene.once(firedOnInput).has(id);
      const message = `This record turns ${shown(old.bytes)} into ${targetOf(scene, old)}, but ${wasUsed ? "" : "before it is ever used, "}the one${atLine(scene, origin, at)} gives the same bytes to ${targetOf(scene, winner)}.`;
      yield { at, severity: wasUsed ? "note" : "warning", explain: () => ({ message }) };
    }
  },
};
