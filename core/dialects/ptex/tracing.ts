// Follows a character back through the steps that it took, for view.ts.

import { type Origin, type OriginTable, StepKind } from "../../origins/origin-table.ts";
import { JapaneseStep } from "./slots.ts";

/** The origins of the bytes of one character at one stage of its way. All are of one kind. */
export interface Layer {
  readonly kind: StepKind | JapaneseStep;
  readonly members: readonly Origin[];
}

/** Follows all the bytes of a character back together, since it may have been made of several. The earliest first. */
export function layersOf(origins: OriginTable, origin: Origin): Layer[] {
  const layers: Layer[] = [];
  const spread = (each: Origin): Origin[] =>
    origins.kind(each) === StepKind.Parts ? origins.parts(each).flatMap(spread) : [each];
  for (let members = [origin]; ; members = members.map((member) => origins.parent(member))) {
    const all = [...new Set(members.flatMap(spread))];
    const kind = origins.kind(all[0]);
    members = all.filter((member) => origins.kind(member) === kind);
    layers.push({ kind, members });
    if (kind === StepKind.Span || kind === StepKind.Name) return layers.reverse();
  }
}

const MAKERS: readonly number[] = [JapaneseStep.Token, JapaneseStep.Retokenized, JapaneseStep.Written];
const EIGHT_BIT: readonly number[] = [StepKind.Hats, StepKind.Verbatim, JapaneseStep.Bytes, JapaneseStep.Escaped];

/** Whether this step made a Japanese character of bytes that were first read as 8-bit characters. */
export function isGarbled(origins: OriginTable, step: Origin): boolean {
  if (!MAKERS.includes(origins.kind(step))) return false;
  const earlier = layersOf(origins, origins.parent(step)).map(({ kind }) => kind);
  const wasJapanese = earlier.some((kind) => MAKERS.includes(kind) || kind === JapaneseStep.Converted);
  return !wasJapanese && earlier.some((kind) => EIGHT_BIT.includes(kind) || kind === StepKind.Stringized);
}

export type Reading = "japanese" | "8-bit";

const JAPANESE_READINGS: readonly number[] = [JapaneseStep.Token, JapaneseStep.Retokenized];
const EIGHT_BIT_READINGS: readonly number[] = [JapaneseStep.Escaped, JapaneseStep.Bytes, StepKind.Hats];

/** What the engine had last taken these bytes for before this step. */
export function earlierReading(origins: OriginTable, step: Origin): Reading | undefined {
  let wasToken = false;
  for (let at = origins.parent(step); at < 0; at = origins.parent(at)) {
    const kind = origins.kind(at);
    if (JAPANESE_READINGS.includes(kind)) return "japanese";
    if (EIGHT_BIT_READINGS.includes(kind)) return "8-bit";
    wasToken ||= kind === StepKind.Stringized;
  }
  return wasToken ? "8-bit" : undefined;
}

/** A Japanese glyph's own code is its class in the font's metrics. Its character is kept with its origin. */
export function characterOfGlyph(origins: OriginTable, origin: Origin): number | undefined {
  let at = origin;
  while (origins.kind(at) === StepKind.Carrier) at = origins.parent(at);
  return (origins.kind(at) as number) === JapaneseStep.Glyph ? origins.code(at) : undefined;
}
