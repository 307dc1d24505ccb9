// The glyphs that a job set or missed, and the source characters that chose them.

import { type Origin, StepKind } from "../origins/origin-table.ts";
import { isMadeByMacros } from "../origins/ties.ts";
import type { OutputSpan } from "../run/run.ts";
import { NULL_FONT } from "../tex/data/fonts/font.ts";
import { GlyphFlag } from "../tex/typesetting/shipout/typeset-text.ts";
import { keyOf, type Scene, type Spot } from "./scene.ts";
import { bytesOf } from "./sightings.ts";
import { MAX_PLACES } from "./source-file.ts";

export interface SetGlyph {
  readonly origin: Origin;
  readonly font: number;
  readonly slot: number;
  readonly missing: boolean;
  readonly output?: OutputSpan;
}

/** A glyph that one byte of a UTF-8 character chose. `at` is the whole character. */
export interface SetByte extends SetGlyph {
  readonly at: Spot;
  readonly part: number;
}

/**
 * The glyphs above 127 on pages and in boxes that the log shows, and all missing ones.
 * Of those that a record made, only the first for each record and font is listed.
 */
export function glyphs(scene: Scene): SetGlyph[] {
  const { origins, tex } = scene;
  const found: SetGlyph[] = [];
  const met = new Set<number>();
  const isRepeat = (origin: Origin, font: number): boolean => {
    const step = scene.stepIn(origin, StepKind.MubyteIn);
    if (step === undefined) return false;
    const key = origins.detail(step) * tex.fonts.length + font;
    return met.has(key) || !met.add(key);
  };
  const stream = scene.run.streams.find(({ kind }) => kind === "typeset");
  const slots = stream ? bytesOf(scene, stream) : new Uint8Array();
  // One \char in a loop is the origin of many slots.
  const missingOnPage = new Map<string, OutputSpan>();
  const lacksAny = scene.steps(StepKind.MissingGlyph).some((step) => origins.detail(step) !== NULL_FONT);
  for (
    let start = stream ? scene.run.startOfNews(stream) : 0;
    stream && start < slots.length && found.length < 2 * MAX_PLACES;
    start++
  ) {
    const missing = lacksAny && (stream.tag(start) & GlyphFlag.Missing) !== 0;
    if (slots[start] < 0x80 && !missing) continue;
    const [font, origin] = [stream.occasion(start), stream.origin(start)];
    if (font === NULL_FONT || (!missing && isRepeat(origin, font))) continue;
    const output = { output: stream.name, start, end: start + 1 };
    if (missing) missingOnPage.set(`${origin} ${font} ${slots[start]}`, output);
    else found.push({ origin, font, slot: slots[start], missing, output });
  }
  for (const kind of [StepKind.MissingGlyph, StepKind.Glyph]) {
    const missing = kind === StepKind.MissingGlyph;
    for (const step of scene.steps(kind)) {
      const [origin, slot, font] = [origins.parent(step), origins.code(step), origins.detail(step)];
      if (font === NULL_FONT || (!missing && (slot < 0x80 || isRepeat(origin, font)))) continue;
      const output = missingOnPage.get(`${origin} ${font} ${slot}`);
      if (found.push({ origin, font, slot, missing, output }) > 4 * MAX_PLACES) break;
    }
  }
  return found;
}

/** For each UTF-8 character that reached a font undecoded, the glyphs of its bytes, in order and each once. */
export function setCharacters(scene: Scene): SetByte[][] {
  const characters = new Map<string, SetByte[]>();
  for (const glyph of scene.once(glyphs)) {
    if (isMadeByMacros(scene.origins, glyph.origin)) continue;
    const spot = scene.spot(glyph.origin);
    const at = scene.characterAround(spot);
    if (!spot || !at) continue;
    const key = keyOf(at);
    const parts = characters.get(key) ?? [];
    const part = spot.start - at.start;
    if (!parts.some((other) => other.part === part && other.font === glyph.font)) parts.push({ ...glyph, at, part });
    characters.set(key, parts);
  }
  return [...characters.values()]
    .map((parts) => parts.sort((a, b) => a.part - b.part))
    .sort(([a], [b]) => a.at.clock - b.at.clock || a.at.start - b.at.start);
}
