// Where each glyph of the output `typeset` stands on its page.
import { japaneseView } from "../../dialects/ptex/view.ts";
import { fontLayout, type FontLayout } from "../../encodings/font-layouts.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { Int } from "../../tex/data/state/slots.ts";
import { StreamId } from "../../tex/data/state/state.ts";
import { GlyphFlag } from "../../tex/typesetting/shipout/typeset-text.ts";
import type { FinishedRun } from "../finished-run.ts";
import { japaneseTexts } from "../japanese-glyphs.ts";
import type { Run } from "../run.ts";
import { SP_PER_BP, Transformation } from "./transformation.ts";

/** Lengths are in big points, from the paper's top left corner. */
export interface GlyphBox {
  readonly offset: number;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly font: string;
  /** What the slot stands for, where that is known. */
  readonly text: string | undefined;
  readonly missing: boolean;
  /** In degrees: 90 where its line runs down the page, and -90 where it runs up. */
  readonly angle: number;
}

export const PLACE_WIDTH = 3;
const INCH = 72;
/** In ems. A box is at least as tall as its line, so that a full stop is as easy to hit as a capital. */
const LEAST_HEIGHT = 0.78;
const LEAST_DEPTH = 0.22;

export const engineOf = (run: Run): Engine => (run as FinishedRun).provenance.tex;

/** Gives the text of the glyph at an offset. */
export function glyphTexts(run: Run): (offset: number) => string | undefined {
  const tex = engineOf(run);
  const stream = tex.streams[StreamId.Typeset];
  const japaneseAt = japaneseTexts(tex);
  const layouts: FontLayout[] = [];
  const named = new Map<number, string | undefined>();
  return (offset) => {
    const japanese = japaneseAt(offset);
    if (japanese !== undefined) return japanese;
    const font = stream.occasion(offset);
    layouts[font] ??= fontLayout(tex.fonts[font].metrics.codingScheme, tex.fonts[font].name);
    const key = 256 * font + stream.byte(offset);
    if (layouts[font].name === "unknown" && !named.has(key))
      named.set(key, (run as FinishedRun).namedGlyph(offset)?.text);
    return named.get(key) || layouts[font].text(stream.byte(offset));
  };
}

/** The index of the page, or -1 for a glyph that was never shipped out. */
export const pageOfGlyph = (run: Run, offset: number): number =>
  engineOf(run).shipped.findIndex(({ glyphsEnd }) => offset < glyphsEnd);

function angleOf(flags: number): number {
  if (flags & GlyphFlag.Downward) return 90;
  return flags & GlyphFlag.Upward ? -90 : 0;
}

/** Left, top, right and bottom, from the reference point. */
function sidesAround(angle: number, width: number, height: number, depth: number): number[] {
  if (angle === 0) return [0, -height, width, depth];
  return angle > 0 ? [-depth, 0, height, width] : [-height, -width, depth, 0];
}

/** `paperHeight` is known for a PDF page. The glyphs of a PDF form have no boxes. */
export function glyphBoxes(run: Run, page: number): { boxes: GlyphBox[]; paperHeight?: number } {
  const tex = engineOf(run);
  if (!tex.shipped[page]) return { boxes: [] };
  const { firstPlaced, places, sheet } = tex.shipped[page];
  const stream = tex.streams[StreamId.Typeset];
  const [japanese, textOf] = [japaneseView(tex), glyphTexts(run)];
  const transformation = new Transformation(sheet?.moves ?? []);
  // A PDF page's magnification is among its operators.
  const [scale, margin] = sheet ? [1 / SP_PER_BP, 0] : [tex.int(Int.Mag) / 1000 / SP_PER_BP, INCH];
  const boxes: GlyphBox[] = [];
  for (let at = 0; at < places.length; at += PLACE_WIDTH) {
    const offset = firstPlaced + at / PLACE_WIDTH;
    const [h, v, width] = [places[at], places[at + 1], places[at + 2]];
    const { name, metrics } = tex.fonts[stream.occasion(offset)];
    const slot = stream.byte(offset);
    const flags = stream.tag(offset);
    const isJapanese = japanese?.characterOfGlyph(stream.origin(offset)) !== undefined;
    const size = isJapanese ? 0 : metrics.size;
    const height = Math.max(metrics.heights[slot], LEAST_HEIGHT * size);
    const depth = Math.max(metrics.depths[slot], LEAST_DEPTH * size);
    const angle = angleOf(flags);
    const [left, top, right, bottom] = sidesAround(angle, width, height, depth);
    const sides = transformation
      .around(offset, h + left, v + top, h + right, v + bottom)
      .map((side) => margin + scale * side);
    boxes.push({
      offset,
      left: sides[0],
      top: sides[1],
      right: sides[2],
      bottom: sides[3],
      font: name,
      text: textOf(offset),
      missing: (flags & GlyphFlag.Missing) !== 0,
      angle,
    });
  }
  return { boxes, paperHeight: sheet && sheet.height / SP_PER_BP };
}
