// Pushes and pops the input stack. TeX: The Program, §321–329.
import { NO_ORIGIN, type Origin } from "../../origins/origin-table.ts";
import type { Engine } from "../data/engine.ts";
import { diagnostic } from "../printing/diagnostics.ts";
import { fatalError, overflow } from "./errors.ts";
import { showTokens } from "../printing/show-tokens.ts";
import { Int } from "../data/state/slots.ts";
import { NO_TOKENS, Tok, type Token, type TokenList } from "../data/tokens.ts";
import { InputLevel, ListKind, NO_ARGUMENTS } from "../data/state/input-level.ts";
import type { LineSource } from "../data/state/line-source.ts";

const STACK_SIZE = 10_000;
const MAX_OPEN_SOURCES = 15;

export const INTERWOVEN = "(interwoven alignment preambles are not allowed)";

/** Whether one more level would overflow the stack. */
export const isStackFull = (tex: Engine): boolean => tex.depth === STACK_SIZE;

function addSpareLevel(tex: Engine): void {
  if (isStackFull(tex)) overflow(tex, "input stack size", STACK_SIZE);
  tex.levels.push(new InputLevel());
}

export function pushTokens(tex: Engine, tokens: TokenList, kind: ListKind): InputLevel {
  if (tex.depth + 1 === tex.levels.length) addSpareLevel(tex);
  const level = tex.levels[++tex.depth];
  level.tokens = tokens;
  level.position = 0;
  level.kind = kind;
  level.caller = NO_ORIGIN;
  return (tex.input = level);
}

export function pushSource(tex: Engine, source: LineSource): void {
  if (tex.lineSources().length > MAX_OPEN_SOURCES) overflow(tex, "text input levels", MAX_OPEN_SOURCES);
  if (source.kind === "terminal" || source.kind === "read") source.number = tex.line;
  source.groupsAtStart = tex.groups.length;
  source.conditionsAtStart = tex.conditions.length;
  pushTokens(tex, NO_TOKENS, ListKind.Inserted).source = tex.source = source;
}

/** Whether this is the text of `\output`, in a release where only the routine's closing brace may end it. */
const isGuardedOutput = (tex: Engine, { kind, label }: InputLevel): boolean =>
  kind === ListKind.Named && label === "output" && tex.dialect.hasFatalImbalance;

export function popLevel(tex: Engine): void {
  const level = tex.input;
  if (level.parameters !== NO_ARGUMENTS) {
    tex.argumentCount -= level.parameters.length;
    level.parameters = NO_ARGUMENTS;
  } else if (level.kind === ListKind.BeforeEntry) {
    // The template before an entry has ended, so the entry's own braces count from here.
    if (tex.alignState <= 500_000) fatalError(tex, INTERWOVEN);
    tex.alignState = 0;
  } else if (isGuardedOutput(tex, level) && tex.page.outputActive) fatalError(tex, "Unbalanced output routine");
  tex.input = tex.levels[--tex.depth];
  if (level.source !== undefined) {
    level.source = undefined;
    tex.source = tex.lineSources()[0];
  }
}

/** Keeps the stack from growing under tail recursion. */
export function popFinishedLists(tex: Engine): void {
  for (let level = tex.input; level.position >= level.tokens.length; level = tex.input) {
    if (level.source !== undefined || level.kind === ListKind.AfterEntry || isGuardedOutput(tex, level)) return;
    popLevel(tex);
  }
}

/** Takes back what reading this token did to the count of braces. */
export function undoBrace(tex: Engine, token: Token): void {
  if (token < Tok.BraceLimit) tex.alignState += token < Tok.RightBrace ? -1 : 1;
}

export function backToken(tex: Engine, token: Token, origin: Origin): void {
  popFinishedLists(tex);
  undoBrace(tex, token);
  const level = pushTokens(tex, NO_TOKENS, ListKind.BackedUp);
  level.single[0] = token;
  level.single[1] = origin;
  level.tokens = level.single;
}

/** Puts the current token back, to be read again. */
export function backInput(tex: Engine): void {
  backToken(tex, tex.token, tex.origin);
}

export function backList(tex: Engine, tokens: TokenList, popFinished = false): void {
  if (popFinished) popFinishedLists(tex);
  pushTokens(tex, tokens, ListKind.BackedUp);
}

/** Puts a token that the input did not have in front of it. */
export function insertToken(tex: Engine, token: Token, origin: Origin = NO_ORIGIN): void {
  backToken(tex, token, origin);
  tex.input.kind = ListKind.Inserted;
}

export function insertList(tex: Engine, tokens: TokenList): void {
  pushTokens(tex, tokens, ListKind.Inserted);
}

export function pushNamedList(tex: Engine, tokens: TokenList, label: string): void {
  pushTokens(tex, tokens, ListKind.Named).label = label;
  if (tex.int(Int.TracingMacros) <= 1) return;
  diagnostic(tex, false, (out) => {
    out.fresh().escaped(label).text("->");
    showTokens(tex, tokens);
  });
}

/** Starts reading `\everypar` or one of its kind, unless it is empty. */
export function pushParameter(tex: Engine, slot: number, name: string): void {
  const tokens = tex.eq.tokens(slot);
  if (tokens.length > 0) pushNamedList(tex, tokens, name);
}
