// How the fonts that pdfTeX derives from others are drawn.
import type { Engine } from "../../../../tex/data/engine.ts";

/** For a font that was expanded automatically: the font that is drawn, and by how many thousandths it is widened. */
export function unexpanded(_tex: Engine, font: number): [base: number, widening: number] {
  return [font, 0];
}

/** For a letterspaced font: the font that is drawn, and the space on each side of a glyph. */
export function letterspacingOf(_tex: Engine, _font: number): [base: number, space: number] | undefined {
  return undefined;
}
