import { hex } from "../../bytes/hex.ts";
import { type Origin, StepKind } from "../../origins/origin-table.ts";
import type { Fix } from "../finding.ts";
import { isFromTcx, isInitial } from "../fixes.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { type Sighting, sightings } from "../sightings.ts";
import { atLine, caretForm, outputName, shownAt } from "../wording.ts";

interface Unprintable extends PlacedFault {
  readonly sighting: Sighting;
  /** The setting that makes it unprintable. */
  readonly cause: Origin;
}

export const caretNotation: Rule<Unprintable> = {
  code: "caret-notation",
  severity: "warning",
  stage: "printability",
  find,
  message,
  fix,
};

function* find(scene: Scene): Generator<Unprintable> {
  for (const sighting of scene.once(sightings)) {
    const { at, origin, stream, output, caret } = sighting;
    // Bytes that the source gave in ^^ notation come out as they went in.
    if (!caret || !at || scene.bytes(at)[0] < 128 || scene.stepIn(origin, StepKind.MubyteIn)) continue;
    const severity = scene.readsBack(stream) ? "note" : "warning";
    yield { at, output, severity, sighting, cause: scene.origins.detail(origin) };
  }
}

function message(scene: Scene, { at, cause, sighting: { stream, codes } }: Unprintable): string {
  const why = isInitial(scene, cause)
    ? "bytes above 127 count as unprintable without -8bit or a TCX file that allows them"
    : `the \\xprncode${atLine(scene, cause, at)} makes ${hex(codes[0])} unprintable`;
  return (
    `${shownAt(scene, at)} reaches ${outputName(stream)} as ${caretForm(codes)}, ` +
    `which only TeX can read back, because ${why}.`
  );
}

function fix(scene: Scene, { cause }: Unprintable): Fix | undefined {
  if (!isInitial(scene, cause) || isFromTcx(scene, cause) || scene.japanese) return undefined;
  return { title: "Make all bytes printable (-8bit)", edits: [], settings: { eightBit: true } };
}
