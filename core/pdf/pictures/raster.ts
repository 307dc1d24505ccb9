// What PNG and JPEG pictures have in common.

import type { PdfObject } from "../container.ts";

export interface RasterFacts {
  readonly width: number;
  readonly height: number;
  /** Pixels to the inch, across and down; 0 where the file does not say. */
  readonly resolution: readonly [number, number];
  /** Bits to a sample. */
  readonly depth: number;
}

/** An image's dictionary still lacks its colour space, which the document may replace, and its mask. */
export interface RasterImage {
  readonly image: PdfObject;
  readonly colourSpace: string;
  readonly mask?: PdfObject;
}

export const imageEntries = ({ width, height }: RasterFacts, depth: number): string =>
  `/Type /XObject /Subtype /Image /Width ${width} /Height ${height} /BitsPerComponent ${depth}`;
