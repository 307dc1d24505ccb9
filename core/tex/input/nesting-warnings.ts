// e-TeX's \tracingnesting: warnings on groups and conditionals that do not end in the file where they began. TeX: The
// Program does not have them.
import type { Engine } from "../data/engine.ts";
import { Awaiting, type Condition } from "../data/state/condition.ts";
import { describeGroup } from "../data/state/save-stack.ts";
import { Int } from "../data/state/slots.ts";
import { showContext } from "../printing/context.ts";
import { enteredOnLine, noteWarning } from "../printing/diagnostics.ts";

function finishWarning(tex: Engine): void {
  tex.out.newline();
  if (tex.int(Int.TracingNesting) > 1) showContext(tex);
  noteWarning(tex);
}

export function printCondition(tex: Engine, condition: Condition, withElse: boolean): void {
  if (condition.negated) tex.out.escaped("unless");
  tex.out.escaped(condition.name);
  if (withElse && condition.awaiting === Awaiting.Fi) tex.out.escaped("else");
  tex.out.text(enteredOnLine(condition.line));
}

/** Lowers the depth at which open sources count as begun. True if that deserves a warning. */
function leaveOuterLevel(tex: Engine, field: "groupsAtStart" | "conditionsAtStart", depth: number): boolean {
  let crossesFile = false;
  for (const source of tex.lineSources()) {
    if (source[field] !== depth) break;
    source[field]--;
    crossesFile ||= source.kind === "file" || source.kind === "scantokens";
  }
  return crossesFile && tex.int(Int.TracingNesting) > 0;
}

export function warnOfGroupFromOtherFile(tex: Engine): void {
  const { groups } = tex;
  if (!leaveOuterLevel(tex, "groupsAtStart", groups.length)) return;
  tex.out.fresh(`Warning: end of ${describeGroup(groups.at(-1), groups.length, true)} of a different file`);
  finishWarning(tex);
}

export function warnOfConditionFromOtherFile(tex: Engine): void {
  const { conditions } = tex;
  if (!leaveOuterLevel(tex, "conditionsAtStart", conditions.length)) return;
  tex.out.fresh("Warning: end of ");
  printCondition(tex, conditions[conditions.length - 1], false);
  tex.out.text(" of a different file");
  finishWarning(tex);
}

export function warnOfOpenNesting(tex: Engine): void {
  const { groups, conditions, source, out } = tex;
  if (groups.length === source.groupsAtStart && conditions.length === source.conditionsAtStart) return;
  for (let level = groups.length; level > source.groupsAtStart; level--) {
    out.fresh(`Warning: end of file when ${describeGroup(groups[level - 1], level, true)} is incomplete`);
  }
  for (const condition of conditions.slice(source.conditionsAtStart).reverse()) {
    out.fresh("Warning: end of file when ");
    printCondition(tex, condition, true);
    out.text(" is incomplete");
  }
  finishWarning(tex);
}
