// Scaled arithmetic that gives the same digits on every machine. TeX: The Program, §99–109.
import { hex } from "../../bytes/hex.ts";

export const UNITY = 65536;
export const MAX_DIMEN = 0x3fffffff;
export const MAX_INTEGER = 0x7fffffff;
export const INFINITELY_BAD = 10000;
export const INFINITE_PENALTY = 10000;
export const EJECT_PENALTY = -10000;
/** Worse than any cost that can really arise. */
export const AWFUL = 0x3fffffff;

/** Integer division that rounds toward zero. */
export const divide = (x: number, divisor: number): number => (x / divisor) | 0;

/** Half of x, with odd values rounded up. */
export const half = (x: number): number => (x & 1 ? (x + 1) / 2 : x / 2) | 0;

/** x * n / d toward zero. The callers' products stay below 2^53, so doubles are exact enough. */
export const scale = (x: number, n: number, d: number): number => Math.trunc((x * n) / d) + 0;

/** Rounds halves away from zero, within the range of integers. */
export function round(x: number): number {
  if (Math.abs(x) > MAX_INTEGER) return Math.sign(x) * MAX_INTEGER;
  return (x >= 0 ? x + 0.5 : x - 0.5) | 0;
}

/** Below this, the rounding of a floating quotient cannot carry it to the next integer. */
const EXACT_PRODUCTS = 2 ** 50;

/** x * n / d to the nearest integer, halves away from zero, for operands of any size. */
export function fraction(x: number, n: number, d: number): number {
  const [product, divisor] = [Math.abs(x * n), Math.abs(d)];
  const size =
    product < EXACT_PRODUCTS
      ? Math.floor((2 * product + divisor) / (2 * divisor))
      : (2n * BigInt(Math.abs(x)) * BigInt(Math.abs(n)) + BigInt(divisor)) / (2n * BigInt(divisor));
  return Math.sign(x) * Math.sign(n) * Math.sign(d) * Number(size) + 0;
}

/** About 100 (needed / available)^3, in the integer steps that all TeXs share. */
export function badness(needed: number, available: number): number {
  if (needed === 0) return 0;
  if (available <= 0) return INFINITELY_BAD;
  // 297^3 is about 100 * 2^18. The bounds keep each product within 31 bits, and 1290^3 is the last cube that fits.
  let ratio = needed;
  if (needed <= 7230584) ratio = divide(needed * 297, available);
  else if (available >= 1663497) ratio = divide(needed, divide(available, 297));
  return ratio > 1290 ? INFINITELY_BAD : divide(ratio * ratio * ratio + 0x20000, 0x40000);
}

/** The shortest decimal that reads back as the same number of scaled points. */
export function formatScaled(value: number): string {
  const size = Math.abs(value);
  let text = `${value < 0 ? "-" : ""}${Math.floor(size / UNITY)}.`;
  let rest = 10 * (size % UNITY) + 5;
  let tolerance = 10;
  do {
    // The fifth digit is rounded; no value needs a sixth.
    if (tolerance > UNITY) rest += UNITY / 2 - 50000;
    text += Math.floor(rest / UNITY);
    rest = 10 * (rest % UNITY);
    tolerance *= 10;
  } while (rest > tolerance);
  return text;
}

export const formatHex = (value: number): string => `"${hex(value, 1)}`;
