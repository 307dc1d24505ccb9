// \numexpr and its like.
import { fraction, MAX_DIMEN, MAX_INTEGER } from "../../tex/data/arithmetic.ts";
import { Cmd, type CommandSpec, Level } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { Cost, descend } from "../../tex/data/limits.ts";
import { type Glue, makeGlue, mapGlue, Order, ZERO_GLUE } from "../../tex/data/nodes/glue.ts";
import { otherToken } from "../../tex/data/tokens.ts";
import { getNonBlank } from "../../tex/expansion/expand.ts";
import { scanDimen, scanGlue } from "../../tex/expansion/scan/dimensions.ts";
import { scanInt } from "../../tex/expansion/scan/numbers.ts";
import { backError, error } from "../../tex/input/errors.ts";
import { backInput } from "../../tex/input/stack.ts";

const OPEN = otherToken("(");
const CLOSE = otherToken(")");
const [PLUS, MINUS, TIMES, OVER] = [..."+-*/"].map(otherToken);
const NO_OPERATOR = 0;

/** Keeps results within bounds; out of them one is 0, and the whole expression an error. */
class Bounds {
  overflowed = false;

  check(value: number, max: number): number {
    if (Math.abs(value) <= max) return value | 0;
    this.overflowed = true;
    return 0;
  }

  scale(amount: number, multiplier: number, divisor: number, max: number): number {
    if (divisor === 1) return this.check(amount * multiplier, max);
    return this.check(divisor === 0 ? Infinity : fraction(amount, multiplier, divisor), max);
  }
}

interface Arithmetic<T> {
  readonly zero: T;
  readonly scan: (tex: Engine) => T;
  readonly fits: (value: T) => boolean;
  readonly scale: (value: T, multiplier: number, divisor: number, bounds: Bounds) => T;
  readonly add: (sum: T, term: T, sign: number, bounds: Bounds) => T;
  /** Applied to an operand that takes part in an operation. */
  readonly normalize: (value: T) => T;
}

function numbers(max: number, scan: (tex: Engine) => number): Arithmetic<number> {
  return {
    zero: 0,
    scan,
    fits: (value) => Math.abs(value) <= max,
    scale: (value, multiplier, divisor, bounds) => bounds.scale(value, multiplier, divisor, max),
    add: (sum, term, sign, bounds) => bounds.check(sum + sign * term, max),
    normalize: (value) => value,
  };
}

function normalizeGlue({ width, stretch, stretchOrder, shrink, shrinkOrder }: Glue): Glue {
  return makeGlue(
    width,
    stretch,
    stretch === 0 ? Order.Finite : stretchOrder,
    shrink,
    shrink === 0 ? Order.Finite : shrinkOrder,
  );
}

function glues(mu: boolean): Arithmetic<Glue> {
  return {
    zero: ZERO_GLUE,
    scan: (tex) => scanGlue(tex, mu),
    fits: ({ width, stretch, shrink }) => [width, stretch, shrink].every((amount) => Math.abs(amount) <= MAX_DIMEN),
    scale: (glue, multiplier, divisor, bounds) =>
      mapGlue(glue, (amount) => bounds.scale(amount, multiplier, divisor, MAX_DIMEN)),
    normalize: normalizeGlue,
    add(sum, term, sign, bounds) {
      const checked = (amount: number): number => bounds.check(amount, MAX_DIMEN);
      // A higher order takes over with its own sign, even when it is subtracted.
      const part = (amount: number, order: Order, other: number, otherOrder: Order): [number, Order] =>
        order === otherOrder
          ? [checked(amount + sign * other), order]
          : order < otherOrder && other !== 0
            ? [other, otherOrder]
            : [amount, order];
      const stretch = part(sum.stretch, sum.stretchOrder, term.stretch, term.stretchOrder);
      const shrink = part(sum.shrink, sum.shrinkOrder, term.shrink, term.shrinkOrder);
      return normalizeGlue(makeGlue(checked(sum.width + sign * term.width), ...stretch, ...shrink));
    },
  };
}

const INTEGERS = numbers(MAX_INTEGER, (tex) => scanInt(tex));

/** A recursive-descent reader of one expression. `operator` is the one that followed the last factor. */
class Expression extends Bounds {
  private operator = NO_OPERATOR;

  constructor(private readonly tex: Engine) {
    super();
  }

  sum<T>(type: Arithmetic<T>, nested: boolean): T {
    let sum = this.term(type, nested);
    while (this.operator !== NO_OPERATOR) {
      const sign = this.operator === MINUS ? -1 : 1;
      sum = type.add(type.normalize(sum), this.term(type, nested), sign, this);
    }
    return sum;
  }

  private term<T>(type: Arithmetic<T>, nested: boolean): T {
    let term = this.factor(type, nested);
    if (this.operator !== NO_OPERATOR) term = type.normalize(term);
    while (this.operator === TIMES || this.operator === OVER) {
      const multiplier = this.operator === TIMES ? this.factor(INTEGERS, nested) : 1;
      const divisor = this.operator === OVER ? this.factor(INTEGERS, nested) : 1;
      term = type.scale(term, multiplier, divisor, this);
    }
    return term;
  }

  private factor<T>(type: Arithmetic<T>, nested: boolean): T {
    const { tex } = this;
    getNonBlank(tex);
    descend(tex);
    tex.steps += Cost.Expression;
    const isGroup = tex.token === OPEN;
    if (!isGroup) backInput(tex);
    const value = isGroup ? this.sum(type, true) : type.scan(tex);
    tex.nesting--;
    getNonBlank(tex);
    const { token } = tex;
    this.operator = token === PLUS || token === MINUS || token === TIMES || token === OVER ? token : NO_OPERATOR;
    if (this.operator === NO_OPERATOR) {
      if (nested && tex.token !== CLOSE) backError(tex, "Missing ) inserted for expression");
      else if (!nested && tex.cmd !== Cmd.Relax) backInput(tex);
    }
    if (type.fits(value)) return value;
    this.overflowed = true;
    return type.zero;
  }
}

function evaluate<T>(tex: Engine, type: Arithmetic<T>): T {
  const expression = new Expression(tex);
  const value = expression.sum(type, false);
  if (expression.overflowed) error(tex, "Arithmetic overflow");
  return expression.overflowed ? type.zero : value;
}

const DIMENSIONS = numbers(MAX_DIMEN, (tex) => scanDimen(tex));

export const EXPRESSION_COMMANDS: CommandSpec[] = [
  { name: "numexpr", quantity: { level: Level.Integer, read: (tex) => evaluate(tex, INTEGERS) } },
  { name: "dimexpr", quantity: { level: Level.Dimension, read: (tex) => evaluate(tex, DIMENSIONS) } },
  { name: "glueexpr", quantity: { level: Level.Glue, read: (tex) => evaluate(tex, glues(false)) } },
  { name: "muexpr", quantity: { level: Level.MuGlue, read: (tex) => evaluate(tex, glues(true)) } },
];
