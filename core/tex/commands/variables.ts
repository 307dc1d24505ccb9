// Registers and parameters: assigning them, naming them and computing with them.
// TeX: The Program, §1222–1228, 1235–1240.
import { NO_ORIGIN } from "../../origins/origin-table.ts";
import { MAX_DIMEN, MAX_INTEGER } from "../data/arithmetic.ts";
import { Cmd, type CommandSpec, Level, Meaning, type Quantity } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { getExpanded, getNonBlankNonRelax } from "../expansion/expand.ts";
import { backInput } from "../input/stack.ts";
import { commandError, error } from "../input/errors.ts";
import { printSlotName } from "../printing/trace-values.ts";
import { scanDimen, scanGlue } from "../expansion/scan/dimensions.ts";
import { scanDefinable, scanKeyword, scanOptionalEquals } from "../expansion/scan/keywords.ts";
import { quantityOf, scanInt, scanRegisterNumber } from "../expansion/scan/numbers.ts";
import { scanText } from "../expansion/scan/token-lists.ts";
import { defineGlue, defineList, defineMeaning, defineWord } from "../expansion/define.ts";
import { Page, Toks, type ValueType } from "../data/state/slots.ts";
import { Tok, type TokenList } from "../data/tokens.ts";
import { addGlue, mapGlue } from "../data/nodes/glue.ts";

type Locate = (tex: Engine) => number;

function levelOfVariable({ meaning }: Engine): Level | undefined {
  const { locate, quantity } = meaning.command;
  return locate && typeof quantity === "object" ? quantity.level : undefined;
}

function scanTokensValue(tex: Engine, cs: number, slot: number): TokenList {
  getNonBlankNonRelax(tex);
  const quantity = tex.cmd === Cmd.LeftBrace || levelOfVariable(tex) !== Level.Tokens ? undefined : quantityOf(tex);
  if (quantity?.level === Level.Tokens) return quantity.read(tex);
  backInput(tex);
  const text = scanText(tex, cs, false);
  return slot === Toks.Output && text.length > 0 ? [Tok.OpenBrace, 0, ...text, Tok.CloseBrace, 0] : text;
}

// A \count register has no use for its cause, so that holds the character whose code went into its value.
const isCount = ({ eq }: Engine, slot: number): boolean => eq.pageOf(slot).name === "count";

function readInteger(tex: Engine, slot: number): number {
  const cause = tex.eq.causes[slot];
  if (cause !== NO_ORIGIN && isCount(tex, slot)) tex.callers.measured = cause;
  return tex.int(slot);
}

function assignInteger(tex: Engine, slot: number, global: boolean): void {
  tex.callers.beginNumber();
  defineWord(tex, slot, scanInt(tex), global);
  if (isCount(tex, slot)) tex.eq.causes[slot] = tex.callers.measured;
}

function quantityAt(type: ValueType, locate: Locate): Quantity {
  const word = (tex: Engine): number => tex.int(locate(tex));
  if (type === "integer") return { level: Level.Integer, read: (tex) => readInteger(tex, locate(tex)) };
  if (type === "dimension") return { level: Level.Dimension, read: word };
  if (type === "tokens") return { level: Level.Tokens, read: (tex) => tex.eq.tokens(locate(tex)) };
  return { level: type === "glue" ? Level.Glue : Level.MuGlue, read: (tex) => tex.eq.glue(locate(tex)) };
}

function variable(name: string, type: ValueType, locate: Locate): CommandSpec {
  return {
    name,
    locate,
    quantity: quantityAt(type, locate),
    assign(tex, global) {
      const { cs } = tex;
      const slot = locate(tex);
      scanOptionalEquals(tex);
      if (type === "integer") assignInteger(tex, slot, global);
      else if (type === "dimension") defineWord(tex, slot, scanDimen(tex), global);
      else if (type === "tokens") defineList(tex, slot, scanTokensValue(tex, cs, slot), global);
      else defineGlue(tex, slot, scanGlue(tex, type === "muglue"), global);
    },
  };
}

