import type { GlyphBox } from "../../../core/internal-api.ts";

/** A page's boxes on their way from the worker: thousands of objects would keep the main thread while it read them. */
export interface GlyphColumns {
  /** For each glyph in turn: offset, left, top, right, bottom, angle, whether it is missing, and its font's index. */
  readonly numbers: Float64Array;
  readonly fonts: readonly string[];
  readonly texts: readonly (string | undefined)[];
}

const WIDTH = 8;

export function toColumns(boxes: readonly GlyphBox[]): GlyphColumns {
  const numbers = new Float64Array(WIDTH * boxes.length);
  const fonts = [...new Set(boxes.map(({ font }) => font))];
  boxes.forEach(({ offset, left, top, right, bottom, angle, missing, font }, index) =>
    numbers.set([offset, left, top, right, bottom, angle, Number(missing), fonts.indexOf(font)], WIDTH * index),
  );
  return { numbers, fonts, texts: boxes.map(({ text }) => text) };
}

export const fromColumns = ({ numbers, fonts, texts }: GlyphColumns): GlyphBox[] =>
  texts.map((text, index) => {
    const at = WIDTH * index;
    return {
      offset: numbers[at],
      left: numbers[at + 1],
      top: numbers[at + 2],
      right: numbers[at + 3],
      bottom: numbers[at + 4],
      angle: numbers[at + 5],
      missing: numbers[at + 6] === 1,
      font: fonts[numbers[at + 7]],
      text,
    };
  });
