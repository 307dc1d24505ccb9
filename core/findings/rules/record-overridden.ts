import type { Declaration } from "../../conversion/mubyte-table.ts";
import { endingsInJob, firedOnInput, sameTarget } from "../declarations.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { atLine, shown, targetOf } from "../wording.ts";

interface Overridden extends PlacedFault {
  readonly old: Declaration;
  readonly winner: Declaration;
  readonly wasUsed: boolean;
}

export const recordOverridden: Rule<Overridden> = {
  code: "record-overridden",
  severity: "warning",
  stage: "mubyte-in",
  role: "report",
  find,
  message,
};

function* find(scene: Scene): Generator<Overridden> {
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
    yield { at, severity: wasUsed ? "note" : "warning", old, winner, wasUsed };
  }
}

function message(scene: Scene, { at, old, winner, wasUsed }: Overridden): string {
  const when = wasUsed ? "" : "before it is ever used, ";
  return (
    `This record turns ${shown(old.bytes)} into ${targetOf(scene, old)}, ` +
    `but ${when}the one${atLine(scene, winner.origin, at)} gives the same bytes to ${targetOf(scene, winner)}.`
  );
}
