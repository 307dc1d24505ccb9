// Questions about a job's \mubyte records: which are its own, which fired, and which have ended.

import type { Declaration, Ending } from "../conversion/mubyte-table.ts";
import { StepKind } from "../origins/origin-table.ts";
import type { Scene, Spot } from "./scene.ts";

export interface Declared {
  readonly record: Declaration;
  readonly at: Spot;
}

/** The records that the user's own files declare. */
export function ownRecords(scene: Scene): Declared[] {
  return scene.tex.mubyte.declarations.slice(scene.format?.mubyte.declarations.length ?? 0).flatMap((record) => {
    const at = scene.spot(record.origin);
    return scene.isOwn(at) ? [{ record, at }] : [];
  });
}

export const endingsInJob = ({ tex, format }: Scene): Ending[] =>
  tex.mubyte.endings.slice(format?.mubyte.endings.length ?? 0);

export const firedOnInput = (scene: Scene): Set<number> =>
  new Set(scene.steps(StepKind.MubyteIn).map((step) => scene.origins.detail(step)));

export const firedOnOutput = (scene: Scene): Set<number> =>
  new Set(scene.steps(StepKind.MubyteOut).map((step) => scene.origins.detail(step)));

/** The input record for exactly these bytes, at the end of the job. */
export function recordFor({ tex }: Scene, bytes: ArrayLike<number>): Declaration | undefined {
  let node = tex.mubyte.roots[bytes[0]];
  for (let at = 1; node && at < bytes.length; at++) node = node.children[node.keys.indexOf(bytes[at])];
  // A format's trie holds its records with the times that they had before it was dumped.
  return node?.record && tex.mubyte.declarations[node.record.id];
}

export const sameTarget = (a: Declaration, b: Declaration | undefined): boolean =>
  a.target === b?.target && a.toControlSequence === b.toControlSequence;

export const isSpelledOut = (scene: Scene, at: Spot): boolean => /^\\mubyte\b.*\\endmubyte$/.test(scene.text(at));
