// Expands tokens until one comes that does not expand. TeX: The Program, §366–367, 380–381, 404–406.
import { collectInLoop, COLLECTION_INTERVAL } from "../data/collection.ts";
import { Cmd } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { descend, spend } from "../data/limits.ts";
import { Int } from "../data/state/slots.ts";
import { Cs, csToken } from "../data/tokens.ts";
import { getNext, setCurrent } from "../input/next-token.ts";
import { backToken } from "../input/stack.ts";
import { traceCommand } from "../printing/diagnostics.ts";
import { callMacro } from "./macro-call.ts";

/** Expands the current token once. */
export function expand(tex: Engine): void {
  if (tex.cmd === Cmd.EndTemplate) return backToken(tex, csToken(Cs.EndV), tex.origin);
  if (tex.cmd >= Cmd.Macro) return callMacro(tex);
  if (tex.eq.words[Int.TracingCommands] > 1) traceCommand(tex);
  spend(tex, 1);
  descend(tex);
  tex.meaning.command.expand?.(tex);
  tex.nesting--;
}

const endsTemplate = (tex: Engine): boolean => tex.cmd === Cmd.EndTemplate;
const never = (): boolean => false;

/** Expands from the current token on, up to one that does not expand or a macro for which `stops` holds. */
export function expandUntil(tex: Engine, stops: (tex: Engine) => boolean): void {
  const { origins } = tex;
  const spared = origins.stepCount;
  for (let due = spared + COLLECTION_INTERVAL; tex.cmd >= Cmd.Expandable; getNext(tex)) {
    if (tex.cmd >= Cmd.Macro && stops(tex)) return;
    expand(tex);
    if (origins.stepCount > due) due = collectInLoop(tex, spared);
  }
}

/** Reads on, expanding, until the current token is one that does not expand. */
export function getExpanded(tex: Engine): void {
  getNext(tex);
  if (tex.cmd < Cmd.Expandable) return;
  expandUntil(tex, endsTemplate);
  if (endsTemplate(tex)) setCurrent(tex, csToken(Cs.EndV), tex.origin);
}

/** Like `getExpanded`, starting with the token already read. */
export function expandCurrent(tex: Engine): void {
  if (tex.cmd >= Cmd.Expandable) expandUntil(tex, never);
}

export function getNonBlank(tex: Engine): void {
  do getExpanded(tex);
  while (tex.cmd === Cmd.Space);
}

export function getNonBlankNonRelax(tex: Engine): void {
  do getExpanded(tex);
  while (tex.cmd === Cmd.Space || tex.cmd === Cmd.Relax);
}
