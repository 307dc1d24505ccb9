// Leads from an origin to what the user typed, through the files that were written and read back.

import { NO_ORIGIN, type Origin } from "../origins/origin-table.ts";
import { Tie } from "../origins/ties.ts";
import type { Scene, Spot } from "./scene.ts";
import { wideLength, wideStart } from "./utf8.ts";

export interface Typed {
  readonly at: Spot;
  readonly tie: Tie;
}

const MAX_READINGS = 8;

/** A file left by another process has no origins, but where this job writes the same again, those serve. */
export function rewrittenAt(scene: Scene, at: Spot): Origin {
  const stream = scene.run.streams.find(({ name, kind }) => kind === "written" && name === at.file);
  if (!stream || at.end > stream.length) return NO_ORIGIN;
  const { bytes } = scene.file(at.source);
  const from = at.start - scene.before(at).length;
  const isSame = stream.bytes(from, at.end).every((byte, index) => byte === bytes[from + index]);
  return isSame ? stream.origin(at.start) : NO_ORIGIN;
}

/** What was copied to a file as it was typed is, when it is read back, what it is there: a command, say. */
function readBack(scene: Scene, read: Typed, first: Typed | undefined): Typed | undefined {
  if (first?.tie !== Tie.Typed) return first;
  const whole = { ...first.at, end: first.at.start + read.at.end - read.at.start };
  return { at: scene.text(whole) === scene.text(read.at) ? whole : first.at, tie: read.tie };
}

/** Undefined where it does not go back to a file of the user's. */
export function typedFor(scene: Scene, origin: Origin, readings = 0): Typed | undefined {
  const at = readings < MAX_READINGS ? scene.spot(origin) : undefined;
  if (!at) return undefined;
  const read = { at, tie: scene.origins.tie(origin) };
  const writing = scene.run.provenance.writing(at);
  const written = writing ? writing.stream.origin(at.start) : rewrittenAt(scene, at);
  if (writing && writing.by.tex !== scene.tex) {
    const first = scene.spotAt(writing.by.firstPlace(written));
    return readBack(scene, read, first && { at: first, tie: writing.by.firstTie(written) });
  }
  if (written !== NO_ORIGIN) return readBack(scene, read, typedFor(scene, written, readings + 1));
  return scene.isOwn(at) ? read : undefined;
}

/** The UTF-8 character that a place starts in, or else its first byte. */
export function characterAt(scene: Scene, at: Spot): Spot {
  const { bytes, survey } = scene.file(at.source);
  const start = survey.legacy ? -1 : wideStart(bytes, at.start);
  return start < 0 ? { ...at, end: at.start + 1 } : { ...at, start, end: start + wideLength(bytes, start) };
}
