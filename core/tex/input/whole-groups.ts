// Takes a macro's argument from a token list in one piece, where reading it token by token would come to the same.
// TeX has no such short cut; the rules that it must not break are in §336, 342, 357–359 and 392.
import { NO_ORIGIN } from "../../origins/origin-table.ts";
import { Cmd } from "../data/command.ts";
import { type Engine, ParInArgument } from "../data/engine.ts";
import type { InputLevel } from "../data/state/input-level.ts";
import { Int } from "../data/state/slots.ts";
import { MacroCat, NO_TOKENS, Tok, type Token, type TokenList } from "../data/tokens.ts";
import { getNext } from "./next-token.ts";
import { isStackFull } from "./stack.ts";

const NO_TOKEN = -1;

export const isParameter = (token: Token): boolean => token >> Tok.CatShift === MacroCat.Argument;
export const argumentFor = ({ parameters }: InputLevel, token: Token): TokenList =>
  parameters[(token & Tok.CodeMask) - 1];

/** Whether a control sequence ends an argument, or is anything else that `getNext` has to look at. */
const needsCare = (tex: Engine, token: Token, par: Token): boolean =>
  token === par || tex.eq.meanings[token - Tok.CsFlag].cmd >= Cmd.OuterMacro;

function anyNeedsCare(tex: Engine, tokens: TokenList, par: Token): boolean {
  tex.steps += tokens.length >> 3;
  for (let at = 0; at < tokens.length; at += 2) {
    if (tokens[at] >= Tok.CsFlag && needsCare(tex, tokens[at], par)) return true;
  }
  return false;
}

/** The level's tokens up to `end`, as they would be read. Lists never change, so `{#1}` is the argument itself. */
function readUpTo({ draft, input: level }: Engine, end: number, hasParameters: boolean): TokenList {
  const { tokens, position, caller } = level;
  if (end === position) return NO_TOKENS;
  if (!hasParameters) {
    const list = tokens.slice(position, end);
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

/**
 * After a left brace: the group's contents, or none unless they are wanted, with its right brace as the current token.
 * If undefined, nothing has been read.
 */
export function takeWholeGroup(tex: Engine, isWanted: boolean): TokenList | undefined {
  // An alignment's entry might end within the group, or the input stack overflow at a parameter.
  if (tex.alignState <= 0 || tex.holdsBack !== undefined || isStackFull(tex)) return undefined;
  const level = tex.input;
  const { tokens } = level;
  const par = tex.parInArgument === ParInArgument.Allowed ? NO_TOKEN : tex.eq.words[Int.ParToken];
  let hasParameters = false;
  for (let at = level.position, open = 1; at < tokens.length; at += 2) {
    const token = tokens[at];
    if (token >= Tok.CsFlag) {
      if (needsCare(tex, token, par)) return undefined;
    } else if (token < Tok.RightBrace) open++;
    else if (isParameter(token)) {
      if (anyNeedsCare(tex, argumentFor(level, token), par)) return undefined;
      hasParameters = true;
    } else if (token < Tok.BraceLimit && --open === 0) {
      const contents = isWanted ? readUpTo(tex, at, hasParameters) : NO_TOKENS;
      tex.steps += (at - level.position) >> 3;
      level.position = at;
      getNext(tex);
      return contents;
    }
  }
  return undefined;
}
