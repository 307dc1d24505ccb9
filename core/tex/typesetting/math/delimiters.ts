// Finds or assembles a delimiter of a given size. TeX: The Program, §706–714.
import type { Origin } from "../../../origins/origin-table.ts";
import { half } from "../../data/arithmetic.ts";
import type { Engine } from "../../data/engine.ts";
import { NULL_FONT } from "../../data/fonts/font.ts";
import { CharTag } from "../../data/fonts/metrics.ts";
import { spend } from "../../data/limits.ts";
import { Dim } from "../../data/state/slots.ts";
import { type BoxNode, boxNode, glyphNode, Kind } from "../../data/nodes/nodes.ts";
import { type MathStyle, Symbols } from "./math-style.ts";
import type { Delimiter } from "../../data/nodes/noads.ts";

/** A box around one character, as wide as it is with its italic correction. */
export function characterBox(tex: Engine, font: number, code: number, origin: Origin): BoxNode {
  const { widths, heights, depths, italics } = tex.fonts[font].metrics;
  const box = boxNode(Kind.HBox, [glyphNode(font, code, widths[code], origin)]);
  return Object.assign(box, { width: widths[code] + italics[code], height: heights[code], depth: depths[code] });
}

function assemble(tex: Engine, font: number, code: number, wanted: number, origin: Origin): BoxNode {
  const { recipes, links, widths, heights, depths, italics } = tex.fonts[font].metrics;
  const [top, middle, bottom, repeated] = recipes.subarray(4 * links[code]);
  const sizeOf = (piece: number): number => heights[piece] + depths[piece];
  const given = (piece: number): number[] => (piece === 0 ? [] : [piece]);
  const fixedSize = [top, middle, bottom].flatMap(given).reduce((sum, piece) => sum + sizeOf(piece), 0);
  const step = sizeOf(repeated) * (middle === 0 ? 1 : 2);
  const count = step > 0 ? Math.max(0, Math.ceil((wanted - fixedSize) / step)) : 0;
  spend(tex, count);
  const run = new Array<number>(count).fill(repeated);
  const pieces = [...given(top), ...(middle === 0 ? [] : [...run, middle]), ...run, ...given(bottom)];
  const box = boxNode(
    Kind.VBox,
    pieces.map((piece) => characterBox(tex, font, piece, origin)),
  );
  box.width = widths[repeated] + italics[repeated];
  box.height = pieces.length === 0 ? 0 : heights[pieces[0]];
  box.depth = fixedSize + count * step - box.height;
  return box;
}

/** The first variant that is tall enough or extensible, else the tallest. */
function findVariant(style: MathStyle, delimiter: Delimiter, wanted: number): [font: number, code: number] | undefined {
  let tallest: [number, number] | undefined;
  let tallestSize = 0;
  for (const variant of [delimiter.small, delimiter.large]) {
    for (let size = style.size; variant !== 0 && size >= 0; size--) {
      const font = style.fontNumber(variant >> 8, size);
      const { exists, tags, links, heights, depths } = style.tex.fonts[font].metrics;
      for (let code = variant & 255; font !== NULL_FONT && exists[code] === 1; code = links[code]) {
        const total = heights[code] + depths[code];
        if (tags[code] === CharTag.Extensible || (total > tallestSize && total >= wanted)) return [font, code];
        if (total > tallestSize) [tallest, tallestSize] = [[font, code], total];
        if (tags[code] !== CharTag.Larger) break;
      }
    }
  }
  return tallest;
}

export function centerOnAxis(style: MathStyle, box: BoxNode): BoxNode {
  box.shift = half(box.height - box.depth) - style.symbol(Symbols.Axis);
  return box;
}

/** A delimiter of at least this height plus depth, if the fonts have one. */
export function delimiterBox(style: MathStyle, delimiter: Delimiter, wanted: number): BoxNode {
  const { tex } = style;
  const variant = findVariant(style, delimiter, wanted);
  if (!variant)
    return centerOnAxis(style, Object.assign(boxNode(Kind.HBox), { width: tex.int(Dim.NullDelimiterSpace) }));
  const [font, code] = variant;
  const isExtensible = tex.fonts[font].metrics.tags[code] === CharTag.Extensible;
  return centerOnAxis(
    style,
    isExtensible
      ? assemble(tex, font, code, wanted, delimiter.origin)
      : characterBox(tex, font, code, delimiter.origin),
  );
}
