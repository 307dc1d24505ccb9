// Shows what a character's macro stands for, as its declaration has it.

import type { TokenList } from "../tex/data/tokens.ts";
import { MacroCat, Tok } from "../tex/data/tokens.ts";
import type { Provenance } from "./provenance.ts";

const LONGEST = 200;

/** Without the parameters, and without the `\IeC` that inputenc wraps around it. */
export function macroText(provenance: Provenance, tokens: TokenList): string {
  let text = "";
  let endsInWord = false;
  const start = tokens.findIndex((token, at) => at % 2 === 0 && token === Tok.EndMatch) + 2;
  for (let at = start; at < tokens.length && text.length < LONGEST; at += 2) {
    const token = tokens[at];
    const code = token & Tok.CodeMask;
    let shown = String.fromCharCode(code);
    if (token >= Tok.CsFlag) shown = provenance.controlSequence(token - Tok.CsFlag).trimEnd();
    else if (token >> Tok.CatShift === MacroCat.Argument) shown = `#${code}`;
    text += endsInWord && /^[a-z]/i.test(shown) ? ` ${shown}` : shown;
    endsInWord = /^\\[a-z@]+$/i.test(shown);
  }
  return text.replace(/^\\IeC\{(.*)\}$/s, "$1").replace(/^\\@tabacckludge/, "\\");
}
