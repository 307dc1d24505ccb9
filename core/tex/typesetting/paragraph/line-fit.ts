// Measures and rates one line, also as e-TeX's \lastlinefit does. TeX: The Program, §817, 823, 852–853.
import { badness, fraction, INFINITELY_BAD, MAX_DIMEN } from "../../data/arithmetic.ts";
import { type Glue, Order } from "../../data/nodes/glue.ts";

export const enum Fitness {
  VeryLoose,
  Loose,
  Decent,
  Tight,
}

/** The natural width of a stretch of a paragraph, and its stretch and shrink. */
export class Extent {
  width = 0;
  stretch = 0;
  fi = 0;
  fil = 0;
  fill = 0;
  filll = 0;
  shrink = 0;

  addGlue(glue: Glue, sign = 1): void {
    const stretch = sign * glue.stretch;
    this.width = (this.width + sign * glue.width) | 0;
    this.shrink = (this.shrink + sign * glue.shrink) | 0;
    if (glue.stretchOrder === Order.Finite) this.stretch = (this.stretch + stretch) | 0;
    else if (glue.stretchOrder === Order.Fil) this.fil = (this.fil + stretch) | 0;
    else if (glue.stretchOrder === Order.Fill) this.fill = (this.fill + stretch) | 0;
    else if (glue.stretchOrder === Order.Filll) this.filll = (this.filll + stretch) | 0;
    else this.fi = (this.fi + stretch) | 0;
  }

  /** Becomes a + sign * b. */
  combine(a: Extent, b: Extent, sign: number): this {
    this.width = (a.width + sign * b.width) | 0;
    this.stretch = (a.stretch + sign * b.stretch) | 0;
    this.fi = (a.fi + sign * b.fi) | 0;
    this.fil = (a.fil + sign * b.fil) | 0;
    this.fill = (a.fill + sign * b.fill) | 0;
    this.filll = (a.filll + sign * b.filll) | 0;
    this.shrink = (a.shrink + sign * b.shrink) | 0;
    return this;
  }

  get stretchesInfinitely(): boolean {
    return this.fi !== 0 || this.fil !== 0 || this.fill !== 0 || this.filll !== 0;
  }

  hasInfiniteStretchOf(other: Extent): boolean {
    return this.fi === other.fi && this.fil === other.fil && this.fill === other.fill && this.filll === other.filll;
  }
}

/** How well one line fits. `shortfall` and `glue` are what `\lastlinefit` needs to know of it. */
export class LineFit {
  badness = 0;
  fitness = Fitness.Decent;
  shortfall = 0;
  glue = 0;

  judge(line: Extent, shortfall: number, isLast: boolean): void {
    const absorbed = shortfall > 0 && line.stretchesInfinitely;
    this.rate(line, absorbed ? 0 : shortfall, absorbed);
    this.shortfall = isLast || absorbed ? 0 : shortfall;
    this.glue = this.shortfall > 0 ? line.stretch : this.shortfall < 0 ? line.shrink : 0;
  }

  /** Sets the last line's spaces like those of the line before, to `share` thousandths. False if that cannot be done. */
  imitate(before: { shortfall: number; glue: number }, line: Extent, shortfall: number, share: number): boolean {
    const available = before.shortfall > 0 ? line.stretch : line.shrink;
    if (before.shortfall === 0 || before.glue <= 0 || available <= 0) return false;
    let adjustment = fraction(available, before.shortfall, before.glue);
    if (Math.abs(adjustment) > MAX_DIMEN) adjustment = Math.sign(adjustment) * MAX_DIMEN;
    else if (share < 1000) adjustment = fraction(adjustment, share, 1000);
    if (adjustment === 0) return false;
    this.glue = adjustment > 0 ? Math.min(adjustment, shortfall) : Math.max(adjustment, -line.shrink);
    this.shortfall = shortfall;
    this.rate(line, this.glue, false);
    return true;
  }

  private rate(line: Extent, change: number, absorbed: boolean): void {
    if (absorbed) this.badness = 0;
    else if (change > 0) this.badness = badness(change, line.stretch);
    else this.badness = -change > line.shrink ? INFINITELY_BAD + 1 : badness(-change, line.shrink);
    if (this.badness <= 12) this.fitness = Fitness.Decent;
    else this.fitness = change <= 0 ? Fitness.Tight : this.badness > 99 ? Fitness.VeryLoose : Fitness.Loose;
  }
}
