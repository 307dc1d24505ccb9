// Matches a macro's arguments and starts its body. TeX: The Program, §389–401.
import { MacroFlag, type Meaning } from "../data/command.ts";
import { type Engine, ParInArgument, Scanning } from "../data/engine.ts";
import { spend } from "../data/limits.ts";
import { ListKind, NO_ARGUMENTS } from "../data/state/input-level.ts";
import { Int } from "../data/state/slots.ts";
import { appendToken, MacroCat, NO_TOKENS, Tok, type Token, type TokenList } from "../data/tokens.ts";
import { beginError, finishError, finishErrorInserting, overflow } from "../input/errors.ts";
import { getNext } from "../input/next-token.ts";
import { copyUndelimiting } from "../input/plain-runs.ts";
import { showRunaway } from "../input/runaways.ts";
import { backInput, popFinishedLists, pushTokens } from "../input/stack.ts";
import { takeWholeGroup } from "../input/whole-groups.ts";
import { diagnostic } from "../printing/diagnostics.ts";
import { printControlSequence, printName, showTokens } from "../printing/show-tokens.ts";

const PARAMETER_STACK_SIZE = 20_000;
const TRACED_CHARACTERS = 1000;

const endsDelimiter = (token: Token): boolean => token >= Tok.Match && token <= Tok.EndMatch;

function macroError(tex: Engine, before: string, after: string): void {
  beginError(tex, before);
  printName(tex, tex.scanningFor);
  tex.out.text(after);
}

/** Whether the current token is a `\par` that ends the call, which has then been reported. */
function abortsAtPar(tex: Engine, openBraces: number): boolean {
  if (tex.token !== tex.eq.words[Int.ParToken] || tex.parInArgument === ParInArgument.Allowed) return false;
  if (tex.int(Int.SuppressLongError) !== 0) return false;
  if (tex.parInArgument === ParInArgument.Forbidden) {
    showRunaway(tex);
    macroError(tex, "Paragraph ended before ", " was complete");
    backInput(tex);
    finishError(tex);
  }
  tex.alignState -= openBraces;
  return true;
}

/** Adds the rest of a group whose left brace has been read, without its right brace. */
function scanGroup(tex: Engine, argument: number[]): boolean {
  const par = tex.eq.words[Int.ParToken];
  for (let open = 1; ; appendToken(argument, tex.token, tex.origin)) {
    getNext(tex);
    const { token } = tex;
    if (token < Tok.RightBrace) open++;
    else if (token < Tok.BraceLimit && --open === 0) return true;
    else if (token === par && abortsAtPar(tex, open)) return false;
  }
}

function reportExtraBrace(tex: Engine): void {
  backInput(tex);
  macroError(tex, "Argument of ", " has an extra }");
  tex.alignState++;
  tex.parInArgument = ParInArgument.Forbidden;
  finishErrorInserting(tex, tex.int(Int.ParToken));
}

function scanBraced(tex: Engine, isWanted: boolean): TokenList | undefined {
  const { token, origin } = tex;
  const whole = takeWholeGroup(tex, isWanted);
  if (whole !== undefined) return whole;
  // The brace is there for a runaway to show.
  const argument = [token, origin];
  tex.scanned = argument;
  return scanGroup(tex, argument) ? argument.slice(2) : undefined;
}

function scanUndelimited(tex: Engine, isWanted: boolean): TokenList | undefined {
  tex.scanned = NO_TOKENS;
  for (;;) {
    getNext(tex);
    const { token, origin } = tex;
    if (token === Tok.Space) continue;
    if (token >= Tok.BraceLimit && abortsAtPar(tex, 0)) return undefined;
    if (token >= Tok.BraceLimit) return isWanted ? [token, origin] : NO_TOKENS;
    if (token < Tok.RightBrace) return scanBraced(tex, isWanted);
    reportExtraBrace(tex);
  }
}

/** Whether the tokens held back, and then `next`, are a beginning of the delimiter at `start`. */
function continuesMatch(held: readonly number[], next: Token, pattern: TokenList, start: number): boolean {
  for (let at = 0; at < held.length; at += 2) if (held[at] !== pattern[start + at]) return false;
  return next === pattern[start + held.length];
}

function scanDelimited(tex: Engine, pattern: TokenList, start: number): TokenList | undefined {
  const argument: number[] = [];
  const held: number[] = [];
  const par = tex.eq.words[Int.ParToken];
  let items = 0;
  tex.scanned = argument;
  for (;;) {
    if (held.length === 0) items += copyUndelimiting(tex, argument, pattern[start]);
    getNext(tex);
    const { token, origin } = tex;
    let matches = token === pattern[start + held.length];
    // A partial match has failed. Give its tokens to the argument one by one, until the rest could start a match.
    while (!matches && held.length > 0) {
      appendToken(argument, held[0], held[1]);
      held.splice(0, 2);
      items++;
      matches = continuesMatch(held, token, pattern, start);
    }
    if (matches) {
      if (endsDelimiter(pattern[start + held.length + 2])) break;
      held.push(token, origin);
    } else if (token === par && abortsAtPar(tex, 0)) return undefined;
    else if (token >= Tok.RightBrace && token < Tok.BraceLimit) reportExtraBrace(tex);
    else {
      appendToken(argument, token, origin);
      items++;
      if (token >= Tok.RightBrace) continue;
      if (!scanGroup(tex, argument)) return undefined;
      appendToken(argument, tex.token, tex.origin);
    }
  }
  // A delimiter that ends in a brace (`#{`) has that brace in the body again, where it will be counted.
  if (tex.token < Tok.RightBrace) tex.alignState--;
  // An argument that is exactly one group loses its braces.
  return items === 1 && argument[0] < Tok.RightBrace ? argument.slice(2, -2) : argument;
}

