// The phrases that messages share: characters, places, switches and outputs.

import { codePointLabel, hatsHex, hex, hexBytes } from "../bytes/hex.ts";
import { inert } from "../conversion/inert-text.ts";
import type { Declaration } from "../conversion/mubyte-table.ts";
import type { Origin } from "../origins/origin-table.ts";
import type { Stream } from "../origins/stream.ts";
import type { Scene, Spot } from "./scene.ts";
import { type Bytes, textOf, isWideCharacter } from "./utf8.ts";

/** Such as `č (C4 8D)`, or the bytes alone where they are no text. */
export function shown(bytes: Bytes): string {
  const text = textOf(bytes);
  if (text.includes("\ufffd") || /^[\0- ]/.test(text)) return hexBytes(bytes);
  const hidden = isWideCharacter(bytes) && /[\p{C}\p{M}\p{Z}]/u.test(text);
  return `${hidden ? codePointLabel(text.codePointAt(0)!) : inert(text)} (${hexBytes(bytes)})`;
}

export const shownAt = (scene: Scene, at: Spot): string => shown(scene.bytes(at));

/** The source text of a command, such as `\meaning`. */
export const commandAt = (scene: Scene, at: Spot): string => inert(textOf(scene.bytes(at)));

export const caretForm = (bytes: Bytes): string => Array.from(bytes, hatsHex).join("");

/** Such as ` at line 7`, with the file if it is not that of `from`. Empty for what has no place. */
export function atLine(scene: Scene, origin: Origin | Spot, from: Spot | undefined): string {
  const spot = typeof origin === "number" ? scene.spot(origin) : origin;
  if (!spot) return "";
  const file = spot.file === from?.file ? "" : ` of ${inert(spot.file.replace(/^\/.*\//, ""))}`;
  return ` at line ${spot.line}${file}`;
}

/** Such as `\mubyteout is 0, as set at line 3`. */
export function isSet(scene: Scene, name: string, value: number, cause: Origin, from: Spot | undefined): string {
  const where = atLine(scene, cause, from);
  return where ? `\\${name} is ${value}, as set${where}` : `\\${name} is still ${value}`;
}

export function targetOf(scene: Scene, { target, toControlSequence }: Declaration): string {
  if (toControlSequence) return scene.run.provenance.controlSequence(target);
  return target > 32 && target < 127 ? shown([target]) : `code ${hex(target)}`;
}

export function outputName({ kind, name }: Stream): string {
  if (kind === "written") return inert(name);
  return kind === "specials" ? "the \\special" : `the ${kind}`;
}
