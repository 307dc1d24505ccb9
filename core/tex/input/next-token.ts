// Gets the next token from the input stack. This is the engine's hottest loop.
// TeX: The Program, §332–342, 357–359, 365, 789.
import type { Origin } from "../../origins/origin-table.ts";
import { Cmd } from "../data/command.ts";
import { type Engine, Scanning } from "../data/engine.ts";
import { IN_TEMPLATE } from "../data/state/alignment.ts";
import { ListKind } from "../data/state/input-level.ts";
import { Cs, MacroCat, Tok, type Token } from "../data/tokens.ts";
import { fatalError } from "./errors.ts";
import { checkOuter, forbidsOuter } from "./runaways.ts";
import { INTERWOVEN, popLevel, pushTokens } from "./stack.ts";
import { END_OF_READ, NOTHING_YET, scanToken } from "./tokenizer.ts";

const OMITTED_TEMPLATE = [Tok.CsFlag | Cs.EndTemplate, 0];

/** Makes a token the current one, without reading it. */
export function setCurrent(tex: Engine, token: Token, origin: Origin): void {
  tex.token = token;
  tex.origin = origin;
  tex.meaning =
    token >= Tok.CsFlag ? tex.eq.meanings[token - Tok.CsFlag] : tex.characterMeanings[token >> Tok.CatShift];
  tex.cmd = tex.meaning.cmd;
}

function setMeaning(tex: Engine, name: string): void {
  tex.meaning = tex.dialect.meaning(name);
  tex.cmd = tex.meaning.cmd;
}

/** The rare things that can happen on reading a control sequence. */
function treatSpecially(tex: Engine): void {
  if (tex.cmd === Cmd.DontExpand) {
    // \noexpand has put this mark before its token, which now acts as \relax if it would expand.
    const level = tex.input;
    setCurrent(tex, level.tokens[level.position], level.tokens[level.position + 1]);
    level.position = level.tokens.length;
    if (tex.meaning.cmd >= Cmd.Expandable) setMeaning(tex, "unexpanded token");
  } else if (tex.cmd >= Cmd.OuterMacro && forbidsOuter(tex)) checkOuter(tex);
  if (tex.holdsBack?.(tex)) setMeaning(tex, "relax");
}

/** Reads the next token, unexpanded, into `tex.token`, `origin`, `cmd` and `meaning`. */
export function getNext(tex: Engine): void {
  for (;;) {
    const level = tex.input;
    const { tokens, position } = level;
    let token: Token;
    if (position < tokens.length) {
      token = tokens[position];
      tex.origin = level.caller || tokens[position + 1];
      level.position = position + 2;
    } else if (level.source === undefined) {
      popLevel(tex);
      continue;
    } else {
      token = scanToken(tex, level.source);
      if (token === NOTHING_YET) continue;
      if (token === END_OF_READ) return setCurrent(tex, END_OF_READ, 0);
    }
    tex.token = token;
    let cmd: Cmd;
    if (token >= Tok.CsFlag) {
      const meaning = tex.eq.meanings[token - Tok.CsFlag];
      tex.meaning = meaning;
      tex.cmd = cmd = meaning.cmd;
      if (cmd >= Cmd.OuterMacro || tex.holdsBack !== undefined) {
        treatSpecially(tex);
        cmd = tex.cmd;
      }
    } else {
      cmd = token >> Tok.CatShift;
      if ((cmd as number) === MacroCat.Argument) {
        pushTokens(tex, level.parameters[(token & Tok.CodeMask) - 1], ListKind.Argument);
        continue;
      }
      tex.cmd = cmd;
      tex.meaning = tex.characterMeanings[cmd];
      if (cmd <= Cmd.RightBrace) tex.alignState += cmd === Cmd.LeftBrace ? 1 : -1;
    }
    if (tex.alignState !== 0 || (cmd !== Cmd.Tab && cmd !== Cmd.Cr)) return;
    endEntry(tex);
  }
}

/** Reads a token that may be outer, whatever is being scanned. */
export function getAnyToken(tex: Engine): void {
  const { scanning } = tex;
  tex.scanning = Scanning.Nothing;
  getNext(tex);
  tex.scanning = scanning;
}

/** The current token ends an entry, so the rest of its template comes next. */
function endEntry(tex: Engine): void {
  const alignment = tex.alignments.at(-1);
  if (tex.scanning === Scanning.Preamble || !alignment || alignment.column < 0) fatalError(tex, INTERWOVEN);
  alignment.endedBy = tex.cmd === Cmd.Cr ? "cr" : tex.is("span") ? "span" : "tab";
  pushTokens(
    tex,
    alignment.omitted ? OMITTED_TEMPLATE : alignment.columns[alignment.column].after,
    ListKind.AfterEntry,
  );
  tex.alignState = IN_TEMPLATE;
}
