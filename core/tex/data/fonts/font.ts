// A loaded font: its metrics, and what assignments can change. TeX: The Program, §549–558.
import { formatScaled } from "../arithmetic.ts";
import type { Engine } from "../engine.ts";
import { makeGlue, Order } from "../nodes/glue.ts";
import { type GlueNode, glueNode } from "../nodes/nodes.ts";
import { FontSlot } from "../state/slots.ts";
import type { Metrics } from "./metrics.ts";

export const NULL_FONT = 0;

/** The `\fontdimen`s of every font. */
export const enum Param {
  Slant = 1,
  Space,
  Stretch,
  Shrink,
  XHeight,
  Quad,
  ExtraSpace,
}

/** How pdfTeX has made a font from another. `base` may itself be such a font. */
export type FontVariant =
  /** Wider by `ratio` thousandths. If `auto`, it is drawn by scaling `base`; if not, it has files of its own. */
  | { readonly kind: "expanded"; readonly base: number; readonly ratio: number; readonly auto: boolean }
  /** Each glyph is that of `base`, moved right by `shift`. */
  | { readonly kind: "letterspaced"; readonly base: number; readonly shift: number }
  | { readonly kind: "copy" };

/** A loaded font. Snapshots share it, so an assignment replaces it; but see `State.ownParams`. */
export interface Font {
  readonly folder: string;
  readonly name: string;
  readonly metrics: Metrics;
  readonly params: readonly number[];
  readonly hyphenChar: number;
  readonly skewChar: number;
  /** The frozen control sequence that `\the\font` gives. */
  readonly identifier: number;
  readonly space: GlueNode;
  readonly variant?: FontVariant;
}

export function makeFont({
  folder,
  name,
  metrics,
  params,
  hyphenChar,
  skewChar,
  identifier,
  variant,
}: Omit<Font, "space">): Font {
  const space = glueNode(makeGlue(params[Param.Space], params[Param.Stretch], Order.Finite, params[Param.Shrink]));
  return { folder, name, metrics, params, hyphenChar, skewChar, identifier, space, variant };
}

export const currentFont = (tex: Engine): Font => tex.fonts[tex.eq.words[FontSlot.Current]];

export function fontDescription({ name, metrics }: Font): string {
  return metrics.size === metrics.designSize ? name : `${name} at ${formatScaled(metrics.size)}pt`;
}
