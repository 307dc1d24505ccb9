// Reads the prefixes of an assignment and carries it out. TeX: The Program, §1208–1214, 1269–1270.
import { Cmd, MacroFlag } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { getNonBlankNonRelax } from "./expand.ts";
import { backInput, backToken } from "../input/stack.ts";
import { traceCommand } from "../printing/diagnostics.ts";
import { beginCommandError, commandError, finishError } from "../input/errors.ts";
import { Int } from "../data/state/slots.ts";

/** The code of `\global`; those of the other prefixes are `MacroFlag`s. */
export const GLOBAL_PREFIX = 8;
const MACRO_PREFIXES = MacroFlag.Long | MacroFlag.Outer | MacroFlag.Protected;

export const isAssignment = (tex: Engine): boolean =>
  tex.cmd === Cmd.Prefix || tex.meaning.command.assign !== undefined;

/** Carries out the current command, which is an assignment or a prefix of one. */
export function assign(tex: Engine): void {
  let prefixes = 0;
  while (tex.cmd === Cmd.Prefix) {
    prefixes |= tex.meaning.code;
    getNonBlankNonRelax(tex);
    if (!isAssignment(tex)) {
      beginCommandError(tex, "You can't use a prefix with `", "'");
      backInput(tex);
      return finishError(tex);
    }
    if (tex.extended && tex.int(Int.TracingCommands) > 2) traceCommand(tex);
  }
  if (prefixes & MACRO_PREFIXES && tex.cmd !== Cmd.Def) {
    commandError(tex, `You can't use \`\\long' or \`\\outer'${tex.extended ? " or `\\protected'" : ""} with \``, "'");
  }
  const globalDefs = tex.eq.words[Int.GlobalDefs];
  tex.commandOrigin = tex.origin;
  const global = globalDefs === 0 ? (prefixes & GLOBAL_PREFIX) !== 0 : globalDefs > 0;
  tex.meaning.command.assign?.(tex, global, prefixes & MACRO_PREFIXES);
  const after = tex.progress.afterAssignment;
  if (after === undefined) return;
  tex.progress.afterAssignment = undefined;
  backToken(tex, after[0], after[1]);
}

/** Carries out assignments up to the first other command, which becomes the current token. */
export function doAssignments(tex: Engine): void {
  for (getNonBlankNonRelax(tex); isAssignment(tex); getNonBlankNonRelax(tex)) {
    tex.setBoxAllowed = false;
    assign(tex);
    tex.setBoxAllowed = true;
  }
}
