// What \parshape and hanging indentation make of each line. TeX: The Program, §847–850.
import type { Engine } from "../../data/engine.ts";
import { Dim, Int, Shape } from "../../data/state/slots.ts";

/** The width and indent of each line of a paragraph, counted from 1. */
export class ParagraphShape {
  /** All lines after this one are alike. */
  readonly lastSpecialLine: number;
  private readonly shape: readonly number[];
  private readonly hsize: number;
  private readonly hangIndent: number;
  private readonly hangsFirst: boolean;

  constructor(tex: Engine) {
    const hangAfter = tex.int(Int.HangAfter);
    this.shape = tex.eq.shape(Shape.Paragraph);
    this.hsize = tex.int(Dim.HSize);
    this.hangIndent = tex.int(Dim.HangIndent);
    this.hangsFirst = hangAfter < 0;
    this.lastSpecialLine =
      this.shape.length > 0 ? this.shape.length / 2 - 1 : this.hangIndent === 0 ? 0 : Math.abs(hangAfter);
  }

  width(line: number): number {
    if (this.shape.length > 0) return this.shape[this.entry(line) + 1];
    return this.hangs(line) ? this.hsize - Math.abs(this.hangIndent) : this.hsize;
  }

  indent(line: number): number {
    if (this.shape.length > 0) return this.shape[this.entry(line)];
    return this.hangs(line) ? Math.max(0, this.hangIndent) : 0;
  }

  private entry(line: number): number {
    return 2 * Math.min(line - 1, this.lastSpecialLine);
  }

  private hangs(line: number): boolean {
    return line <= this.lastSpecialLine === this.hangsFirst;
  }
}
