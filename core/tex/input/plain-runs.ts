// Passes over the tokens of a list in bulk, as far as `getNext` would do nothing with them but count braces.
// TeX has no such short cut; the rules that it must not break are in §336, 342 and 357–359.
//
// A list's last token is always left to `getNext`, so that an error after it finds that token in hand.
import { Cmd } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { Int } from "../data/state/slots.ts";
import { Tok, type Token, type TokenList } from "../data/tokens.ts";
import { isStackFull } from "./stack.ts";
import { argumentFor, classOf, isParameter, isPlainInArgument, mayEndEntry } from "./token-classes.ts";

const endsSkip = (cmd: Cmd): boolean => (cmd >= Cmd.If ? cmd !== Cmd.Macro : mayEndEntry(cmd));

function canSkipWhole(classes: Uint8Array, argument: TokenList): boolean {
  for (let at = 0; at < argument.length; at += 2) if (endsSkip(classOf(classes, argument[at]))) return false;
  return true;
}

/** For a conditional's branch that is not taken: stops before any `\if`, `\else` or their like. */
export function skipPlainRun(tex: Engine): void {
  // The input stack might overflow at a parameter.
  if (tex.holdsBack !== undefined || isStackFull(tex)) return;
  const level = tex.input;
  const { tokens } = level;
  const { classes } = tex.eq;
  let at = level.position;
  for (const last = tokens.length - 2; at < last; at += 2) {
    const token = tokens[at];
    if (token < Tok.BraceLimit) tex.alignState += token < Tok.RightBrace ? 1 : -1;
    else if (!endsSkip(classOf(classes, token))) continue;
    else if (!isParameter(token) || !canSkipWhole(classes, argumentFor(level, token))) break;
  }
  level.position = at;
}

/**
 * For a text in braces, of which `open` are open: adds to `tex.scanned` up to a `#`, a command of the class
 * `firstSpecial` or beyond, or the closing brace. Returns how many are open then.
 */
export function copyPlainRun(tex: Engine, open: number, firstSpecial: Cmd, asSpelled: boolean): number {
  if (tex.holdsBack !== undefined) return open;
  const { input: level, scanned } = tex;
  const { tokens, position } = level;
  const { classes } = tex.eq;
  const caller = asSpelled ? 0 : level.caller;
  let at = position;
  let stillOpen = open;
  for (const last = tokens.length - 2; at < last; at += 2) {
    const token = tokens[at];
    if (token >= Tok.BraceLimit) {
      const cmd = classOf(classes, token);
      if (cmd >= firstSpecial || cmd === Cmd.Parameter || mayEndEntry(cmd)) break;
    } else if (token < Tok.RightBrace) stillOpen++;
    else if (stillOpen === 1) break;
    else stillOpen--;
    scanned.pushToken(token, caller || tokens[at + 1]);
  }
  level.position = at;
  tex.alignState += stillOpen - open;
  tex.steps += (at - position) >> 1;
  return stillOpen;
}

/**
 * For a macro's argument: adds to `tex.scanned` up to a brace, a `\par` or this token, with which its delimiter
 * begins. Returns how many.
 */
export function copyUndelimiting(tex: Engine, delimiter: Token): number {
  if (tex.holdsBack !== undefined) return 0;
  const { input: level, scanned } = tex;
  const { tokens, position, caller } = level;
  const { classes, words } = tex.eq;
  const par = words[Int.ParToken];
  let at = position;
  for (const last = tokens.length - 2; at < last; at += 2) {
    const token = tokens[at];
    if (token === delimiter || !isPlainInArgument(classes, token, par)) break;
    scanned.pushToken(token, caller || tokens[at + 1]);
  }
  level.position = at;
  return (at - position) >> 1;
}

/** For `\csname`: adds letters and other characters to the name, at most `room` of them. */
export function copyNameRun({ input: level, nameUnits, nameOrigins }: Engine, room: number): void {
  const { tokens, position, caller } = level;
  let at = position;
  for (const last = Math.min(tokens.length - 2, position + 2 * room); at < last; at += 2) {
    const token = tokens[at];
    if (token < Tok.Letter || token > (Tok.Other | Tok.CodeMask)) break;
    nameUnits.push(token & Tok.CodeMask);
    nameOrigins.push(caller || tokens[at + 1]);
  }
  level.position = at;
}
