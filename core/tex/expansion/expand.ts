// Expands tokens until one comes that does not expand. TeX: The Program, §366–367, 380–381, 404–406.
import { Cmd } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { getNext, setCurrent } from "../input/next-token.ts";
import { backToken } from "../input/stack.ts";
import { descend, spend } from "../data/limits.ts";
import { traceCommand } from "../printing/diagnostics.ts";
import { Int } from "../data/state/slots.ts";
import { Cs, csToken } from "../data/tokens.ts";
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

/** Reads on, expanding, until the current token is one that does not expand. */
export function getExpanded(tex: Engine): void {
  for (getNext(tex); tex.cmd >= Cmd.Expandable; getNext(tex)) {
    if (tex.cmd === Cmd.EndTemplate) return setCurrent(tex, csToken(Cs.EndV), tex.origin);
    expand(tex);
  }
}

/** Like `getExpanded`, starting with the token already read. */
export function expandCurrent(tex: Engine): void {
  while (tex.cmd >= Cmd.Expandable) {
    expand(tex);
    getNext(tex);
  }
}

export function getNonBlank(tex: Engine): void {
  do getExpanded(tex);
  while (tex.cmd === Cmd.Space);
}

export function getNonBlankNonRelax(tex: Engine): void {
  do getExpanded(tex);
  while (tex.cmd === Cmd.Space || tex.cmd === Cmd.Relax);
}
