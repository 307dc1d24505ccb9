// A font's ToUnicode map. Every edit asks for the same ones again, so they are kept.
import { binaryBytes } from "../../../../pdf/binary-text.ts";
import type { GlyphNames } from "../../../../pdf/fonts/encoding-vector.ts";
import { textOfGlyph } from "../../../../pdf/text/glyph-names.ts";
import { writeToUnicode } from "../../../../pdf/text/to-unicode.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { GLYPH_TEXTS, listedText } from "./glyph-texts.ts";

/** By the part of `\pdfglyphtounicode`'s table that never changes, and then by all else that goes into one. */
const made = new WeakMap<object, Map<string, Uint8Array>>();
const MOST_KEPT = 200;

export function toUnicodeMap(tex: Engine, tfm: string, names: GlyphNames): Uint8Array {
  const { settled, recent } = tex.part(GLYPH_TEXTS).byName;
  const maps = made.get(settled) ?? new Map<string, Uint8Array>();
  const key = JSON.stringify([tfm, names, ...recent]);
  let map = maps.get(key);
  if (map === undefined) {
    const texts = names.map((glyph) => textOfGlyph(glyph, (part) => listedText(tex, tfm, part)) || undefined);
    map = binaryBytes(writeToUnicode(tfm, texts));
    if (maps.size === MOST_KEPT) maps.clear();
    made.set(settled, maps.set(key, map));
  }
  return map;
}
