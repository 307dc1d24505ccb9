import type { GlyphBox } from "../../../core/internal-api.ts";
import type { DrawingAnswer } from "../../engine/worker/pageQueries.ts";

/** In big points. */
export interface Paper {
  readonly width: number;
  readonly height: number;
}

/** A way to fit the pane, or a percentage of the printed size. */
export type Zoom = "text" | "page" | number;

export const GAP = 12;
export const ZOOM_STEPS = [25, 50, 75, 100, 125, 150, 200, 300, 400, 600];
export const PIXELS_PER_POINT = 96 / 72;
/** Around the text, in big points. */
export const TEXT_MARGIN = 16;
/** A few words are not blown up to fill the pane. */
const LARGEST_FIT = 1.25 * PIXELS_PER_POINT;
/** How far from a glyph, in big points, a click still counts for it. */
const REACH = 3;

/** Pixels for a big point. */
export function scaleOf(zoom: Zoom, paneWidth: number, paper: Paper, text: DrawingAnswer["textArea"]): number {
  if (typeof zoom === "number") return (zoom / 100) * PIXELS_PER_POINT;
  const wholePage = Math.min(3 * PIXELS_PER_POINT, Math.max(1, paneWidth - 2 * GAP) / paper.width);
  if (zoom === "page" || !text) return wholePage;
  return Math.max(wholePage, Math.min(LARGEST_FIT, paneWidth / (text.right - text.left + 2 * TEXT_MARGIN)));
}

/** Where each page starts, and one more entry for the end. */
export function topsOf(papers: readonly Paper[], scale: number): number[] {
  const tops = [GAP];
  for (const { height } of papers) tops.push(tops[tops.length - 1] + Math.round(height * scale) + GAP);
  return tops;
}

export function pageAt(tops: readonly number[], y: number): number {
  const started = tops.findLastIndex((top) => top <= y);
  return Math.max(0, Math.min(tops.length - 2, started));
}

/** The nearest glyph. A missing one has no width, so it wins within its reach; a letter wins over its accent. */
export function glyphAt(boxes: readonly GlyphBox[], x: number, y: number): GlyphBox | undefined {
  let [nearest, least]: [GlyphBox | undefined, number] = [undefined, REACH];
  for (const box of boxes) {
    const away = Math.hypot(Math.max(box.left - x, 0, x - box.right), Math.max(box.top - y, 0, y - box.bottom));
    const distance = box.missing ? away - REACH / 2 : away;
    if (distance <= least) [nearest, least] = [box, distance];
  }
  return nearest;
}
