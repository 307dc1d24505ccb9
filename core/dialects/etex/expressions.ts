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
const OPERATORS = new Map([..."+-*/"].map((operator) => [otherToken(operator), operator]));

/** Keeps a result within bounds; out of them it is 0, and the whole expression an error. */
type Check = (value: number, max: number) => number;

interface Arithmetic<T> {
  readonly zero: T;
  readonly max: number;
  readonly scan: (tex: Engine) => T;
  readonly map: (value: T, change: (amount: number) => number) => T;
  readonly add: (sum: T, term: T, sign: number, checked: (amount: number) => number) => T;
  /** Applied to an operand that takes part in an operation. */
  readonly normalize: (value: T) => T;
}

function numbers(max: number, scan: (tex: Engine) => number): Arithmetic<number> {
  return {
    zero: 0,
    max,
    scan,
    map: (value, change) => change(value),
    add: (sum, term, sign, checked) => checked(sum + sign * term),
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
    max: MAX_DIMEN,
    scan: (tex) => scanGlue(tex, mu),
    map: mapGlue,
    normalize: normalizeGlue,
    add(sum, term, sign, checked) {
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
class Expression {
  overflowed = false;
  private operator: string | undefined = undefined;

  constructor(private readonly tex: Engine) {}

  sum<T>(type: Arithmetic<T>, nested: boolean): T {
    let sum = this.term(type, nested);
    for (let { operator } = this; operator !== undefined; { operator } = this) {
      const term = this.term(type, nested);
      sum = type.add(type.normalize(sum), term, operator === "-" ? -1 : 1, (amount) => this.check(amount, type.max));
    }
    return sum;
  }

  private readonly check: Check = (value, max) => {
    if (Math.abs(value) <= max) return value | 0;
    this.overflowed = true;
    return 0;
  };

  private term<T>(type: Arithmetic<T>, nested: boolean): T {
    let term = this.factor(type, nested);
    if (this.operator !== undefined) term = type.normalize(term);
    while (this.operator === "*" || this.operator === "/") {
      const multiplier = this.operator === "*" ? this.factor(INTEGERS, nested) : 1;
      const divisor = this.operator === "/" ? this.factor(INTEGERS, nested) : 1;
      const scaled = (amount: number): number =>
        divisor === 1 ? amount * multiplier : divisor === 0 ? Infinity : fraction(amount, multiplier, divisor);
      term = type.map(term, (amount) => this.check(scaled(amount), type.max));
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
    this.operator = OPERATORS.get(tex.token);
    if (this.operator === undefined) {
      if (nested && tex.token !== CLOSE) backError(tex, "Missing ) inserted for expression");
      else if (!nested && tex.cmd !== Cmd.Relax) backInput(tex);
    }
    let inRange = true;
    type.map(value, (amount) => Number((inRange &&= this.check(amount, type.max) === amount)));
    return inRange ? value : type.zero;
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
