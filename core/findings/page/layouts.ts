// What a font has in each slot: by the names in its own encoding or outlines, else by the layout that its metrics name.

import { type FontLayout, fontLayout } from "../../encodings/font-layouts.ts";
import { GlyphNames } from "../../pdf/fonts/slot-names.ts";
import type { Scene } from "../scene.ts";

export const glyphNames = ({ tex }: Scene): GlyphNames => new GlyphNames(tex);
const layouts = (): Map<string, FontLayout> => new Map();

export function layoutOf(scene: Scene, font: number): FontLayout {
  const { name, metrics } = scene.tex.fonts[font];
  const known = scene.once(layouts);
  if (!known.has(name)) {
    const byScheme = fontLayout(metrics.codingScheme, name);
    const texts = new Map<number, string | undefined>();
    // An outline font may repeat glyphs in slots that the metrics leave empty.
    const named = (slot: number) => (metrics.exists[slot] ? scene.once(glyphNames).of(name, slot)?.text : undefined);
    const read = (slot: number) => named(slot) || byScheme.text(slot);
    const text = (slot: number) => (texts.has(slot) ? texts : texts.set(slot, read(slot))).get(slot);
    known.set(name, { name: byScheme.name, text });
  }
  return known.get(name)!;
}
