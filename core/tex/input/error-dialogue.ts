// The questions and answers after an error in \errorstopmode. TeX: The Program, §83–89.
import type { Engine } from "../data/engine.ts";
import { LineSource, LineState } from "../data/state/line-source.ts";
import { getNext } from "./next-token.ts";
import { popLevel, pushSource } from "./stack.ts";
import { promptLine } from "./terminal.ts";
import { unitsToString } from "../data/state/names.ts";
import { Toks } from "../data/state/slots.ts";
import { Interaction, INTERACTION_NAMES, Target } from "../data/state/state.ts";
import { showContext } from "../printing/context.ts";
import { Abort } from "./errors.ts";
import { showTokens } from "../printing/show-tokens.ts";

const MODE_KEYS = "QRS";

/** Drops used-up lines that the user inserted earlier, and starts a new line. */
function clearForPrompt(tex: Engine): void {
  while (tex.depth > 0 && tex.input.source?.kind === "terminal" && tex.source.exhausted) popLevel(tex);
  tex.out.newline();
}

function deleteTokens(tex: Engine, count: number): void {
  const { token, origin, cmd, meaning, alignState } = tex;
  tex.alignState = 1_000_000;
  for (let left = count; left > 0; left--) getNext(tex);
  Object.assign(tex, { token, origin, cmd, meaning, alignState });
  showContext(tex);
}

function insertLine(tex: Engine, answer: number[], showsErrHelp: boolean): void {
  const source = new LineSource("terminal");
  source.setLine(answer.length > 1 ? [32, ...answer.slice(1)] : promptLine(tex, "insert>", showsErrHelp));
  source.state = LineState.MidLine;
  pushSource(tex, source);
  source.position = answer.length > 1 ? 1 : 0;
}

function changeMode(tex: Engine, interaction: Interaction): void {
  const { progress, out } = tex;
  progress.errorCount = 0;
  progress.interaction = interaction;
  out.text("OK, entering ").escaped(INTERACTION_NAMES[interaction]);
  if (interaction === Interaction.Batch) progress.target &= ~Target.Terminal;
  out.text("...").newline();
}

function showMenu(tex: Engine): void {
  tex.out
    .text("Answer with an empty line to go on, S, R or Q to go on with fewer stops,")
    .fresh("I and some text to insert it, a number to skip tokens, or X to quit.");
}

/** The dialogue of `\errorstopmode`. */
export function askUser(tex: Engine, hasErrHelp: boolean): void {
  let showsErrHelp = hasErrHelp;
  while (tex.progress.interaction === Interaction.ErrorStop) {
    clearForPrompt(tex);
    const answer = promptLine(tex, "? ", showsErrHelp);
    if (answer.length === 0) return;
    const text = unitsToString(answer).toUpperCase();
    const digits = /^\d\d?/.exec(text);
    if (digits && tex.deletionsAllowed) deleteTokens(tex, Number(digits[0]));
    else if (text[0] === "I") return insertLine(tex, answer, showsErrHelp);
    else if (MODE_KEYS.includes(text[0])) return changeMode(tex, MODE_KEYS.indexOf(text[0]));
    else if (text[0] === "H" && showsErrHelp) {
      showTokens(tex, tex.eq.tokens(Toks.ErrHelp));
      showsErrHelp = false;
    } else if (text[0] === "X" || text[0] === "E") {
      tex.progress.interaction = Interaction.Scroll;
      throw new Abort();
    } else showMenu(tex);
  }
}
