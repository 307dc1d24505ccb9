// Printing that goes to the log alone unless \tracingonline is set, and the trace of commands.
// TeX: The Program, §245, 299.
import { Cmd } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { Int } from "../data/state/slots.ts";
import { Severity, Target } from "../data/state/state.ts";
import type { Printer } from "./printer.ts";
import { printCurrentCommand } from "./show-tokens.ts";

export function noteWarning(tex: Engine): void {
  if (tex.progress.severity === Severity.Spotless) tex.progress.severity = Severity.Warning;
}

/** From here, printing goes to the terminal only under `\tracingonline`. As in TeX, diagnostics do not nest. */
export function beginDiagnostic(tex: Engine): void {
  const { progress } = tex;
  tex.targetBeforeDiagnostic = progress.target;
  if (tex.int(Int.TracingOnline) > 0 || progress.target !== Target.Both) return;
  progress.target = Target.Log;
  noteWarning(tex);
}

export function endDiagnostic(tex: Engine, blankLineAfter: boolean): void {
  tex.out.fresh();
  if (blankLineAfter) tex.out.newline();
  tex.progress.target = tex.targetBeforeDiagnostic;
}

export function diagnostic(tex: Engine, blankLineAfter: boolean, print: (out: Printer) => unknown): void {
  beginDiagnostic(tex);
  print(tex.out);
  endDiagnostic(tex, blankLineAfter);
}

function printConditionLevel(tex: Engine): void {
  const { conditions, out } = tex;
  out.text(": ");
  let level = conditions.length + 1;
  let line = tex.line;
  if (tex.cmd === Cmd.FiOrElse) {
    const open = conditions.at(-1);
    if (open?.negated) out.escaped("unless");
    out.escaped(open?.name ?? "if").text(" ");
    level--;
    line = open?.line ?? 0;
  }
  out.text(`(level ${level})${enteredOnLine(line)}`);
}

export const enteredOnLine = (line: number): string => (line === 0 ? "" : ` entered on line ${line}`);

export function traceCommand(tex: Engine, negated = false): void {
  diagnostic(tex, false, (out) => {
    out.fresh("{");
    const { modeName } = tex.list;
    if (modeName !== tex.progress.shownMode) out.text(`${(tex.progress.shownMode = modeName)}: `);
    if (negated) out.escaped("unless");
    printCurrentCommand(tex);
    if (tex.int(Int.TracingIfs) > 0 && (tex.cmd === Cmd.If || tex.cmd === Cmd.FiOrElse)) printConditionLevel(tex);
    out.text("}");
  });
}
