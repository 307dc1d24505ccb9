// Passes over the tokens of a list in bulk, as far as `getNext` would do nothing with them but count braces.
// TeX has no such short cut; the rules that it must not break are in §336, 342 and 357–359.
//
// A list's last token is always left to `getNext`, so that an error after it finds that token in hand.
import { Cmd, type Meaning } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { Int } from "../data/state/slots.ts";
import { appendToken, Tok, type Token, type TokenList } from "../data/tokens.ts";
import { isStackFull } from "./stack.ts";
import { argumentFor, isParameter } from "./whole-groups.ts";

const classOf = (meanings: readonly Meaning[], token: Token): Cmd =>
  token >= Tok.CsFlag ? meanings[token - Tok.CsFlag].cmd : token >> Tok.CatShift;

/** These may end an alignment's entry. The mark of a macro's parameter has the class of `\cr` too. */
const mayEndEntry = (cmd: Cmd): boolean => cmd === Cmd.Tab || cmd === Cmd.Cr;

const endsSkip = (cmd: Cmd): boolean => (cmd >= Cmd.If ? cmd !== Cmd.Macro : mayEndEntry(cmd));

function canSkipWhole(meanings: readonly Meaning[], argument: TokenList): boolean {
  for (let at = 0; at < argument.length; at += 2) if (endsSkip(classOf(meanings, argument[at]))) return false;
  return true;
}

/** For a conditional's branch that is not taken: stops before any `\if`, `\else` or their like. */
export function skipPlainRun(tex: Engine): void {
  // The input stack might overflow at a parameter.
  if (tex.holdsBack !== undefined || isStackFull(tex)) return;
  const level = tex.input;
  const { tokens } = level;
  const { meanings } = tex.eq;
  let at = level.position;
  for (const last = tokens.length - 2; at < last; at += 2) {
    const token = tokens[at];
    if (token < Tok.BraceLimit) tex.alignState += token < Tok.RightBrace ? 1 : -1;
    else if (!endsSkip(classOf(meanings, token))) continue;
    else if (!isParameter(token) || !canSkipWhole(meanings, argumentFor(level, token))) break;
  }
  level.position = at;
}

/**
 * For a text in braces, of which `open` are open: adds to the list up to a `#`, a command of the class `firstSpecial`
 * or beyond, or the closing brace. Returns how many are open then.
 */
export function copyPlainRun(tex: Engine, list: number[], open: number, firstSpecial: Cmd, asSpelled: boolean): number {
  if (tex.holdsBack !== undefined) return open;
  const level = tex.input;
  const { tokens, position } = level;
  const { meanings } = tex.eq;
  const caller = asSpelled ? 0 : level.caller;
  let at = position;
  let stillOpen = open;
  for (const last = tokens.length - 2; at < last; at += 2) {
    const token = tokens[at];
    if (token >= Tok.BraceLimit) {
      const cmd = classOf(meanings, token);
      if (cmd >= firstSpecial || cmd === Cmd.Parameter || mayEndEntry(cmd)) break;
    } else if (token < Tok.RightBrace) stillOpen++;
    else if (stillOpen === 1) break;
    else stillOpen--;
    appendToken(list, token, caller || tokens[at + 1]);
  }
  level.position = at;
  tex.alignState += stillOpen - open;
  tex.steps += (at - position) >> 1;
  return stillOpen;
}

/** For a delimited argument: adds to it up to a brace, a `\par` or the delimiter's first token. Returns how many. */
export function copyUndelimiting(tex: Engine, argument: number[], delimiter: Token): number {
  if (tex.holdsBack !== undefined) return 0;
  const level = tex.input;
  const { tokens, position, caller } = level;
  const { meanings, words } = tex.eq;
  let at = position;
  for (const last = tokens.length - 2; at < last; at += 2) {
    const token = tokens[at];
    if (token === delimiter || token < Tok.BraceLimit || token === words[Int.ParToken]) break;
    const cmd = classOf(meanings, token);
    if (cmd >= Cmd.OuterMacro || mayEndEntry(cmd)) break;
    appendToken(argument, token, caller || tokens[at + 1]);
  }
  level.position = at;
  return (at - position) >> 1;
}
