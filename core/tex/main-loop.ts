// Main control: takes the next command and hands it to its handler for the current mode.
// TeX: The Program, §1029–1031, 1045.
import { collectAll } from "./data/collection.ts";
import { Cmd } from "./data/command.ts";
import type { Engine } from "./data/engine.ts";
import { spend } from "./data/limits.ts";
import { Mode } from "./data/state/list-state.ts";
import { Int } from "./data/state/slots.ts";
import { Cs, csToken } from "./data/tokens.ts";
import { assign } from "./expansion/assignments.ts";
import { expand } from "./expansion/expand.ts";
import { reportIllegalCase } from "./input/errors.ts";
import { getNext, setCurrent } from "./input/next-token.ts";
import { traceCommand } from "./printing/diagnostics.ts";

function execute(tex: Engine): void {
  if (tex.eq.words[Int.TracingCommands] > 0) traceCommand(tex);
  const { command } = tex.meaning;
  if (command.assign !== undefined || tex.cmd === Cmd.Prefix) return assign(tex);
  const { mode } = tex.list;
  const handler =
    mode === Mode.Horizontal ? command.horizontal : mode === Mode.Vertical ? command.vertical : command.math;
  tex.commandOrigin = tex.origin;
  (handler ?? reportIllegalCase)(tex);
}

/** Carries out one command or one expansion. */
export function step(tex: Engine): void {
  if (tex.origins.stepCount > tex.progress.nextCollection) collectAll(tex);
  if (tex.keepToken) tex.keepToken = false;
  else getNext(tex);
  if (tex.cmd === Cmd.EndTemplate) setCurrent(tex, csToken(Cs.EndV), tex.origin);
  if (tex.cmd >= Cmd.Expandable) return expand(tex);
  spend(tex, 1);
  execute(tex);
}

/** Whether all of the job is in its `State` now, so that a copy of that can go on in its place. */
export function canSnapshot(tex: Engine): boolean {
  return tex.nest.length === 1 && tex.alignments.length === 0 && !tex.keepToken;
}
