// Glue specifications, their sums and their printed form. TeX: The Program, §150, 177–178, 1239.
import { formatScaled } from "../arithmetic.ts";

export const enum Order {
  Finite,
  /** Only e-pTeX can name it. */
  Fi,
  Fil,
  Fill,
  Filll,
}

export interface Glue {
  readonly width: number;
  readonly stretch: number;
  readonly stretchOrder: Order;
  readonly shrink: number;
  readonly shrinkOrder: Order;
}

export function makeGlue(
  width: number,
  stretch = 0,
  stretchOrder = Order.Finite,
  shrink = 0,
  shrinkOrder = Order.Finite,
): Glue {
  return { width, stretch, stretchOrder, shrink, shrinkOrder };
}

/** TeX tells this very object from other glue of size zero, for instance in a box's short display. */
export const ZERO_GLUE = makeGlue(0);

export function withWidth(glue: Glue, width: number): Glue {
  return makeGlue(width, glue.stretch, glue.stretchOrder, glue.shrink, glue.shrinkOrder);
}

export function mapGlue(glue: Glue, change: (amount: number) => number): Glue {
  return makeGlue(change(glue.width), change(glue.stretch), glue.stretchOrder, change(glue.shrink), glue.shrinkOrder);
}

function addFlexibility(amount: number, order: Order, other: number, otherOrder: Order): [number, Order] {
  const ownOrder = amount === 0 ? Order.Finite : order;
  if (ownOrder === otherOrder) return [(amount + other) | 0, ownOrder];
  return ownOrder < otherOrder && other !== 0 ? [other, otherOrder] : [amount, ownOrder];
}

/** Adds as `\advance` does: of two orders of infinity the higher wins. */
export function addGlue(term: Glue, old: Glue): Glue {
  return makeGlue(
    (term.width + old.width) | 0,
    ...addFlexibility(term.stretch, term.stretchOrder, old.stretch, old.stretchOrder),
    ...addFlexibility(term.shrink, term.shrinkOrder, old.shrink, old.shrinkOrder),
  );
}

export const shrinksInfinitely = (glue: Glue): boolean => glue.shrinkOrder !== Order.Finite && glue.shrink !== 0;

export const withFiniteShrink = (glue: Glue): Glue =>
  makeGlue(glue.width, glue.stretch, glue.stretchOrder, glue.shrink);

export const unitOf = (order: Order, finite: string): string =>
  order === Order.Finite ? finite : `fi${"l".repeat(order - Order.Fi)}`;

export function formatAmount(amount: number, order: Order, unit: string): string {
  return formatScaled(amount) + unitOf(order, unit);
}

export function formatGlue(glue: Glue, unit: string): string {
  const plus = glue.stretch === 0 ? "" : ` plus ${formatAmount(glue.stretch, glue.stretchOrder, unit)}`;
  const minus = glue.shrink === 0 ? "" : ` minus ${formatAmount(glue.shrink, glue.shrinkOrder, unit)}`;
  return formatScaled(glue.width) + unit + plus + minus;
}
