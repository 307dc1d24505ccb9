// Finds the bytes that keep the log or the terminal from being UTF-8, and sorts them by reason.

import { isContinuation } from "../bytes/utf8.ts";
import { Channel, type Origin, StepKind } from "../origins/origin-table.ts";
import type { Stream } from "../origins/stream.ts";
import type { OutputSpan } from "../run/run.ts";
import type { Scene, Spot } from "./scene.ts";
import { beforeXchr, bytesOf, channelAt } from "./sightings.ts";
import { MAX_PLACES } from "./source-file.ts";
import { survey, wideLength } from "./utf8.ts";

/** Bytes of the log or the terminal that are not UTF-8, though their source is. */
export interface Breakage {
  readonly reason: "wrap" | "cut" | "split" | "slot" | "other";
  readonly stream: Stream;
  readonly output: OutputSpan;
  readonly origin: Origin;
  readonly bytes: Uint8Array;
  /** The source character. */
  readonly at: Spot | undefined;
}

function breakagesIn(scene: Scene, stream: Stream): Breakage[] {
  const { origins } = scene;
  const all = bytesOf(scene, stream);
  const kindAt = (at: number): StepKind | undefined => (at in all ? origins.kind(stream.origin(at)) : undefined);
  const found: Breakage[] = [];
  let end = 0;
  for (const start of survey(all).invalid.slice(0, MAX_PLACES)) {
    if (start < end) continue;
    for (end = start + 1; isContinuation(all[end]);) end++;
    const origin = beforeXchr(scene, stream.origin(start));
    const spot = scene.spot(origin);
    const at = scene.characterAround(spot) ?? spot;
    // Where the job is in another encoding, so is its log.
    if (at && scene.file(at.source).survey.legacy) continue;
    const bytes = all.subarray(start, end);
    const joined = kindAt(end) === StepKind.Wrap ? [...bytes, ...all.subarray(end + 1, end + 4)] : [];
    const wraps = wideLength(joined, 0) > bytes.length;
    const isText = at !== undefined && wideLength(scene.bytes(at), 0) > 0;
    const channel = channelAt(scene, stream, start);
    const inContext = isText && (channel === Channel.SourceLine || channel === Channel.Transcript);
    let reason: Breakage["reason"] = "other";
    if (wraps) reason = "wrap";
    else if (scene.slotStepIn(origin)) reason = "slot";
    else if (isText && (kindAt(end) === StepKind.Cut || kindAt(start - 1) === StepKind.Cut)) reason = "cut";
    else if (inContext && all[end] === 10 && all[end + 1] === 32) reason = "split";
    found.push({ reason, stream, output: { output: stream.name, start, end }, origin, bytes, at });
    if (wraps) end = start + wideLength(joined, 0) + 1;
  }
  return found;
}

export function breakages(scene: Scene): Breakage[] {
  const { streams, job } = scene.run;
  if ((job.kanji ?? "utf8") !== "utf8" || scene.ownFiles[0]?.survey.legacy) return [];
  return ["log", "terminal"].flatMap((kind) =>
    streams.filter((stream) => stream.kind === kind).flatMap((stream) => breakagesIn(scene, stream)),
  );
}
