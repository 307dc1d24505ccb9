// The size that glue gets in a box which is shipped out. TeX: The Program, §625, 634.
import { round } from "../../data/arithmetic.ts";
import type { Glue } from "../../data/nodes/glue.ts";
import { type BoxNode, GlueSign, isSetBy } from "../../data/nodes/nodes.ts";

const LARGEST_SETTING = 1e9;

/** Gives each glue of a box its size. The running total is what is rounded, so that errors do not add up. */
export class GlueSetter {
  private total = 0;
  private rounded = 0;

  constructor(private readonly box: BoxNode) {}

  sizeOf(glue: Glue): number {
    const { box, rounded } = this;
    if (!isSetBy(box, glue)) return glue.width;
    this.total += box.glueSign === GlueSign.Stretching ? glue.stretch : -glue.shrink;
    this.rounded = round(Math.max(-LARGEST_SETTING, Math.min(LARGEST_SETTING, box.glueRatio * this.total)));
    return glue.width + this.rounded - rounded;
  }
}

/** The size of one piece of glue in a box, whatever the others are rounded to. */
export function roundedSize(box: BoxNode, glue: Glue): number {
  if (!isSetBy(box, glue)) return glue.width;
  return glue.width + round(box.glueRatio * (box.glueSign === GlueSign.Stretching ? glue.stretch : -glue.shrink));
}
