// Scans dimensions and glue. TeX: The Program, §288, 448–462.
import { MAX_DIMEN, scale, UNITY } from "../../data/arithmetic.ts";
import { Cmd, Level, type Quantity } from "../../data/command.ts";
import type { Engine } from "../../data/engine.ts";
import { currentFont, Param } from "../../data/fonts/font.ts";
import { Cost, descend } from "../../data/limits.ts";
import { type Glue, makeGlue, mapGlue, Order } from "../../data/nodes/glue.ts";
import { SINCE } from "../../data/release.ts";
import { Int } from "../../data/state/slots.ts";
import { Tok } from "../../data/tokens.ts";
import { beginError, error, finishError } from "../../input/errors.ts";
import { getNext } from "../../input/next-token.ts";
import { backInput } from "../../input/stack.ts";
import { defineWord } from "../define.ts";
import { getExpanded, getNonBlank } from "../expand.ts";
import { scanKeyword, scanOptionalSpace } from "./keywords.ts";
import { quantityOf, readNumber, reportMixedUnits, scanInt, scanSigns, ZERO } from "./numbers.ts";

const POINT = Tok.Other | 46;
const COMMA = Tok.Other | 44;
const SIGNIFICANT_DIGITS = 17;
const MAX_MAG = 32768;

/** Points in each unit, as a fraction. */
export const UNITS: readonly (readonly [string, number, number])[] = [
  ["pt", 1, 1],
  ["in", 7227, 100],
  ["pc", 12, 1],
  ["cm", 7227, 254],
  ["mm", 7227, 2540],
  ["bp", 7227, 7200],
  ["dd", 1238, 1157],
  ["cc", 14856, 1157],
  ["sp", 1, UNITY],
];

/** Where infinite units are allowed, this receives the one that was used. */
interface Infinity {
  order: Order;
}

export function reportBadMagnification(tex: Engine, value: number): void {
  error(tex, `Illegal magnification has been changed to 1000 (${value})`);
}

export const isMagnification = (value: number): boolean => value > 0 && value <= MAX_MAG;

/** Gives `\mag`, which cannot change once it has been used. */
export function useMagnification(tex: Engine): number {
  const { progress } = tex;
  if (progress.usedMag > 0 && tex.int(Int.Mag) !== progress.usedMag) {
    beginError(tex, `Incompatible magnification (${tex.int(Int.Mag)});`);
    tex.out.fresh(` the previous value will be retained (${progress.usedMag})`);
    finishError(tex);
    defineWord(tex, Int.Mag, progress.usedMag, true);
  }
  if (!isMagnification(tex.int(Int.Mag))) {
    reportBadMagnification(tex, tex.int(Int.Mag));
    defineWord(tex, Int.Mag, 1000, true);
  }
  return (progress.usedMag = tex.int(Int.Mag));
}

/** The digits after a decimal point, in scaled points. */
export function decimalFraction(digits: readonly number[]): number {
  // From the last digit to the first, with one spare bit for rounding, so that all TeXs get the same result.
  const doubled = digits.reduceRight((sum, digit) => Math.floor((sum + digit * 2 * UNITY) / 10), 0);
  return (doubled + 1) >> 1;
}

/** Scans a decimal point that was put back, and its digits. Gives the fraction in scaled points. */
function scanFraction(tex: Engine): number {
  const digits: number[] = [];
  getNext(tex);
  for (getExpanded(tex); tex.token >= ZERO && tex.token <= ZERO + 9; getExpanded(tex)) {
    if (digits.length < SIGNIFICANT_DIGITS) digits.push(tex.token - ZERO);
  }
  if (tex.cmd !== Cmd.Space) backInput(tex);
  return decimalFraction(digits);
}

function scanInfiniteUnit(tex: Engine, infinity: Infinity): boolean {
  const { hasFiGlue } = tex.dialect.spec;
  if (!scanKeyword(tex, hasFiGlue ? "fi" : "fil")) return false;
  infinity.order = hasFiGlue ? Order.Fi : Order.Fil;
  while (scanKeyword(tex, "l")) {
    if (infinity.order < Order.Filll) infinity.order++;
    else error(tex, "Illegal unit of measure (replaced by filll)");
  }
  return true;
}

function scanOneOf<Unit extends readonly [string, ...unknown[]]>(
  tex: Engine,
  units: readonly Unit[] = [],
): Unit | undefined {
  for (const unit of units) if (scanKeyword(tex, unit[0])) return unit;
  return undefined;
}

/** The size of a unit that is a quantity or depends on the font, if one comes next. */
function scanRelativeUnit(tex: Engine, mu: boolean): number | undefined {
  getNonBlank(tex);
  const quantity = quantityOf(tex);
  if (quantity) {
    const size = readNumber(tex, quantity, mu);
    if (mu && quantity.level !== Level.MuGlue) reportMixedUnits(tex);
    return size;
  }
  backInput(tex);
  if (mu) return undefined;
  let size: number | undefined;
  if (scanKeyword(tex, "em")) size = currentFont(tex).params[Param.Quad];
  else if (scanKeyword(tex, "ex")) size = currentFont(tex).params[Param.XHeight];
  else size = scanOneOf(tex, tex.dialect.spec.relativeUnits)?.[1](tex);
  if (size !== undefined) scanOptionalSpace(tex);
  return size;
}

