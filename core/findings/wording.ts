// The phrases that messages share: characters, places, switches and outputs.

import { codePointLabel, hatsHex, hex, hexBytes } from "../bytes/hex.ts";
import { inert } from "../conversion/inert-text.ts";
import type { Declaration } from "../conversion/mubyte-table.ts";
import type { Origin } from "../origins/origin-table.ts";
import type { Stream } from "../origins/stream.ts";
import { Page } from "../tex/data/state/slots.ts";
import { guessFor } from "./legacy.ts";
import { loadedAt } from "./loading.ts";
import { meantAt } from "./remedies/retyping.ts";
import type { Scene, Spot } from "./scene.ts";
import { lookAlikeAt } from "./unicode/look-alikes.ts";
import { named } from "./unicode/names.ts";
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

/** The character at a place with its name in Unicode, and the ASCII that it passes for. */
export function introduced(scene: Scene, at: Spot): string {
  const character = scene.unicode(at);
  if (character.includes("\ufffd")) {
    const letter = guessFor(scene, scene.file(at.source)).decode(scene.bytes(at));
    return letter ? named(letter) : `the byte ${hexBytes(scene.bytes(at))}`;
  }
  const ascii = lookAlikeAt(scene, at);
  return ascii === undefined
    ? named(character)
    : `${named(character).replace(/\)$/, "")}, which looks like the ASCII ${/\w/.test(ascii) ? ascii : `“${ascii}”`})`;
}

/** As `shownAt`, but where the character passes for ASCII, that is what the reader needs to know. */
export const shownOrIntroduced = (scene: Scene, at: Spot): string =>
  meantAt(scene, at) === undefined ? shownAt(scene, at) : introduced(scene, at);

/** TeX's message, without the advice that LaTeX adds to all of them. */
export const errorWords = ({ run }: Scene, index: number): string =>
  inert(run.errors[index].message.replace(/\.? *(See the .* for explanation.*)?$/, ""));

export const quotedError = (scene: Scene, index: number): string =>
  `“${errorWords(scene, index).replace(/^LaTeX Error: | \(.*\ufffd.*/g, "")}”`;

/** Such as `german.sty, loaded at line 1, makes " active`. */
export function madeActive(scene: Scene, at: Spot): string {
  const [byte] = scene.bytes(at);
  const cause = scene.spot(scene.setting(Page.Catcode + byte, at).cause);
  const sign = String.fromCharCode(byte);
  const hasBabel = scene.tex.lookups.some(({ name, found }) => found && name === "babel.sty");
  if (hasBabel) return `babel makes ${sign} an active character, a shorthand of the language`;
  const loader = cause && loadedAt(scene, cause);
  const setter = loader
    ? `${inert(cause.file.replace(/^.*\//, ""))}, loaded${atLine(scene, loader, at)},`
    : `The \\catcode${cause ? atLine(scene, cause, at) : ""}`;
  return `${setter} makes ${sign} an active character`;
}
