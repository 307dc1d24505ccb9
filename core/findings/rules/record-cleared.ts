import { hex } from "../../bytes/hex.ts";
import type { Declaration } from "../../conversion/mubyte-table.ts";
import type { Origin } from "../../origins/origin-table.ts";
import { endingsInJob, firedOnInput, isSpelledOut } from "../declarations.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { atLine, shown } from "../wording.ts";

interface Cleared extends PlacedFault {
  readonly record: Declaration;
  /** The declaration that clears it. */
  readonly clearedBy: Origin;
  /** The user spelled that declaration out, so `at` is there and not at the record. */
  readonly isByHand: boolean;
}

export const recordCleared: Rule<Cleared> = {
  code: "record-cleared",
  severity: "warning",
  stage: "mubyte-in",
  role: "report",
  find,
  message,
  fix: () => "Remove the declaration that clears them",
};

/** A job that clears the records of this many first bytes means to empty the table. */
const WHOLESALE = 8;

function* find(scene: Scene): Generator<Cleared> {
  const { declarations } = scene.tex.mubyte;
  const cleared = scene.once(endingsInJob).filter(({ side, status }) => side === "input" && status === "cleared");
  const isWholesale = new Set(cleared.map(({ id }) => declarations[id].bytes[0])).size >= WHOLESALE;
  for (const { id, origin } of cleared) {
    const record = declarations[id];
    const clearing = scene.spot(origin);
    const isByHand = scene.isOwn(clearing) && isSpelledOut(scene, clearing);
    const at = isByHand ? clearing : scene.spot(record.origin);
    if (!scene.isOwn(at) || record.keep >= 0 || (isByHand && isWholesale)) continue;
    const wasUsed = scene.once(firedOnInput).has(id);
    if (wasUsed && !isByHand) continue;
    yield {
      at,
      group: isByHand ? origin : "",
      severity: wasUsed ? "note" : "warning",
      replacement: isByHand && !wasUsed ? "\\relax" : undefined,
      record,
      clearedBy: origin,
      isByHand,
    };
  }
}

function message(scene: Scene, { at, record: { bytes, origin }, clearedBy, isByHand }: Cleared): string {
  if (isByHand) {
    return (
      `A \\mubyte of ${shown([bytes[0]])} as itself declares nothing, but clears every record ` +
      `that starts with that byte, such as the one for ${shown(bytes)}${atLine(scene, origin, at)}.`
    );
  }
  return (
    `The record for ${shown(bytes)} is cleared${atLine(scene, clearedBy, at)} before it is ever used, ` +
    `along with all others that start with ${hex(bytes[0])}.`
  );
}
