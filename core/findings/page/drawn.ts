// Is what was typed what came out? Pairs the user's characters with the glyphs that they became.

import { type Origin, StepKind } from "../../origins/origin-table.ts";
import type { Stream } from "../../origins/stream.ts";
import { Tie, tieOf } from "../../origins/ties.ts";
import type { OutputSpan } from "../../run/run.ts";
import { StreamId } from "../../tex/data/state/state.ts";
import { GlyphFlag } from "../../tex/typesetting/shipout/typeset-text.ts";
import type { Scene, Spot } from "../scene.ts";
import { type Typed, typedFor } from "../typed.ts";
import { bytesOf } from "../sightings.ts";

/** Glyphs that follow each other on a page, and have one source: a letter and its accent, for example. */
export interface Drawn extends Typed {
  readonly origin: Origin;
  readonly font: number;
  readonly output: OutputSpan;
  readonly isLigature: boolean;
}

export const typesetOf = ({ tex }: Scene): Stream => tex.streams[StreamId.Typeset];

/** Every font for text has these where ASCII has them. */
const SAFE_SLOTS = Array.from({ length: 256 }, (_, slot) => /[a-zA-Z\d.,;:!?()/-]/.test(String.fromCharCode(slot)));

/** These have capitals for `\cal` or `\mathbb`, and symbols where the other letters and the digits would be. */
export const isMathSymbolFont = ({ tex }: Scene, font: number): boolean =>
  /math symbols/i.test(tex.fonts[font].metrics.codingScheme);

/**
 * All but the safe ASCII that went straight to its slot, the missing characters, and the Japanese ones.
 * Of those that a record made, only the first for each font and slot is listed.
 */
export function drawnCharacters(scene: Scene): Drawn[] {
  const { origins, japanese } = scene;
  const stream = typesetOf(scene);
  const hasSymbols = scene.tex.fonts.map((_, font) => isMathSymbolFont(scene, font));
  const found: Drawn[] = [];
  const converted = new Uint8Array(256 * hasSymbols.length);
  const slots = stream.length > 0 ? bytesOf(scene, stream) : [];
  for (let start = 0; start < slots.length; start++) {
    const origin = stream.origin(start);
    const isSafe = origin >= 0 && SAFE_SLOTS[slots[start]] && !hasSymbols[stream.occasion(start)];
    if (isSafe || stream.tag(start) & GlyphFlag.Missing) continue;
    if (origins.kind(origin) === StepKind.MubyteIn) {
      const key = 256 * stream.occasion(start) + stream.byte(start);
      if (converted[key]) continue;
      converted[key] = 1;
    }
    if (tieOf(origins, origin) < Tie.Command || japanese?.characterOfGlyph(origin) !== undefined) continue;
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

export const offsetsOf = ({ output: { start, end } }: Drawn): number[] =>
  Array.from({ length: end - start }, (_, index) => start + index);

/** For each byte of the user's sources, 1 more than the offset of a glyph that it became, even a missing one. */
function glyphsBySource(scene: Scene): Int32Array[] {
  const { origins } = scene;
  const stream = typesetOf(scene);
  const sources: Int32Array[] = [];
  for (let offset = 0; offset < stream.length; offset++) {
    const origin = stream.origin(offset);
    const span = tieOf(origins, origin) >= Tie.Command ? origins.resolve(origin) : undefined;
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
