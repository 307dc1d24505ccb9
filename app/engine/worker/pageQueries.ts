import {
  drawingOf,
  glyphBoxes,
  glyphsReading,
  isIncidental,
  loadPdfTools,
  pageOfGlyph,
  readingOf,
  type Drawing,
  type Run,
} from "../../../core/internal-api.ts";
import { toColumns } from "./glyphColumns.ts";

/** An answer that takes its time. The host calls it once the result is out, unless a newer edit is waiting. */
export type Later<Answer> = () => Promise<Answer>;

export interface DrawingAnswer {
  readonly drawing?: Drawing;
  /** The left, top and right of the text on the first two pages, whose margins may differ, in big points. */
  readonly textArea?: { readonly left: number; readonly top: number; readonly right: number };
  readonly failure?: string;
}

export function textAreaOf(run: Run): DrawingAnswer["textArea"] {
  const boxes = [0, 1].flatMap((page) => glyphBoxes(run, page).boxes);
  if (boxes.length === 0) return undefined;
  return boxes.reduce(
    (area, { left, top, right }) => ({
      left: Math.min(area.left, left),
      top: Math.min(area.top, top),
      right: Math.max(area.right, right),
    }),
    { left: Infinity, top: Infinity, right: -Infinity },
  );
}

export const drawing =
  (run: Run, _input: object): Later<DrawingAnswer> =>
  async () => {
    try {
      return { drawing: await drawingOf(run, loadPdfTools), textArea: textAreaOf(run) };
    } catch (error) {
      return { failure: error instanceof Error ? error.message : String(error) };
    }
  };

export function pageGlyphs(run: Run, { page }: { page: number }) {
  const { boxes, paperHeight } = glyphBoxes(run, page);
  return { columns: toColumns(boxes), paperHeight };
}

/** A caret on `\bye` is not to lead to the page number. */
export const glyphPage = (run: Run, input: { offset: number; key: number; followsCaret?: boolean }) => ({
  ...input,
  page: input.followsCaret && isIncidental(run, input.offset) ? -1 : pageOfGlyph(run, input.offset),
});

export const matches = (run: Run, { text }: { text: string }) => ({ text, spans: glyphsReading(run, text) });

/** What the pages read as, a word a line, for Compare; and where each glyph's text starts and ends in it. */
export function wording(run: Run, _input: object): { bytes: Uint8Array; starts: Uint32Array } {
  const encoder = new TextEncoder();
  // A missing glyph differs from any that is drawn.
  const texts = readingOf(run).map((text) => (text.trim() === "" ? `${text}\ufffd` : text).replace(/^ /, "\n"));
  const sizes = new Map(Array.from(new Set(texts), (text) => [text, encoder.encode(text).length]));
  const starts = new Uint32Array(texts.length + 1);
  texts.forEach((text, offset) => (starts[offset + 1] = starts[offset] + sizes.get(text)!));
  return { bytes: encoder.encode(texts.join("")), starts };
}
