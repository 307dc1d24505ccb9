// Takes a macro's undelimited argument from a list in one piece, where reading each token would come to the same.
// TeX has no such short cut; the rules that it must not break are in §336, 342, 357–359 and 392.
import { NO_ORIGIN } from "../../origins/origin-table.ts";
import { Cmd } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { type InputLevel, ListKind } from "../data/state/input-level.ts";
import { copyOf, NO_TOKENS, Tok, type Token, type TokenList } from "../data/tokens.ts";
import { isStackFull, popLevel, pushTokens } from "./stack.ts";
import { argumentFor, isParameter, isPlainInArgument } from "./token-classes.ts";

/** Whether a control sequence ends an argument, or is anything else that `getNext` has to look at. */
const needsCare = (classes: Uint8Array, token: Token, par: Token): boolean =>
  token === par || classes[token - Tok.CsFlag] >= Cmd.OuterMacro;

function anyNeedsCare(tex: Engine, tokens: TokenList, par: Token): boolean {
  const { classes } = tex.eq;
  tex.steps += tokens.length >> 3;
  for (let at = 0; at < tokens.length; at += 2) {
    if (tokens[at] >= Tok.CsFlag && needsCare(classes, tokens[at], par)) return true;
  }
  return false;
}

/** Some of the level's tokens, as they would be read. Lists never change, so `{#1}` is the argument itself. */
function readBetween(
  { draft, input: level }: Engine,
  position: number,
  end: number,
  hasParameters: boolean,
): TokenList {
  const { tokens, caller } = level;
  if (end === position) return NO_TOKENS;
  if (!hasParameters) {
    const list = copyOf(tokens, position, end);
    if (caller !== NO_ORIGIN) for (let at = 1; at < list.length; at += 2) list[at] = caller;
    return list;
  }
  if (end === position + 2) return argumentFor(level, tokens[position]);
  for (let at = position; at < end; at += 2) {
    if (isParameter(tokens[at])) draft.append(argumentFor(level, tokens[at]));
    else draft.pushToken(tokens[at], caller || tokens[at + 1]);
  }
  return draft.finish();
}

/** Whether the token is an argument by itself, and nothing else happens on reading it. */
const standsAlone = (classes: Uint8Array, token: Token, par: Token): boolean =>
  token !== Tok.Space && isPlainInArgument(classes, token, par);

/** Whether nothing happens at the end of this level, but that the one below it goes on. */
const endsQuietly = ({ kind, source }: InputLevel): boolean =>
  source === undefined && kind !== ListKind.BeforeEntry && kind !== ListKind.Named;

/** Reads up to this token of the level, which stays in hand. */
function readThrough(tex: Engine, level: InputLevel, at: number): void {
  level.position = at + 2;
  tex.token = level.tokens[at];
  tex.origin = level.caller || level.tokens[at + 1];
}

/** Like `takeWholeArgument`, for the group whose contents start at `start` in the top level. */
function takeGroup(tex: Engine, start: number, par: Token, isWanted: boolean): TokenList | undefined {
  const level = tex.input;
  const { tokens } = level;
  const { classes } = tex.eq;
  let hasParameters = false;
  for (let at = start, open = 1; at < tokens.length; at += 2) {
    const token = tokens[at];
    if (token >= Tok.CsFlag) {
      if (needsCare(classes, token, par)) return undefined;
    } else if (token < Tok.RightBrace) open++;
    else if (isParameter(token)) {
      if (anyNeedsCare(tex, argumentFor(level, token), par)) return undefined;
      hasParameters = true;
    } else if (token < Tok.BraceLimit && --open === 0) {
      tex.steps += (at - start) >> 3;
      readThrough(tex, level, at);
      return isWanted ? readBetween(tex, start, at, hasParameters) : NO_TOKENS;
    }
  }
  return undefined;
}

/**
 * The next argument, or no tokens unless it is wanted. `par` is the token that it must not hold, if there is one.
 * If undefined, none of it has been read.
 */
export function takeWholeArgument(tex: Engine, par: Token, isWanted: boolean): TokenList | undefined {
  // An alignment's entry might end within a group.
  if (tex.alignState < 0 || tex.holdsBack !== undefined) return undefined;
  for (;;) {
    const level = tex.input;
    const { tokens, position } = level;
    if (position >= tokens.length) {
      if (!endsQuietly(level)) return undefined;
      popLevel(tex);
      continue;
    }
    const token = tokens[position];
    if (standsAlone(tex.eq.classes, token, par)) {
      readThrough(tex, level, position);
      return isWanted ? [token, tex.origin] : NO_TOKENS;
    }
    // The input stack would overflow at a parameter.
    if (isStackFull(tex)) return undefined;
    if (token < Tok.RightBrace) return takeGroup(tex, position + 2, par, isWanted);
    if (!isParameter(token)) return undefined;
    const argument = argumentFor(level, token);
    level.position = position + 2;
    if (argument.length === 2 && standsAlone(tex.eq.classes, argument[0], par)) {
      tex.token = argument[0];
      tex.origin = argument[1];
      return isWanted ? argument : NO_TOKENS;
    }
    pushTokens(tex, argument, ListKind.Argument);
  }
}
