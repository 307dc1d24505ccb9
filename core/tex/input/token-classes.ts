// What the short cuts past `getNext` have to know of a token in a list, without reading it.
// TeX: The Program, §336, 342, 357–359.
import { Cmd } from "../data/command.ts";
import type { InputLevel } from "../data/state/input-level.ts";
import { MacroCat, Tok, type Token, type TokenList } from "../data/tokens.ts";

export const isParameter = (token: Token): boolean => token >> Tok.CatShift === MacroCat.Argument;

export const argumentFor = ({ parameters }: InputLevel, token: Token): TokenList =>
  parameters[(token & Tok.CodeMask) - 1];

export const classOf = (classes: Uint8Array, token: Token): Cmd =>
  token >= Tok.CsFlag ? classes[token - Tok.CsFlag] : token >> Tok.CatShift;

/** These may end an alignment's entry. The mark of a macro's parameter has the class of `\cr` too. */
export const mayEndEntry = (cmd: Cmd): boolean => cmd === Cmd.Tab || cmd === Cmd.Cr;

/** Whether the token just becomes a part of a macro's argument, and nothing else happens on reading it. */
export function isPlainInArgument(classes: Uint8Array, token: Token, par: Token): boolean {
  const cmd = classOf(classes, token);
  return token >= Tok.BraceLimit && token !== par && cmd < Cmd.OuterMacro && !mayEndEntry(cmd);
}
