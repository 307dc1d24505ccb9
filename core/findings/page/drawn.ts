// Is what was typed what came out? Pairs the user's characters with the glyphs that they became.

import { type Origin, StepKind } from "../../origins/origin-table.ts";
import type { Stream } from "../../origins/stream.ts";
import { Tie } from "../../origins/ties.ts";
import type { OutputSpan } from "../../run/run.ts";
import { StreamId } from "../../tex/data/state/state.ts";
import { GlyphFlag } from "../../tex/typesetting/shipout/typeset-text.ts";
import type { Scene, Spot } from "../scene.ts";
import { bytesOf } from "../sightings.ts";
import { type Typed, typedFor } from "../typed.ts";
import { layoutOf } from "./layouts.ts";

/** Glyphs that follow each other on a page, and have one source: a letter and its accent, for example. */
export interface Drawn extends Typed {
  readonly origin: Origin;
  readonly font: number;
  readonly output: OutputSpan;
  readonly isLigature: boolean;
}

export const typesetOf = ({ tex }: Scene): Stream => tex.streams[StreamId.Typeset];

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
/** Every font for text has these where ASCII has them. */
const SAFE_SLOTS = Uint8Array.from({ length: 256 }, (_, slot) =>
  Number(/[a-zA-Z\d.,;:!?()/-]/.test(ASCII[slot] ?? "")),
);

/** These have capitals for `\cal` or `\mathbb`, and symbols where the other letters and the digits would be. */
export const isMathSymbolFont = ({ tex }: Scene, font: number): boolean =>
  /math symbols/i.test(tex.fonts[font].metrics.codingScheme);

/** Tells which glyphs are worth leading back to the source, which costs far more than this. */
class Sieve {
  private readonly hasSymbols: boolean[];
  /** By font and slot. */
  private readonly met: Uint8Array;

  constructor(private readonly scene: Scene) {
    this.hasSymbols = scene.tex.fonts.map((_, font) => isMathSymbolFont(scene, font));
    this.met = new Uint8Array(256 * this.hasSymbols.length);
  }

  keeps(origin: Origin, font: number, slot: number): boolean {
    if (origin >= 0) return this.hasSymbols[font] || !(SAFE_SLOTS[slot] || this.textOf(font, slot) === ASCII[slot]);
    const kind = this.scene.origins.kind(origin);
    const isAlike = kind === StepKind.MubyteIn || (kind === StepKind.Ligature && /^f/.test(this.textOf(font, slot)));
    if (isAlike && this.met[256 * font + slot]) return false;
    this.met[256 * font + slot] ||= Number(isAlike);
    return true;
  }

  private textOf(font: number, slot: number): string {
    return layoutOf(this.scene, font).text(slot) ?? "";
  }
}

/**
 * All but the ASCII that went straight to a slot that has it, the missing characters, and the Japanese ones.
 * Of the ligatures of f and what a record made, only the first for each font and slot is listed.
 */
export function drawnCharacters(scene: Scene): Drawn[] {
  const { origins, japanese } = scene;
  const stream = typesetOf(scene);
  const sieve = new Sieve(scene);
  const found: Drawn[] = [];
  const slots = stream.length > 0 ? bytesOf(scene, stream) : [];
  for (let start = scene.run.startOfNews(stream); start < slots.length; start++) {
    const origin = stream.origin(start);
    if (!sieve.keeps(origin, stream.occasion(start), slots[start]) || stream.tag(start) & GlyphFlag.Missing) continue;
    if (origins.tie(origin) < Tie.Command || japanese?.characterOfGlyph(origin) !== undefined) continue;
    const typed = typedFor(scene, origin);
    if (!typed) continue;
    const last = found.at(-1);
    if (last?.output.end === start && last.at.start === typed.at.start && last.at.source === typed.at.source) {
      found[found.length - 1] = { ...last, output: { ...last.output, end: start + 1 } };
    } else {
      const output = { output: stream.name, start, end: start + 1 };
      const isLigature = origins.kind(origin) === StepKind.Ligature;
      found.push({ at: typed.at, tie: typed.tie, origin, font: stream.occasion(start), output, isLigature });
    }
  }
  return found;
}

/** The same for all characters that were typed alike and became the same single glyph. Undefined for the others. */
function lookOf(scene: Scene, { at, tie, font, output, isLigature }: Drawn): string | undefined {
  if (output.end - output.start > 1) return undefined;
  const slot = typesetOf(scene).byte(output.start);
  return String.fromCharCode(at.source, tie, font, slot, Number(isLigature)) + scene.text(at);
}

const looks = (scene: Scene): (string | undefined)[] => scene.once(drawnCharacters).map((each) => lookOf(scene, each));

/**
 * The drawn characters that `isSound` rejects. A book has thousands of each accented letter, so it is asked only once
 * about those that look alike, and must not depend on where a character stands.
 */
export function drawnAmiss(scene: Scene, isSound: (drawn: Drawn) => boolean): Drawn[] {
  const verdicts = new Map<string | undefined, boolean>();
  const lookAt = scene.once(looks);
  return scene.once(drawnCharacters).filter((drawn, index) => {
    const look = lookAt[index];
    if (look === undefined || !verdicts.has(look)) verdicts.set(look, isSound(drawn));
    return !verdicts.get(look);
  });
}

export const offsetsOf = ({ output: { start, end } }: Drawn): number[] =>
  Array.from({ length: end - start }, (_, index) => start + index);

/** For each byte of the user's sources, 1 more than the offset of a glyph that it became, even a missing one. */
function glyphsBySource(scene: Scene): Int32Array[] {
  const { origins } = scene;
  const stream = typesetOf(scene);
  const sources: Int32Array[] = [];
  for (let offset = scene.run.startOfNews(stream); offset < stream.length; offset++) {
    const origin = stream.origin(offset);
    const span = origins.tie(origin) >= Tie.Command ? origins.resolve(origin) : undefined;
    if (!span) continue;
    sources[span.source] ??= new Int32Array(origins.sources[span.source].bytes.length);
    sources[span.source].fill(offset + 1, span.start, span.end);
  }
  return sources;
}

/** The offset in the typeset stream of what the byte this far from a place's start became. */
export function glyphFrom(scene: Scene, at: Spot, distance = 0): number | undefined {
  const offset = scene.once(glyphsBySource)[at.source]?.[at.start + distance];
  return offset ? offset - 1 : undefined;
}

/** Whether a space or a new line comes before the glyph at this offset. */
export const isSetApart = (scene: Scene, offset: number): boolean =>
  offset >= typesetOf(scene).length ||
  (typesetOf(scene).tag(offset) & (GlyphFlag.SpaceBefore | GlyphFlag.NewLine)) !== 0;

/** Whether a Japanese font has set it as one character. */
export function isSetAsJapanese(scene: Scene, at: Spot): boolean {
  const glyph = scene.japanese && glyphFrom(scene, at);
  return glyph !== undefined && scene.japanese!.characterOfGlyph(typesetOf(scene).origin(glyph)) !== undefined;
}
