import { hex, hexBytes } from "../../bytes/hex.ts";
import type { Declaration } from "../../conversion/mubyte-table.ts";
import { type Origin, StepKind } from "../../origins/origin-table.ts";
import { recordFor } from "../declarations.ts";
import type { Fix } from "../finding.ts";
import { isFromTcx, WITHOUT_TCX } from "../fixes.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { atLine, shown } from "../wording.ts";

interface Intercepted extends PlacedFault {
  /** The record that would have matched. */
  readonly record: Declaration;
  /** The byte that xord changed, what it became, and by which setting. */
  readonly byte: Spot;
  readonly code: number;
  readonly cause: Origin;
}

export const xordBeforeMubyte: Rule<Intercepted> = {
  code: "xord-before-mubyte",
  severity: "warning",
  stage: "xord",
  role: "cause",
  find,
  message,
  fix,
};

function* find(scene: Scene): Generator<Intercepted> {
  const { origins } = scene;
  if (scene.tex.mubyte.declarations.length === 0) return;
  for (const step of scene.steps(StepKind.Xord)) {
    const byte = scene.spot(step);
    if (!byte) continue;
    const at = scene.characterAround(byte) ?? byte;
    const record = recordFor(scene, scene.bytes(at));
    if (!record || record.keep >= 0 || record.clock > at.clock || !scene.converts(at)) continue;
    if (!scene.isLive(at) || (scene.firedAt(at)?.keep ?? 0) < 0) continue;
    yield { at, record, byte, code: origins.code(step), cause: origins.cause(step) };
  }
}

function message(scene: Scene, { at, record, byte, code, cause }: Intercepted): string {
  const setting = isFromTcx(scene, cause) ? "The TCX file" : "\\xordcode";
  return (
    `${setting}${atLine(scene, cause, at)} changes ${hexBytes(scene.bytes(byte))} to ${hex(code)} ` +
    `before \\mubyte sees it, so the record for ${shown(record.bytes)} does not match.`
  );
}

function fix(scene: Scene, { cause }: Intercepted): Fix | undefined {
  return isFromTcx(scene, cause) ? WITHOUT_TCX : undefined;
}
