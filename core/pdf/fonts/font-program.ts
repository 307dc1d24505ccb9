// What a PDF file embeds of a font, whatever its format.

import type { PdfObject } from "../container.ts";
import type { GlyphNames } from "./encoding-vector.ts";

export interface FontProgram {
  /** With the tag of a subset. */
  readonly name: string;
  /** The key by which a font descriptor refers to `file`. */
  readonly key: "FontFile" | "FontFile2" | "FontFile3";
  readonly file: PdfObject;
  readonly boundingBox: readonly number[] | undefined;
  readonly italicAngle: number;
  readonly stemWidth?: number;
  readonly encoding?: GlyphNames;
  /** The glyphs asked for that the font lacks. */
  readonly missing: readonly string[];
}
