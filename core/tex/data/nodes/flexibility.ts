// Sums the glue of a list, for packing and for page breaking. TeX: The Program, §646, 656–665, 975.
import { AWFUL, badness } from "../arithmetic.ts";
import { type Glue, makeGlue, Order } from "./glue.ts";

function highestOrder(totals: readonly number[]): Order {
  let order = Order.Filll;
  while (order > Order.Finite && totals[order] === 0) order--;
  return order;
}

/** The total stretch and shrink of a list, by order of infinity. */
export class Flexibility {
  stretch = [0, 0, 0, 0, 0];
  shrink = [0, 0, 0, 0, 0];

  get stretchOrder(): Order {
    return highestOrder(this.stretch);
  }

  get shrinkOrder(): Order {
    return highestOrder(this.shrink);
  }

  /** Returns the glue's width. */
  add(glue: Glue): number {
    this.stretch[glue.stretchOrder] = (this.stretch[glue.stretchOrder] + glue.stretch) | 0;
    this.shrink[glue.shrinkOrder] = (this.shrink[glue.shrinkOrder] + glue.shrink) | 0;
    return glue.width;
  }

  /** The highest orders alone, as glue of no width. */
  dominant(): Glue {
    const { stretchOrder, shrinkOrder } = this;
    return makeGlue(0, this.stretch[stretchOrder], stretchOrder, this.shrink[shrinkOrder], shrinkOrder);
  }

  /** How bad a page is that falls short of its goal by this much; `AWFUL` if it is overfull. */
  pageBadness(shortfall: number): number {
    if (shortfall > 0) return this.stretchOrder === Order.Finite ? badness(shortfall, this.stretch[Order.Finite]) : 0;
    return -shortfall > this.shrink[Order.Finite] ? AWFUL : badness(-shortfall, this.shrink[Order.Finite]);
  }

  clone(): Flexibility {
    return Object.assign(new Flexibility(), { stretch: this.stretch.slice(), shrink: this.shrink.slice() });
  }
}
