// The page that is being built, and its best break so far. TeX: The Program, §980–982.
import { AWFUL, divide, formatScaled } from "../arithmetic.ts";
import type { Engine } from "../engine.ts";
import { Flexibility } from "../nodes/flexibility.ts";
import { formatAmount, Order } from "../nodes/glue.ts";
import type { Node } from "../nodes/nodes.ts";
import { Marks } from "./marks.ts";
import { Page } from "./slots.ts";

export const enum Contents {
  Empty,
  InsertsOnly,
  Boxes,
}

/** What the current page holds for one insertion class. Nodes are given by their index on the page. */
export interface PageInsertions {
  readonly box: number;
  height: number;
  last: number | undefined;
  /** The last insertion that the best break so far takes. */
  best: number | undefined;
  /** The insertion that did not fit, and where in its list it would be split. */
  split: { readonly insert: number; readonly at: number } | undefined;
}

export class PageState {
  nodes: Node[] = [];
  contents = Contents.Empty;
  goal = 0;
  total = 0;
  depth = 0;
  maxDepth = 0;
  flexibility = new Flexibility();
  /** Sorted by class. */
  insertions: PageInsertions[] = [];
  insertPenalties = 0;
  best = { at: 0, goal: 0, cost: AWFUL };
  /** The node that last left the list of contributions. */
  lastNode: Node | undefined = undefined;
  outputActive = false;
  deadCycles = 0;
  marks = new Marks();
  pageDiscards: Node[] = [];
  splitDiscards: Node[] = [];

  get totals(): string {
    const { stretch, shrink } = this.flexibility;
    const plus = stretch.map((amount, order) => (amount === 0 ? "" : ` plus ${formatAmount(amount, order, "")}`));
    const minus = shrink[Order.Finite] === 0 ? "" : ` minus ${formatScaled(shrink[Order.Finite])}`;
    return formatScaled(this.total) + plus.join("") + minus;
  }

  clone(): PageState {
    const copy = Object.assign(new PageState(), this);
    copy.nodes = this.nodes.slice();
    copy.flexibility = this.flexibility.clone();
    copy.insertions = this.insertions.map((each) => ({ ...each }));
    copy.marks = this.marks.clone();
    copy.pageDiscards = this.pageDiscards.slice();
    copy.splitDiscards = this.splitDiscards.slice();
    return copy;
  }
}

/** How much of the page this much material of an insertion class takes. */
export function scaledForPage(tex: Engine, box: number, height: number): number {
  const factor = tex.int(Page.Count + box);
  return factor === 1000 ? height : Math.imul(divide(height, 1000), factor);
}
