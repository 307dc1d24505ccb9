// Prints control sequences, token lists and meanings. TeX: The Program, §262–263, 292–298.
import { NO_ORIGIN, type Origin } from "../../origins/origin-table.ts";
import { Cmd, type Meaning } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { spend } from "../data/limits.ts";
import { Page } from "../data/state/slots.ts";
import { Cat, Cs, MacroCat, Tok, type TokenList } from "../data/tokens.ts";
import { Tag } from "./printer.ts";

const NO_LIMIT = 10_000_000;

/** Prints a control sequence as `\string` would. */
export function printName(tex: Engine, cs: number, origin: Origin = NO_ORIGIN): void {
  const { out, origins } = tex;
  const name = tex.names.texts[cs];
  if (cs === Cs.None) out.text("???", origin);
  else if (cs < Cs.FirstSingle) out.characters(name, origin);
  else if (cs === Cs.Empty) out.escaped("csname", origin).escaped("endcsname", origin);
  else {
    out.escapeCharacter(origins.inName(origin, -1, name.length));
    for (let at = 0; at < name.length; at++)
      out.character(name.charCodeAt(at), origins.inName(origin, at, name.length));
  }
}

/** Prints a control sequence as it appears in a token list, with the space that ends a word. */
export function printControlSequence(tex: Engine, cs: number, origin: Origin = NO_ORIGIN): void {
  const { out } = tex;
  out.tag = cs < Cs.FirstSingle ? 1 + Cat.Active : Tag.ControlSequence;
  if (!out.replacesControlSequence(cs, origin)) {
    printName(tex, cs, origin);
    const isLetter = cs >= Cs.FirstSingle && tex.eq.words[Page.Catcode + cs - Cs.FirstSingle] === Cat.Letter;
    if (cs >= Cs.Empty ? out.isWord(tex.names.texts[cs]) : isLetter) out.unit(32, origin);
  }
  out.tag = Tag.None;
}

/** Prints about `limit` characters of a list. `atMark` is called on getting to the index `mark`. */
export function showTokens(tex: Engine, list: TokenList, limit = NO_LIMIT, mark = -1, atMark?: () => void): void {
  const { out } = tex;
  let parameterCharacter = 35;
  let parameters = 0;
  let at = 0;
  for (out.tally = 0; at < list.length && out.tally < limit; at += 2) {
    if (at === mark) atMark?.();
    const token = list[at];
    const origin = list[at + 1];
    if (token >= Tok.CsFlag) {
      printControlSequence(tex, token - Tok.CsFlag, origin);
      continue;
    }
    const code = token & Tok.CodeMask;
    const category: number = token >> Tok.CatShift;
    if (category === MacroCat.Argument) out.character(parameterCharacter, origin).text(String(code), origin);
    else if (category === MacroCat.Match) out.character((parameterCharacter = code), origin).int(++parameters);
    else if (category === MacroCat.EndMatch) out.text("->");
    else {
      out.tag = 1 + category;
      if (category === Cat.Parameter) out.character(code, origin);
      (category > Cat.Invalid ? out.wideCharacter(code, origin) : out.character(code, origin)).tag = Tag.None;
    }
  }
  spend(tex, at >> 1);
  if (at < list.length) out.escaped("ETC.");
}

/** Prints a meaning in short: a macro without its text. */
export function printCommand(tex: Engine, meaning: Meaning): void {
  const { command } = meaning;
  if (command.describe) command.describe(tex, meaning);
  else tex.out.escaped(command.name);
}

export function printCurrentCommand(tex: Engine): void {
  printCommand(tex, tex.fullMeaning());
}

/** Prints the whole meaning of the current token. */
export function printMeaning(tex: Engine): void {
  printCurrentCommand(tex);
  const mark = tex.page.marks.named(tex.meaning.command.name);
  if (tex.cmd < Cmd.Macro && mark === undefined) return;
  tex.out.text(":").newline();
  showTokens(tex, mark ?? tex.meaning.tokens);
}
