// Builds the edits and changes of settings that rules offer as fixes.

import type { Origin } from "../origins/origin-table.ts";
import { Cat } from "../tex/data/tokens.ts";
import type { Edit, Fix } from "./finding.ts";
import type { Scene, Spot } from "./scene.ts";
import { utf8Of } from "./utf8.ts";

const PERCENT = 37;

export type Replacement = readonly [at: Spot | undefined, text: string | Uint8Array];

export const startOf = (spot: Spot): Spot => ({ ...spot, end: spot.start });
export const endOf = (spot: Spot): Spot => ({ ...spot, start: spot.end });

/** Undefined unless every place is in a file of the user's that the job does not write anew. */
export function editing(scene: Scene, title: string, replacements: readonly Replacement[]): Fix | undefined {
  const edits: Edit[] = [];
  for (const [at, text] of replacements) {
    if (!scene.isOwn(at) || scene.run.streams.some(({ name }) => name === at.file)) return undefined;
    edits.push({ file: at.file, start: at.start, end: at.end, bytes: typeof text === "string" ? utf8Of(text) : text });
  }
  return { title, edits };
}

/** Puts a `%` after the rest of the line, without its trailing spaces. Undefined where that starts no comment. */
export function endingLineWithComment(scene: Scene, at: Spot, rest: string): Fix | undefined {
  if (scene.catcode(PERCENT, at) !== Cat.Comment) return undefined;
  return editing(scene, "End the line with %", [[endOf({ ...at, end: at.end + rest.length }), "%"]]);
}

export const WITHOUT_TCX: Fix = { title: "Run without the TCX file", edits: [], settings: { tcx: undefined } };

export const isFromTcx = (scene: Scene, cause: Origin): boolean =>
  scene.spot(cause)?.file === (scene.tex.host.tcxPath?.replace(/^\.\//, "") ?? null);

/** Whether a setting is older than the job's first line. */
export function isInitial(scene: Scene, cause: Origin): boolean {
  return (scene.spot(cause)?.clock ?? -1) < (scene.format?.origins.clock ?? 0) || isFromTcx(scene, cause);
}

export function startOfJob(scene: Scene): Spot | undefined {
  const [main] = scene.ownFiles;
  // A first line that starts with %& must stay the first.
  const start = main?.bytes[0] === PERCENT && main.bytes[1] === 38 ? main.bytes.indexOf(10) + 1 : 0;
  const [first] = main?.live([start]) ?? [];
  return first && startOf(first);
}

/** Changes the assignment that gave a switch its value or, where the job has none, puts one at its start. */
export function assignment(scene: Scene, name: string, value: number, cause: Origin): Replacement {
  if (isInitial(scene, cause)) return [startOfJob(scene), `\\${name}=${value}\n`];
  const command = scene.spot(cause);
  const [, equals, number] = (command && /^( *=? *)(-?\d+)/.exec(scene.after(command))) ?? [];
  if (!command || !number) return [undefined, ""];
  const start = command.end + equals.length;
  return [{ ...command, start, end: start + number.length }, String(value)];
}

export function switching(scene: Scene, name: string, value: number, cause: Origin): Fix | undefined {
  return editing(scene, `Set \\${name}=${value}`, [assignment(scene, name, value, cause)]);
}