const slotOfMeaning: Locate = (tex) => tex.meaning.code;

export function parameter(name: string, type: ValueType, slot: number): CommandSpec {
  return { ...variable(name, type, slotOfMeaning), code: slot };
}

/** A command like `\chardef`, which gives a control sequence the hidden command `given` and a scanned code. */
export function shorthand(name: string, given: string, scanCode: (tex: Engine) => number): CommandSpec {
  return {
    name,
    assign(tex, global) {
      const cs = scanDefinable(tex);
      defineMeaning(tex, cs, tex.relaxMeaning, global);
      scanOptionalEquals(tex);
      defineMeaning(tex, cs, new Meaning(tex.dialect.command(given), scanCode(tex)), global);
    },
  };
}

function registers(name: string, type: ValueType, page: Page): CommandSpec[] {
  const scanSlot: Locate = (tex) => tex.eq.register(page, scanRegisterNumber(tex));
  const given = `given ${name}`;
  return [
    variable(name, type, scanSlot),
    { ...variable(given, type, slotOfMeaning), hidden: true, describe: (tex, { code }) => printSlotName(tex, code) },
    shorthand(`${name}def`, given, scanSlot),
  ];
}

type Operation = (tex: Engine, slot: number, level: Level, global: boolean) => void;

const isGlue = (level: Level): boolean => level === Level.Glue || level === Level.MuGlue;

const advance: Operation = (tex, slot, level, global) => {
  if (isGlue(level)) {
    const term = scanGlue(tex, level === Level.MuGlue);
    return defineGlue(tex, slot, addGlue(term, tex.eq.glue(slot)), global);
  }
  const term = level === Level.Integer ? scanInt(tex) : scanDimen(tex);
  defineWord(tex, slot, (term + tex.int(slot)) | 0, global);
};

function scaling(apply: (value: number, operand: number) => number, checksDimensions: boolean): Operation {
  return (tex, slot, level, global) => {
    const operand = scanInt(tex);
    const max = !checksDimensions ? MAX_INTEGER + 1 : level === Level.Integer ? MAX_INTEGER : MAX_DIMEN;
    const old = tex.eq.glue(slot);
    const parts = isGlue(level) ? [old.width, old.stretch, old.shrink] : [tex.int(slot)];
    const change = (value: number): number => apply(value, operand) | 0;
    if (!parts.every((value) => Math.abs(apply(value, operand)) <= max)) error(tex, "Arithmetic overflow");
    else if (isGlue(level)) defineGlue(tex, slot, mapGlue(old, change), global);
    else defineWord(tex, slot, change(parts[0]), global);
  };
}

function arithmetic(name: string, operation: Operation): CommandSpec {
  return {
    name,
    assign(tex, global) {
      getExpanded(tex);
      const level = levelOfVariable(tex);
      const { locate } = tex.meaning.command;
      if (!locate || level === undefined || level === Level.Tokens) {
        return commandError(tex, "You can't use `", `' after \\${name}`);
      }
      const slot = locate(tex);
      scanKeyword(tex, "by");
      const before = tex.eq.causes[slot];
      tex.callers.beginNumber();
      operation(tex, slot, level, global);
      if (isCount(tex, slot)) tex.eq.causes[slot] = before || tex.callers.measured;
    },
  };
}

export const VARIABLE_COMMANDS: CommandSpec[] = [
  ...registers("count", "integer", Page.Count),
  ...registers("dimen", "dimension", Page.Dimen),
  ...registers("skip", "glue", Page.Skip),
  ...registers("muskip", "muglue", Page.MuSkip),
  ...registers("toks", "tokens", Page.Toks),
  arithmetic("advance", advance),
  arithmetic(
    "multiply",
    scaling((value, factor) => value * factor, true),
  ),
  arithmetic(
    "divide",
    scaling((value, divisor) => value / divisor, false),
  ),
];