function isTooDeepToTrace(tex: Engine): boolean {
  const levels = tex.int(Int.TracingStackLevels);
  return levels !== 0 && tex.depth >= levels;
}

function traceArgument(tex: Engine, parameterToken: Token, number: number, argument: TokenList): void {
  if (isTooDeepToTrace(tex)) return;
  diagnostic(tex, false, (out) => {
    out.fresh().character(parameterToken & Tok.CodeMask);
    out.text(`${number}<-`);
    showTokens(tex, argument, TRACED_CHARACTERS);
  });
}

function surveyParameters(macro: Meaning): void {
  const { tokens } = macro;
  macro.parameterCount = 0;
  for (let at = 0; at < tokens.length; at += 2) {
    const category: number = tokens[at] >> Tok.CatShift;
    if (category === MacroCat.Match) macro.parameterCount++;
    else if (category === MacroCat.Argument) macro.usedParameters |= 1 << ((tokens[at] & Tok.CodeMask) - 1);
  }
}

/** Fills `found`. Returns the index of the end of the parameter text, or -1 if the call is given up. */
function scanArguments(tex: Engine, { tokens: pattern, usedParameters }: Meaning, found: TokenList[]): number {
  const isTraced = tex.eq.words[Int.TracingMacros] > 0;
  let at = 0;
  for (; !endsDelimiter(pattern[at]); at += 2) {
    tex.scanned = NO_TOKENS;
    getNext(tex);
    if (tex.token !== pattern[at]) {
      macroError(tex, "Use of ", " doesn't match its definition");
      finishError(tex);
      return -1;
    }
    if (tex.token < Tok.RightBrace) tex.alignState--;
  }
  for (let index = 0; index < found.length; index++) {
    const parameterToken = pattern[at];
    at += 2;
    const isWanted = isTraced || (usedParameters & (1 << index)) !== 0;
    const argument = endsDelimiter(pattern[at]) ? scanUndelimited(tex, isWanted) : scanDelimited(tex, pattern, at);
    if (argument === undefined) return -1;
    found[index] = argument;
    tex.steps += argument.length >> 1;
    if (isTraced) traceArgument(tex, parameterToken, index + 1, argument);
    while (!endsDelimiter(pattern[at])) at += 2;
  }
  return at;
}

function traceCall(tex: Engine, cs: number, tokens: TokenList): void {
  diagnostic(tex, false, (out) => {
    const showsDepth = tex.int(Int.TracingStackLevels) > 0;
    if (showsDepth && isTooDeepToTrace(tex)) {
      out.text("~~");
      return printControlSequence(tex, cs, tex.origin);
    }
    out.newline().text(showsDepth ? `~${".".repeat(tex.depth)}` : "");
    printControlSequence(tex, cs, tex.origin);
    showTokens(tex, tokens);
  });
}

export function callMacro(tex: Engine): void {
  const { meaning, origin } = tex;
  const { tokens, code: flags } = meaning;
  const cs = tex.token - Tok.CsFlag;
  if (tex.eq.words[Int.TracingMacros] > 0) traceCall(tex, cs, tokens);
  let parameters = NO_ARGUMENTS;
  let patternEnd = 0;
  if (tokens[0] !== Tok.EndMatch) {
    const { scanning, scanned, scanningFor } = tex;
    if (meaning.parameterCount < 0) surveyParameters(meaning);
    // An array that grows by `push` takes room for 17 at once.
    const found = new Array<TokenList>(meaning.parameterCount);
    tex.scanning = Scanning.Argument;
    tex.scanningFor = cs;
    tex.argumentsFor = origin;
    tex.parInArgument = flags & MacroFlag.Long ? ParInArgument.Allowed : ParInArgument.Forbidden;
    patternEnd = scanArguments(tex, meaning, found);
    tex.scanning = scanning;
    tex.scanned = scanned;
    tex.scanningFor = scanningFor;
    if (patternEnd < 0) return;
    parameters = found;
  }
  popFinishedLists(tex);
  const level = pushTokens(tex, tokens, ListKind.Macro);
  level.position = patternEnd + 2;
  level.macro = cs;
  level.parameters = parameters;
  tex.callers.enter(level, meaning, origin);
  tex.argumentCount += parameters.length;
  if (tex.argumentCount > PARAMETER_STACK_SIZE) overflow(tex, "parameter stack size", PARAMETER_STACK_SIZE);
  spend(tex, 1 + (tokens.length >> 4));
}
