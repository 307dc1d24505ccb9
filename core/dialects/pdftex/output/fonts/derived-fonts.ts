// How the fonts that pdfTeX derives from others are drawn.
import type { Engine } from "../../../../tex/data/engine.ts";

/** For a font that was expanded automatically: the font that is drawn, and by how many thousandths it is widened. */
export function unexpanded(tex: Engine, font: number): [base: number, widening: number] {
  const { variant } = tex.fonts[font];
  return variant?.kind === "expanded" && variant.auto ? [variant.base, variant.ratio] : [font, 0];
}

/** For a letterspaced font: the font that is drawn, and the space on each side of a glyph. */
export function letterspacingOf(tex: Engine, font: number): [base: number, space: number] | undefined {
  const { variant } = tex.fonts[font];
  return variant?.kind === "letterspaced" ? [variant.base, variant.shift] : undefined;
}