function scanFixedUnit(tex: Engine, amount: number): number {
  const magnified = scanKeyword(tex, "true") ? Math.floor((amount * 1000) / useMagnification(tex)) : amount;
  const unit = scanOneOf(tex, UNITS) ?? scanOneOf(tex, tex.dialect.spec.fixedUnits);
  if (unit) return Math.floor((magnified * unit[1]) / unit[2]);
  error(tex, "Illegal unit of measure (pt inserted)");
  return magnified;
}

/** Multiplies a whole number and a fraction, neither negative, by the unit that follows. May be out of range. */
function scanUnit(tex: Engine, whole: number, fraction: number, mu: boolean, infinity?: Infinity): number {
  let amount = whole * UNITY + fraction;
  tex.steps += Cost.Unit;
  if (!infinity || !scanInfiniteUnit(tex, infinity)) {
    const size = scanRelativeUnit(tex, mu);
    if (size !== undefined) {
      const product = whole * size + scale(size, fraction, UNITY);
      return Math.abs(product) > MAX_DIMEN ? MAX_DIMEN + 1 : product;
    }
    if (!mu) amount = scanFixedUnit(tex, amount);
    else if (!scanKeyword(tex, "mu")) error(tex, "Illegal unit of measure (mu inserted)");
  }
  scanOptionalSpace(tex);
  return amount;
}

function signed(tex: Engine, value: number, negative: boolean): number {
  if (Math.abs(value) <= MAX_DIMEN) return negative ? -value | 0 : value | 0;
  error(tex, "Dimension too large");
  return negative ? -MAX_DIMEN : MAX_DIMEN;
}

function timesUnit(tex: Engine, factor: number, negative: boolean, mu: boolean, infinity?: Infinity): number {
  return signed(tex, scanUnit(tex, Math.abs(factor), 0, mu, infinity), negative !== factor < 0);
}

function fromQuantity(tex: Engine, quantity: Quantity, negative: boolean, mu: boolean, infinity?: Infinity): number {
  const value = readNumber(tex, quantity, mu);
  if (quantity.level !== Level.Integer) {
    if (!mu || quantity.level === Level.MuGlue) return signed(tex, value, negative);
    reportMixedUnits(tex);
    if (tex.dialect.has(SINCE.oneErrorForMixedUnits)) return signed(tex, value, negative);
  }
  return timesUnit(tex, value, negative, mu, infinity);
}

function scanAmount(tex: Engine, mu: boolean, infinity?: Infinity): number {
  const negative = scanSigns(tex);
  const quantity = quantityOf(tex);
  if (quantity) return fromQuantity(tex, quantity, negative, mu, infinity);
  backInput(tex);
  const startsWithPoint = tex.token === POINT || tex.token === COMMA;
  const whole = startsWithPoint ? 0 : scanInt(tex);
  // Only a decimal constant can go on with a fraction: after "1 or `a, a point is no part of the number.
  const hasFraction = startsWithPoint || (tex.radix === 10 && (tex.token === POINT || tex.token === COMMA));
  return signed(tex, scanUnit(tex, whole, hasFraction ? scanFraction(tex) : 0, mu, infinity), negative);
}

export const scanDimen = (tex: Engine): number => scanAmount(tex, false);

export const scanMuDimen = (tex: Engine): number => scanAmount(tex, true);

export function scanGlue(tex: Engine, mu = false): Glue {
  const negative = scanSigns(tex);
  const quantity = quantityOf(tex);
  let width: number;
  if (quantity === undefined) {
    backInput(tex);
    width = negative ? -scanAmount(tex, mu) | 0 : scanAmount(tex, mu);
  } else if (quantity.level === Level.Glue || quantity.level === Level.MuGlue) {
    descend(tex);
    const glue = quantity.read(tex);
    tex.nesting--;
    if (mu !== (quantity.level === Level.MuGlue)) reportMixedUnits(tex);
    return negative ? mapGlue(glue, (amount) => -amount | 0) : glue;
  } else {
    width = negative ? -readNumber(tex, quantity) | 0 : readNumber(tex, quantity);
    if (quantity.level === Level.Integer) width = timesUnit(tex, width, false, mu);
    else if (mu) reportMixedUnits(tex);
  }
  const plus = { order: Order.Finite };
  const minus = { order: Order.Finite };
  const stretch = scanKeyword(tex, "plus") ? scanAmount(tex, mu, plus) : 0;
  const shrink = scanKeyword(tex, "minus") ? scanAmount(tex, mu, minus) : 0;
  return makeGlue(width, stretch, plus.order, shrink, minus.order);
}
