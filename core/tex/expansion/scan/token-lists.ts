// Scans texts in braces and the definitions of macros. TeX: The Program, §473–479.
import { NO_ORIGIN, type Origin } from "../../../origins/origin-table.ts";
import { collectInLoop, COLLECTION_INTERVAL } from "../../data/collection.ts";
import { Cmd, MacroFlag } from "../../data/command.ts";
import { type Engine, Scanning } from "../../data/engine.ts";
import { spend } from "../../data/limits.ts";
import { Tok, type TokenList } from "../../data/tokens.ts";
import { backError, beginError, error, finishError } from "../../input/errors.ts";
import { getNext } from "../../input/next-token.ts";
import { copyPlainRun } from "../../input/plain-runs.ts";
import { beginScan, endScan } from "../../input/scans.ts";
import { backInput } from "../../input/stack.ts";
import { printName } from "../../printing/show-tokens.ts";
import { expand, getExpanded } from "../expand.ts";
import { scanLeftBrace } from "./keywords.ts";
import { ZERO } from "./numbers.ts";

const MAX_PARAMETERS = 9;
const NOT_A_MACRO = -1;

export const isProtected = (tex: Engine): boolean =>
  tex.cmd >= Cmd.Macro && (tex.meaning.code & MacroFlag.Protected) !== 0;

/** Expands once as `\edef` does, which adds what `\the` gives straight to the list. */
function expandInto(tex: Engine): void {
  const { produce } = tex.meaning.command;
  if (produce === undefined) return expand(tex);
  const produced = produce(tex);
  tex.scanned.append(produced);
  spend(tex, 1 + (produced.length >> 1));
}

/** After a `#` in a macro's body. */
function addParameterUse(tex: Engine, parameters: number, expanding: boolean): void {
  const { token, origin } = tex;
  if (expanding) getExpanded(tex);
  else getNext(tex);
  if (tex.cmd === Cmd.Parameter) tex.scanned.pushToken(tex.token, tex.origin);
  else if (tex.token > ZERO && tex.token <= ZERO + parameters)
    tex.scanned.pushToken(Tok.Argument | (tex.token - ZERO), origin);
  else {
    beginError(tex, "Illegal parameter number in definition of ");
    printName(tex, tex.scanningFor);
    backInput(tex);
    finishError(tex);
    tex.scanned.pushToken(token, origin);
  }
}

/** A definition within a macro is not yet text for that macro's caller: it will be for its own. */
function spelledAt({ input, origin }: Engine): Origin {
  return input.caller === NO_ORIGIN ? origin : input.tokens[input.position - 1];
}

function scanBalanced(tex: Engine, parameters: number, expanding: boolean): void {
  const spared = tex.origins.stepCount;
  const asSpelled = !expanding && parameters !== NOT_A_MACRO;
  for (let open = 1, due = spared + COLLECTION_INTERVAL; ;) {
    open = copyPlainRun(tex, open, expanding ? Cmd.Expandable : Cmd.OuterMacro, asSpelled);
    getNext(tex);
    if (expanding && tex.cmd >= Cmd.Expandable && !isProtected(tex)) {
      expandInto(tex);
      if (tex.origins.stepCount > due) due = collectInLoop(tex, spared);
      continue;
    }
    const { token } = tex;
    if (token < Tok.RightBrace) open++;
    else if (token < Tok.BraceLimit && --open === 0) break;
    if (tex.cmd === Cmd.Parameter && parameters !== NOT_A_MACRO) addParameterUse(tex, parameters, expanding);
    else tex.scanned.pushToken(token, asSpelled ? spelledAt(tex) : tex.origin);
    tex.steps++;
  }
}

function begin(tex: Engine, scanning: Scanning, cs: number): number {
  tex.scanning = scanning;
  tex.scanningFor = cs;
  return beginScan(tex);
}

/** Scans a text in braces for the command `cs`. */
export function scanText(tex: Engine, cs: number, expanding: boolean): TokenList {
  const outer = begin(tex, Scanning.Text, cs);
  scanLeftBrace(tex);
  scanBalanced(tex, NOT_A_MACRO, expanding);
  tex.scanning = Scanning.Nothing;
  return endScan(tex, outer);
}

/** Like `scanText`, for a command that can come in the middle of another scan. */
export function scanInnerText(tex: Engine, cs: number, expanding: boolean): TokenList {
  const { scanning, scanningFor } = tex;
  const list = scanText(tex, cs, expanding);
  tex.scanning = scanning;
  tex.scanningFor = scanningFor;
  return list;
}

/** Adds a parameter whose `#` was the token before the current one. Returns how many there are now. */
function addParameter(tex: Engine, match: readonly number[], count: number): number {
  if (count === MAX_PARAMETERS) {
    error(tex, "You already have nine parameters");
    return count;
  }
  if (tex.token !== ZERO + count + 1) backError(tex, "Parameters must be numbered consecutively");
  tex.scanned.pushToken(match[0], match[1]);
  return count + 1;
}

/** Scans the parameter text and the body of the macro `cs`. */
export function scanMacro(tex: Engine, cs: number, expanding: boolean): TokenList {
  const outer = begin(tex, Scanning.Definition, cs);
  let count = 0;
  let braceDelimiter: number[] | undefined;
  for (getNext(tex); tex.token >= Tok.BraceLimit; getNext(tex)) {
    if (tex.cmd !== Cmd.Parameter) {
      tex.scanned.pushToken(tex.token, tex.origin);
      continue;
    }
    const match = [Tok.Match | tex.code, tex.origin];
    getNext(tex);
    if (tex.token < Tok.RightBrace) {
      tex.scanned.append((braceDelimiter = [tex.token, tex.origin]));
      break;
    }
    count = addParameter(tex, match, count);
  }
  tex.scanned.pushToken(Tok.EndMatch, 0);
  if (tex.token < Tok.RightBrace) scanBalanced(tex, count, expanding);
  else {
    tex.alignState++;
    error(tex, "Missing { inserted");
  }
  tex.scanning = Scanning.Nothing;
  if (braceDelimiter) tex.scanned.append(braceDelimiter);
  return endScan(tex, outer);
}
