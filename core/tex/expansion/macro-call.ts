// Matches a macro's arguments and starts its body. TeX: The Program, §389–401.
import { MacroFlag, type Meaning } from "../data/command.ts";
import { type Engine, ParInArgument, Scanning } from "../data/engine.ts";
import { spend } from "../data/limits.ts";
import { ListKind, NO_ARGUMENTS } from "../data/state/input-level.ts";
import { Int } from "../data/state/slots.ts";
import { copyOf, MacroCat, NO_TOKENS, Tok, type Token, type TokenList } from "../data/tokens.ts";
import { beginError, finishError, finishErrorInserting, overflow } from "../input/errors.ts";
import { getNext } from "../input/next-token.ts";
import { copyUndelimiting } from "../input/plain-runs.ts";
import { showRunaway } from "../input/runaways.ts";
import { beginScan, dropScan } from "../input/scans.ts";
import { backInput, popFinishedLists, pushTokens } from "../input/stack.ts";
import { takeWholeArgument } from "../input/whole-arguments.ts";
import { diagnostic } from "../printing/diagnostics.ts";
import { printControlSequence, printName, showTokens } from "../printing/show-tokens.ts";

const PARAMETER_STACK_SIZE = 20_000;
const TRACED_CHARACTERS = 1000;
const NO_TOKEN = -1;

const endsDelimiter = (token: Token): boolean => token >= Tok.Match && token <= Tok.EndMatch;

const forbiddenPar = (tex: Engine, isLong: boolean): Token => (isLong ? NO_TOKEN : tex.eq.words[Int.ParToken]);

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

/** Adds a group whose left brace is the current token. False if the call is given up. */
function scanGroup(tex: Engine): boolean {
  const { scanned } = tex;
  const par = tex.eq.words[Int.ParToken];
  scanned.pushToken(tex.token, tex.origin);
  for (let open = 1; open > 0; scanned.pushToken(tex.token, tex.origin)) {
    copyUndelimiting(tex, par);
    getNext(tex);
    const { token } = tex;
    if (token < Tok.BraceLimit) open += token < Tok.RightBrace ? 1 : -1;
    else if (token === par && abortsAtPar(tex, open)) return false;
  }
  return true;
}

/** Takes the argument that is one group off `tex.scanned`, where its braces were for a runaway to show. */
function withoutBraces({ scanned, scannedFrom }: Engine): TokenList {
  const argument = copyOf(scanned.values, scannedFrom + 2, scanned.length - 2);
  scanned.length = scannedFrom;
  return argument;
}

function reportExtraBrace(tex: Engine): void {
  backInput(tex);
  macroError(tex, "Argument of ", " has an extra }");
  tex.alignState++;
  tex.parInArgument = ParInArgument.Forbidden;
  finishErrorInserting(tex, tex.int(Int.ParToken));
}

function scanUndelimited(tex: Engine, isWanted: boolean): TokenList | undefined {
  for (;;) {
    const whole = takeWholeArgument(tex, forbiddenPar(tex, tex.parInArgument === ParInArgument.Allowed), isWanted);
    if (whole !== undefined) return whole;
    getNext(tex);
    const { token, origin } = tex;
    if (token === Tok.Space) continue;
    if (token >= Tok.BraceLimit && abortsAtPar(tex, 0)) return undefined;
    if (token >= Tok.BraceLimit) return isWanted ? [token, origin] : NO_TOKENS;
    if (token < Tok.RightBrace) return scanGroup(tex) ? withoutBraces(tex) : undefined;
    reportExtraBrace(tex);
  }
}

/** Whether the tokens held back, and then `next`, are a beginning of the delimiter at `start`. */
function continuesMatch(held: readonly number[], next: Token, pattern: TokenList, start: number): boolean {
  for (let at = 0; at < held.length; at += 2) if (held[at] !== pattern[start + at]) return false;
  return next === pattern[start + held.length];
}

function scanDelimited(tex: Engine, pattern: TokenList, start: number): TokenList | undefined {
  const { scanned } = tex;
  const held: number[] = [];
  const par = tex.eq.words[Int.ParToken];
  let items = 0;
  for (;;) {
    if (held.length === 0) items += copyUndelimiting(tex, pattern[start]);
    getNext(tex);
    const { token, origin } = tex;
    let matches = token === pattern[start + held.length];
    // A partial match has failed. Give its tokens to the argument one by one, until the rest could start a match.
    while (!matches && held.length > 0) {
      scanned.pushToken(held[0], held[1]);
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
      items++;
      if (token >= Tok.RightBrace) scanned.pushToken(token, origin);
      else if (!scanGroup(tex)) return undefined;
    }
  }
  // A delimiter that ends in a brace (`#{`) has that brace in the body again, where it will be counted.
  if (tex.token < Tok.RightBrace) tex.alignState--;
  if (items === 0) return NO_TOKENS;
  // An argument that is exactly one group loses its braces.
  const isGroup = items === 1 && scanned.values[tex.scannedFrom] < Tok.RightBrace;
  return isGroup ? withoutBraces(tex) : scanned.finish(tex.scannedFrom);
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
  for (let at = 0; at < tokens.length; at += 2) {
    const category: number = tokens[at] >> Tok.CatShift;
    if (category === MacroCat.Argument) macro.usedParameters |= 1 << ((tokens[at] & Tok.CodeMask) - 1);
    else if (category === MacroCat.EndMatch) macro.bodyStart = at + 2;
    else if (category === MacroCat.Match) {
      if (at === 2 * macro.leadingUndelimited && endsDelimiter(tokens[at + 2])) macro.leadingUndelimited++;
      macro.parameterCount++;
    }
  }
}

