// Scans integers and internal quantities. TeX: The Program, §408–446.
import { MAX_INTEGER } from "../../data/arithmetic.ts";
import { Cmd, Level, type Quantity, type QuantityUse } from "../../data/command.ts";
import type { Engine } from "../../data/engine.ts";
import { descend } from "../../data/limits.ts";
import { Page } from "../../data/state/slots.ts";
import { Cs, Tok, type Token } from "../../data/tokens.ts";
import { backError, error } from "../../input/errors.ts";
import { getNext } from "../../input/next-token.ts";
import { backInput, undoBrace } from "../../input/stack.ts";
import { getExpanded, getNonBlank } from "../expand.ts";
import { scanOptionalSpace } from "./keywords.ts";

const PLUS = Tok.Other | 43;
const MINUS = Tok.Other | 45;
const ALPHABETIC = Tok.Other | 96;
const OCTAL = Tok.Other | 39;
const HEXADECIMAL = Tok.Other | 34;
export const ZERO = Tok.Other | 48;

const MISSING_NUMBER = "Missing number, treated as zero";

/** How the current token reads as an internal quantity, if it is one. */
export function quantityOf(tex: Engine, use: QuantityUse = "other"): Quantity | undefined {
  const { quantity } = tex.meaning.command;
  return typeof quantity === "function" ? quantity(tex, use) : quantity;
}

export function reportMixedUnits(tex: Engine): void {
  error(tex, "Incompatible glue units");
}

/** Reads any quantity as a number; glue gives its width. Math glue is an error unless `muAllowed`. */
export function readNumber(tex: Engine, quantity: Quantity, muAllowed = false): number {
  let value = 0;
  descend(tex);
  if (quantity.level === Level.Integer || quantity.level === Level.Dimension) value = quantity.read(tex);
  else if (quantity.level === Level.Glue || quantity.level === Level.MuGlue) value = quantity.read(tex).width;
  else backError(tex, MISSING_NUMBER);
  tex.nesting--;
  if (quantity.level === Level.MuGlue && !muAllowed) reportMixedUnits(tex);
  return value;
}

/** Reads up to the first token that is no sign or space. True if the signs make a minus. */
export function scanSigns(tex: Engine): boolean {
  for (let negative = false; ;) {
    getNonBlank(tex);
    if (tex.token === MINUS) negative = !negative;
    else if (tex.token !== PLUS) return negative;
  }
}

function scanAlphabeticConstant(tex: Engine): number {
  getNext(tex);
  const { cs } = tex;
  const wide = cs > Cs.Empty ? tex.characters.codeOfName?.(tex.names.texts[cs]) : undefined;
  if (cs >= Cs.Empty && wide === undefined) {
    backError(tex, tex.characters.improperConstant);
    return 48;
  }
  // `{ is a number and no brace.
  undoBrace(tex, tex.token);
  tex.callers.measureCharacter();
  const code = wide ?? (cs === Cs.None ? tex.code : (cs - Cs.FirstActive) & 0xff);
  tex.keepsLineEnd = cs === Cs.None && tex.cmd > Cmd.Other;
  scanOptionalSpace(tex);
  tex.keepsLineEnd = false;
  return code;
}

function digitValue(token: Token, radix: number): number {
  if (token >= ZERO && token < ZERO + Math.min(radix, 10)) return token - ZERO;
  const code = token & Tok.CodeMask;
  const isHexLetter =
    radix === 16 && code >= 65 && code <= 70 && (token - code === Tok.Letter || token - code === Tok.Other);
  return isHexLetter ? code - 55 : -1;
}

function scanDigits(tex: Engine): number {
  const radix = tex.token === OCTAL ? 8 : tex.token === HEXADECIMAL ? 16 : 10;
  if (radix !== 10) getExpanded(tex);
  tex.callers.measureDigit();
  let value = 0;
  let count = 0;
  let tooBig = false;
  for (let digit = digitValue(tex.token, radix); digit >= 0; digit = digitValue(tex.token, radix)) {
    count++;
    value = value * radix + digit;
    if (value > MAX_INTEGER) {
      if (!tooBig) error(tex, "Number too big");
      tooBig = true;
      value = MAX_INTEGER;
    }
    getExpanded(tex);
  }
  if (count === 0) backError(tex, MISSING_NUMBER);
  else if (tex.cmd !== Cmd.Space) backInput(tex);
  tex.radix = radix;
  return value;
}

export function scanInt(tex: Engine): number {
  const negative = scanSigns(tex);
  const quantity = quantityOf(tex, "integer");
  let value: number;
  if (quantity === undefined && tex.token !== ALPHABETIC) value = scanDigits(tex);
  else {
    value = quantity ? readNumber(tex, quantity) : scanAlphabeticConstant(tex);
    tex.radix = 0;
  }
  return negative ? -value | 0 : value | 0;
}

/** Scans a number from 0 to `max`; any other but `alsoAllowed` is a "Bad <what>" and counts as 0. */
export function scanInRange(tex: Engine, what: string, max: number, alsoAllowed = 0): number {
  const value = scanInt(tex);
  if ((value >= 0 && value <= max) || value === alsoAllowed) return value;
  error(tex, `Bad ${what} (${value})`);
  return 0;
}

export const scanCharacterCode = (tex: Engine): number => scanInRange(tex, "character code", 255);

export const scanFourBits = (tex: Engine): number => scanInRange(tex, "number", 15);

export const scanMathCode = (tex: Engine): number => scanInRange(tex, "mathchar", 0x7fff);

export function scanRegisterNumber(tex: Engine): number {
  return scanInRange(tex, "register code", (tex.dialect.spec.registerCount ?? 256) - 1);
}

export const scanBoxSlot = (tex: Engine): number => tex.eq.register(Page.Box, scanRegisterNumber(tex));
