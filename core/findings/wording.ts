import { inert } from "../conversion/inert-text.ts";
import type { Declaration } from "../conversion/mubyte-table.ts";
import { codePointLabel, hexBytes } from "../bytes/hex.ts";
import type { Origin } from "../origins/origin-table.ts";
import type { Stream } from "../origins/stream.ts";
import type { Scene, Spot } from "./scene.ts";
import { type Bytes, fromUtf8, isWideCharacter } from "./utf8.ts";

export { hexBytes as hex };

/** Such as `č (C4 8D)`, or the bytes alone where they are no text. */
export function shown(bytes: Bytes): string {
  const text = fromUtf8(bytes);
  if (text.includes("\ufffd") || /^[\0- ]/.test(text)) return hexBytes(bytes);
  const hidden = isWideCharacter(bytes) && /[\p{C}\p{M}\p{Z}]/u.test(text);
  return `${hidden ? codePointLabel(text.codePointAt(0)!) : inert(text)} (${hexBytes(bytes)})`;
}

export const caretForm = (bytes: Bytes): string => `^^${hexBytes(bytes).toLowerCase().replaceAll(" ", "^^")}`;

/** Such as ` at line 7`, with the file if it is not that of `from`. Empty for what has no place. */
export function atLine(scene: Scene, origin: Origin | Spot, from: Spot | undefined): string {
  const spot = typeof origin === "number" ? scene.spot(origin) : origin;
  if (!spot) return "";
  return ` at line ${spot.line}${spot.file === from?.file ? "" : ` of ${inert(spot.file.replace(/^\/.*\//, ""))}`}`;
}

/** Such as `\mubyteout is 0, as set at line 3`. */
export function isSet(scene: Scene, name: string, value: number, cause: Origin, from: Spot | undefined): string {
  const where = atLine(scene, cause, from);
  return `\\${name} is ${where ? `${value}, as set${where}` : `still ${value}`}`;
}

export function targetOf(scene: Scene, { target, toControlSequence }: Declaration): string {
  if (toControlSequence) return scene.run.provenance.controlSequence(target);
  return target > 32 && target < 127 ? shown([target]) : `code ${hexBytes([target])}`;
}

export function outputName({ kind, name }: Stream): string {
  return kind === "written" ? inert(name) : kind === "specials" ? "the \\special" : `the ${kind}`;
}
