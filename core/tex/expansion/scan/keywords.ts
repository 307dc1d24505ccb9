// Scans keywords and the small fixed parts of commands. TeX: The Program, §403–407, 443, 1215.
import { Cmd } from "../../data/command.ts";
import type { Engine } from "../../data/engine.ts";
import { getExpanded, getNonBlank, getNonBlankNonRelax } from "../expand.ts";
import { getNext, setCurrent } from "../../input/next-token.ts";
import { backInput, backList } from "../../input/stack.ts";
import { backError, beginError, finishErrorInserting } from "../../input/errors.ts";
import { ListKind } from "../../data/state/input-level.ts";
import { Cs, csToken, Tok, type Token } from "../../data/tokens.ts";

const EQUALS = Tok.Other | 61;
const CASE_DISTANCE = 32;

function spells(token: Token, letter: number): boolean {
  const code = token < Tok.CsFlag ? token & Tok.CodeMask : -1;
  return code === letter || code === letter - CASE_DISTANCE;
}

/** Whether the current token is a character that has just been put back, and that the word does not begin with. */
function hasPutBackOther({ input, token, origin }: Engine, word: string): boolean {
  const { single } = input;
  if (input.tokens !== single || input.position !== 0 || input.kind !== ListKind.BackedUp) return false;
  const isCharacter = token >= Tok.Letter && token <= (Tok.Other | Tok.CodeMask);
  return isCharacter && single[0] === token && single[1] === origin && !spells(token, word.charCodeAt(0));
}

/** Takes a word of lower-case letters off the input if it comes next, in either case and any category. */
export function scanKeyword(tex: Engine, word: string, getToken = getExpanded): boolean {
  // One keyword after another is tried on the same token, which would only be read and put back again.
  if (hasPutBackOther(tex, word)) return false;
  const { keyword } = tex;
  const start = keyword.length;
  for (let at = 0; at < word.length;) {
    getToken(tex);
    if (spells(tex.token, word.charCodeAt(at))) {
      keyword.pushToken(tex.token, tex.origin);
      at++;
    } else if (tex.cmd !== Cmd.Space || at > 0) {
      backInput(tex);
      if (at > 0) backList(tex, keyword.finish(start));
      return false;
    }
  }
  keyword.length = start;
  return true;
}

export function scanOptionalEquals(tex: Engine): void {
  getNonBlank(tex);
  if (tex.token !== EQUALS) backInput(tex);
}

export function scanOptionalSpace(tex: Engine): void {
  getExpanded(tex);
  if (tex.cmd !== Cmd.Space) backInput(tex);
}

export function scanLeftBrace(tex: Engine): void {
  getNonBlankNonRelax(tex);
  if (tex.cmd === Cmd.LeftBrace) return;
  backError(tex, "Missing { inserted");
  setCurrent(tex, Tok.OpenBrace, 0);
  tex.alignState++;
}

/** Scans the control sequence that an assignment is to define. */
export function scanDefinable(tex: Engine): number {
  for (;;) {
    do getNext(tex);
    while (tex.token === Tok.Space);
    const { cs } = tex;
    const isFrozen = (cs > Cs.Inaccessible && cs < Cs.Par) || tex.names.isFrozen(cs);
    if (cs !== Cs.None && !isFrozen) return cs;
    beginError(tex, "Missing control sequence inserted");
    if (cs === Cs.None) backInput(tex);
    finishErrorInserting(tex, csToken(Cs.Inaccessible));
  }
}
