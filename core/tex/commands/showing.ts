// \show and its like, and the interaction modes. TeX: The Program, §1262–1265, 1290–1298.
import { type CommandSpec, integer } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { theTokens } from "../expansion/strings.ts";
import { getNext } from "../input/next-token.ts";
import { diagnostic } from "../printing/diagnostics.ts";
import { beginError, finishShow } from "../input/errors.ts";
import { resetTarget } from "../printing/log-file.ts";
import { showActivities } from "../printing/show-activities.ts";
import { showBox } from "../printing/show-nodes.ts";
import { printMeaning, printName, showTokens } from "../printing/show-tokens.ts";
import { scanRegisterNumber } from "../expansion/scan/numbers.ts";
import { Int, Page } from "../data/state/slots.ts";
import { type Interaction, INTERACTION_NAMES, Target } from "../data/state/state.ts";
import { Cs, type TokenList } from "../data/tokens.ts";

/** Sends what follows to the file that `\showstream` names, if that is open. */
function beginShow(tex: Engine): void {
  const stream = tex.writeStreams[tex.int(Int.ShowStream)] ?? -1;
  if (stream < 0) return;
  tex.out.file = tex.streams[stream];
  tex.progress.target = Target.File;
}

function endShow(tex: Engine): void {
  if (tex.progress.target !== Target.File) return finishShow(tex);
  tex.out.newline();
  resetTarget(tex);
}

function show(tex: Engine): void {
  getNext(tex);
  beginShow(tex);
  tex.out.fresh("> ");
  if (tex.cs !== Cs.None) {
    printName(tex, tex.cs, tex.origin);
    tex.out.text("=");
  }
  printMeaning(tex);
  endShow(tex);
}

export function showList(tex: Engine, tokens: TokenList): void {
  beginShow(tex);
  tex.out.fresh("> ");
  showTokens(tex, tokens);
  endShow(tex);
}

/** For the long displays, which go to the log. */
export function showInLog(tex: Engine, print: () => void): void {
  beginShow(tex);
  diagnostic(tex, true, print);
  const out = beginError(tex, "OK");
  if (tex.progress.target === Target.Both && tex.int(Int.TracingOnline) <= 0) {
    out.to(Target.Terminal, () => out.text(" (see the transcript file)"));
  }
  endShow(tex);
}

function showRegister(tex: Engine): void {
  const number = scanRegisterNumber(tex);
  const box = tex.eq.box(tex.eq.register(Page.Box, number));
  showInLog(tex, () => {
    tex.out.fresh(`> \\box${number}=`);
    if (box) showBox(tex, [box]);
    else tex.out.text("void");
  });
}

export function setInteraction(tex: Engine, interaction: Interaction): void {
  tex.out.newline();
  tex.progress.interaction = interaction;
  resetTarget(tex);
}

export const SHOWING_COMMANDS: CommandSpec[] = [
  { name: "show", execute: show },
  { name: "showthe", execute: (tex) => showList(tex, theTokens(tex)) },
  { name: "showbox", execute: showRegister },
  { name: "showlists", execute: (tex) => showInLog(tex, () => showActivities(tex)) },
  { name: "inputlineno", quantity: integer((tex) => tex.line) },
  ...INTERACTION_NAMES.map((name, mode): CommandSpec => ({ name, assign: (tex) => setInteraction(tex, mode) })),
];
