// Opens, skips and closes conditionals. TeX: The Program, §487–500, 509–510.
import { NO_ORIGIN } from "../../origins/origin-table.ts";
import { Cmd } from "../data/command.ts";
import { type Engine, Scanning } from "../data/engine.ts";
import { Awaiting, type Condition } from "../data/state/condition.ts";
import { Int } from "../data/state/slots.ts";
import { Cs, csToken } from "../data/tokens.ts";
import { commandError } from "../input/errors.ts";
import { warnOfConditionFromOtherFile } from "../input/nesting-warnings.ts";
import { getNext } from "../input/next-token.ts";
import { skipPlainRun } from "../input/plain-runs.ts";
import { backInput, insertToken } from "../input/stack.ts";
import { diagnostic, traceCommand } from "../printing/diagnostics.ts";
import { scanInt } from "./scan/numbers.ts";

function traceIf(tex: Engine, negated = false): void {
  const { words } = tex.eq;
  if (words[Int.TracingIfs] > 0 && words[Int.TracingCommands] <= 1) traceCommand(tex, negated);
}

function open(tex: Engine, negated: boolean): Condition {
  traceIf(tex, negated);
  const { command, code } = tex.meaning;
  const condition = { name: command.name, type: code, negated, line: tex.source.number, awaiting: Awaiting.Test };
  tex.conditions.push(condition);
  return condition;
}

function close(tex: Engine): void {
  if (tex.source.conditionsAtStart === tex.conditions.length) warnOfConditionFromOtherFile(tex);
  tex.conditions.pop();
}

/** Skips to the next `\or`, `\else` or `\fi` of this level, and says which it is. */
function skipBranch(tex: Engine): Awaiting {
  const { scanning } = tex;
  tex.scanning = Scanning.SkippedText;
  tex.skipLine = tex.source.number;
  for (let depth = 0; ;) {
    skipPlainRun(tex);
    getNext(tex);
    if (tex.cmd === Cmd.If) depth++;
    else if (tex.cmd !== Cmd.FiOrElse) continue;
    else if (depth === 0) break;
    else if (tex.meaning.code === Awaiting.Fi) depth--;
  }
  tex.scanning = scanning;
  if (tex.eq.words[Int.TracingIfs] > 0) traceCommand(tex);
  return tex.meaning.code;
}

/** Like `skipBranch`, but first leaves any conditionals that the test itself left open. */
function skipOwnBranch(tex: Engine, condition: Condition): Awaiting {
  for (;;) {
    const found = skipBranch(tex);
    if (tex.conditions[tex.conditions.length - 1] === condition) return found;
    if (found === Awaiting.Fi) close(tex);
  }
}

function enterLastBranch(tex: Engine, condition: Condition, found: Awaiting): void {
  if (found === Awaiting.Fi) close(tex);
  else condition.awaiting = Awaiting.Fi;
}

function traceOutcome(tex: Engine, outcome: string): void {
  diagnostic(tex, false, (out) => out.text(`{${outcome}}`));
}

export function conditional(tex: Engine, negated = false): void {
  const { test } = tex.meaning.command;
  const condition = open(tex, negated);
  const holds = test?.(tex) !== negated;
  if (tex.eq.words[Int.TracingCommands] > 1) traceOutcome(tex, String(holds));
  if (holds) {
    condition.awaiting = Awaiting.Else;
    return;
  }
  let found: Awaiting;
  while ((found = skipOwnBranch(tex, condition)) === Awaiting.Or) commandError(tex, "Extra ");
  enterLastBranch(tex, condition, found);
}

export function ifCase(tex: Engine): void {
  const condition = open(tex, false);
  const outer = tex.callers.beginNumber();
  const chosen = scanInt(tex);
  const choice = tex.callers.endNumber(outer, NO_ORIGIN);
  if (tex.eq.words[Int.TracingCommands] > 1) traceOutcome(tex, `case ${chosen}`);
  for (let left = chosen; left !== 0; left--) {
    const found = skipOwnBranch(tex, condition);
    if (found !== Awaiting.Or) return enterLastBranch(tex, condition, found);
  }
  condition.awaiting = Awaiting.Or;
  tex.callers.choose(choice);
}

/** Ends whatever is being scanned, so that the current token is met again afterwards. */
export function insertRelax(tex: Engine): void {
  backInput(tex);
  insertToken(tex, csToken(Cs.FrozenRelax));
}

export function endBranch(tex: Engine): void {
  traceIf(tex);
  const { conditions } = tex;
  const awaiting = conditions.length === 0 ? Awaiting.Nothing : conditions[conditions.length - 1].awaiting;
  let found: Awaiting = tex.meaning.code;
  // As in \ifnum1=1\fi, where the test is still reading its number.
  if (awaiting === Awaiting.Test) return insertRelax(tex);
  if (found > awaiting) return commandError(tex, "Extra ");
  while (found !== Awaiting.Fi) found = skipBranch(tex);
  close(tex);
}