/** Fills `found` from the argument `first` on; those before it were undelimited. False if the call is given up. */
function matchPattern(
  tex: Engine,
  { tokens: pattern, usedParameters }: Meaning,
  found: TokenList[],
  first: number,
): boolean {
  const isTraced = tex.eq.words[Int.TracingMacros] > 0;
  let at = 2 * first;
  for (; !endsDelimiter(pattern[at]); at += 2) {
    getNext(tex);
    if (tex.token !== pattern[at]) {
      macroError(tex, "Use of ", " doesn't match its definition");
      finishError(tex);
      return false;
    }
    if (tex.token < Tok.RightBrace) tex.alignState--;
  }
  for (let index = first; index < found.length; index++) {
    const parameterToken = pattern[at];
    at += 2;
    const isWanted = isTraced || (usedParameters & (1 << index)) !== 0;
    const argument = endsDelimiter(pattern[at]) ? scanUndelimited(tex, isWanted) : scanDelimited(tex, pattern, at);
    if (argument === undefined) return false;
    found[index] = argument;
    tex.steps += argument.length >> 1;
    if (isTraced) traceArgument(tex, parameterToken, index + 1, argument);
    while (!endsDelimiter(pattern[at])) at += 2;
  }
  return true;
}

/** Takes the first arguments as long as that cannot go wrong, which is all of them in most calls. Returns how many. */
function takeLeadingArguments(tex: Engine, macro: Meaning, found: TokenList[]): number {
  const { leadingUndelimited, usedParameters } = macro;
  const par = forbiddenPar(tex, (macro.code & MacroFlag.Long) !== 0);
  for (let index = 0; index < leadingUndelimited; index++) {
    const argument = takeWholeArgument(tex, par, (usedParameters & (1 << index)) !== 0);
    if (argument === undefined) return index;
    found[index] = argument;
    tex.steps += argument.length >> 1;
  }
  return leadingUndelimited;
}

/** The arguments of the current token's macro. Undefined if the call is given up. */
function scanArguments(tex: Engine, macro: Meaning): TokenList[] | undefined {
  const { cs, origin, scanning, scanningFor } = tex;
  // An array that grows by `push` takes room for 17 at once.
  const found = new Array<TokenList>(macro.parameterCount);
  const taken = tex.eq.words[Int.TracingMacros] > 0 ? 0 : takeLeadingArguments(tex, macro, found);
  if (2 * taken + 2 === macro.bodyStart) return found;
  const outer = beginScan(tex);
  tex.scanning = Scanning.Argument;
  tex.scanningFor = cs;
  tex.argumentsFor = origin;
  tex.parInArgument = macro.code & MacroFlag.Long ? ParInArgument.Allowed : ParInArgument.Forbidden;
  const isComplete = matchPattern(tex, macro, found, taken);
  tex.scanning = scanning;
  tex.scanningFor = scanningFor;
  dropScan(tex, outer);
  return isComplete ? found : undefined;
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
  const { tokens } = meaning;
  const cs = tex.token - Tok.CsFlag;
  if (tex.eq.words[Int.TracingMacros] > 0) traceCall(tex, cs, tokens);
  if (meaning.bodyStart === 0) surveyParameters(meaning);
  const parameters = meaning.bodyStart === 2 ? NO_ARGUMENTS : scanArguments(tex, meaning);
  if (parameters === undefined) return;
  popFinishedLists(tex);
  const level = pushTokens(tex, tokens, ListKind.Macro);
  level.position = meaning.bodyStart;
  level.macro = cs;
  // A spare level has none.
  if (parameters !== NO_ARGUMENTS) level.parameters = parameters;
  tex.callers.enter(level, meaning, origin);
  tex.argumentCount += parameters.length;
  if (tex.argumentCount > PARAMETER_STACK_SIZE) overflow(tex, "parameter stack size", PARAMETER_STACK_SIZE);
  spend(tex, 1 + (tokens.length >> 4));
}
