// Which character was TeX handling when it failed? Walks back from each error, by origins, to one that is not
// plain ASCII.

import type { Origin } from "../../origins/origin-table.ts";
import { Tie } from "../../origins/ties.ts";
import type { ErrorRecord } from "../../tex/data/state/state.ts";
import { keyOf, type Scene, type Spot } from "../scene.ts";
import { characterAt, typedFor } from "../typed.ts";
import { lookAlikeAt } from "../unicode/look-alikes.ts";

export interface InPlay {
  /** The whole character, or its `^^` form. */
  readonly at: Spot;
  /** `token`: it or its macro was in hand. `name`: it is in or right after `name`. `message`: the error quotes it. */
  readonly how: "token" | "name" | "message";
  readonly name?: Spot;
  /** Only some of its bytes were in hand. */
  readonly isPart?: boolean;
}

const UNUSUAL = /[\0-\b\v\x0e-\x1f\x7f-\xff]/;
const HATS = /^\^\^([89a-f][\da-f]|\^\^[\da-f]{4})/;
/** Any text would have raised these. */
const ON_ANY_TEXT = /Missing \\begin\{document\}|perhaps a missing \\item|^Font |Emergency stop|^TeX capacity/;

function inHand(scene: Scene, origin: Origin): InPlay | undefined {
  const typed = typedFor(scene, origin);
  if (!typed || typed.tie < Tie.Character) return undefined;
  const text = scene.text(typed.at);
  const [hats] = text.startsWith("^^") ? (HATS.exec(text + scene.after(typed.at)) ?? []) : [];
  if (hats) return { at: { ...typed.at, end: typed.at.start + hats.length }, how: "token" };
  if (!UNUSUAL.test(text.charAt(0))) return undefined;
  const at = characterAt(scene, typed.at);
  return { at, how: "token", isPart: typed.at.start > at.start || typed.at.end < at.end };
}

function inName(scene: Scene, origin: Origin): InPlay | undefined {
  const name = typedFor(scene, origin)?.at;
  const text = name && scene.text(name);
  if (!name || !text?.startsWith("\\")) return undefined;
  const index = (/[a-z]$/i.test(text) ? text + scene.after(name).charAt(0) : text).search(UNUSUAL);
  return index < 0 ? undefined : { at: characterAt(scene, { ...name, start: name.start + index }), how: "name", name };
}

/** A message may quote any text, so only a character that passes for another counts. */
function inMessage(scene: Scene, { stream: id, start, messageEnd }: ErrorRecord): InPlay | undefined {
  const stream = scene.tex.streams[id];
  for (let offset = start; offset < messageEnd; offset++) {
    const found = stream.byte(offset) >= 0x80 || stream.origin(offset) < 0;
    const at = found ? inHand(scene, stream.origin(offset))?.at : undefined;
    if (at && lookAlikeAt(scene, at) !== undefined) return { at, how: "message" };
  }
  return undefined;
}

function inPlayAt(scene: Scene, error: ErrorRecord, message: string): InPlay | undefined {
  if (message.startsWith("Undefined control")) return inName(scene, error.token) ?? inHand(scene, error.token);
  // A Japanese character calls no macro, so there only what was read last tells what started a paragraph.
  const read = ON_ANY_TEXT.test(message) ? [error.origin] : [];
  const [handled] = [error.token, ...error.calls, ...read].flatMap((origin) => inHand(scene, origin) ?? []);
  if (!handled) return inMessage(scene, error);
  const isVisible = /[\p{L}\p{N}\p{P}\p{S}]/u.test(scene.unicode(handled.at));
  return isVisible && ON_ANY_TEXT.test(message) ? undefined : handled;
}

/** By the index of the error. */
export const charactersInPlay = (scene: Scene): (InPlay | undefined)[] =>
  scene.tex.errors.map((error, index) => inPlayAt(scene, error, scene.run.errors[index].message));

/** The first error for each character, by the key of its place. */
export function firstErrors(scene: Scene): Map<string, number> {
  const first = new Map<string, number>();
  scene.once(charactersInPlay).forEach((inPlay, index) => {
    if (inPlay && !first.has(keyOf(inPlay.at))) first.set(keyOf(inPlay.at), index);
  });
  return first;
}

export interface Failure extends InPlay {
  /** The first error that it set off. */
  readonly error: number;
}

/** Each character that set off an error, in the order of the source. */
export function failures(scene: Scene): Failure[] {
  const inPlay = scene.once(charactersInPlay);
  return [...scene.once(firstErrors).values()]
    .map((error) => ({ ...inPlay[error]!, error }))
    .sort((a, b) => a.at.clock - b.at.clock || a.at.start - b.at.start);
}

/** Whether a letter stands in a word that a backslash starts. */
export const continuesName = (scene: Scene, at: Spot): boolean =>
  /\\[a-z][a-z\x80-\xff]*$/i.test(scene.before(at)) && /\p{L}|\ufffd/u.test(scene.unicode(at));
