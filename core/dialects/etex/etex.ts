// e-TeX's extended mode: its dialect, and the primitives that have no file of their own.
import { type CommandSpec, integer } from "../../tex/data/command.ts";
import { verticalOnly } from "../../tex/commands/boxes.ts";
import { expandMark } from "../../tex/commands/expansion.ts";
import { fenceCommand } from "../../tex/commands/math.ts";
import { appendMark } from "../../tex/commands/pages.ts";
import { parameters } from "../../tex/commands/parameters.ts";
import { setInteraction, showInLog, showList } from "../../tex/commands/showing.ts";
import type { DialectSpec } from "../../tex/data/dialect.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { printCondition } from "../../tex/input/nesting-warnings.ts";
import { spend } from "../../tex/data/limits.ts";
import { MARK_NAMES } from "../../tex/data/state/marks.ts";
import { listedPenalty } from "../../tex/typesetting/paragraph/lines.ts";
import { startParagraphFirst } from "../../tex/typesetting/paragraph/paragraphs.ts";
import { commandError, error } from "../../tex/input/errors.ts";
import { showGroups } from "../../tex/printing/show-groups.ts";
import { scanOptionalEquals } from "../../tex/expansion/scan/keywords.ts";
import { scanInt, scanRegisterNumber } from "../../tex/expansion/scan/numbers.ts";
import { defineList } from "../../tex/expansion/define.ts";
import { Int, Shape, Toks } from "../../tex/data/state/slots.ts";
import { Interaction } from "../../tex/data/state/state.ts";
import { insertDollar } from "../../tex/typesetting/lists/mode-changes.ts";
import { append, appendAll } from "../../tex/typesetting/lists/nest.ts";
import { mathNode } from "../../tex/data/nodes/nodes.ts";
import { ENQUIRIES } from "./enquiries.ts";
import { EXPANSION_COMMANDS, scanGeneralText } from "./expansion.ts";
import { EXPRESSION_COMMANDS } from "./expressions.ts";

function showConditions(tex: Engine): void {
  const { out, conditions } = tex;
  out.fresh().newline();
  if (conditions.length === 0) out.fresh("### no active conditionals");
  for (let level = conditions.length; level > 0; level--) {
    out.fresh(`### level ${level}: `);
    printCondition(tex, conditions[level - 1], true);
  }
}

function assignInteraction(tex: Engine): void {
  scanOptionalEquals(tex);
  const mode = scanInt(tex);
  if (mode >= Interaction.Batch && mode <= Interaction.ErrorStop) setInteraction(tex, mode);
  else error(tex, `Bad interaction mode (${mode})`);
}

/** Stored as the count, and then the penalties. */
function penaltyList(name: string, slot: Shape): CommandSpec {
  return {
    name,
    code: slot,
    quantity: integer((tex) => listedPenalty(tex, slot, scanInt(tex)) ?? 0),
    assign(tex, global) {
      scanOptionalEquals(tex);
      const count = scanInt(tex);
      const list = count > 0 ? [count] : [];
      for (; list.length > 0 && list.length <= count; spend(tex, 1)) list.push(scanInt(tex));
      defineList(tex, slot, list, global);
    },
  };
}

function directionCommand(segment: "L" | "R", closes: boolean): CommandSpec {
  return {
    name: (closes ? "end" : "begin") + segment,
    vertical: startParagraphFirst,
    horizontal: (tex) =>
      tex.int(Int.TeXXeTState) > 0 ? append(tex, mathNode(segment, closes)) : commandError(tex, "Improper "),
    math: insertDollar,
  };
}

function discardsCommand(name: string, field: "pageDiscards" | "splitDiscards"): CommandSpec {
  return { name, ...verticalOnly((tex) => appendAll(tex.list.nodes, tex.page[field].splice(0))) };
}

const COMMANDS: CommandSpec[] = [
  ...parameters(
    "integer",
    Int.TracingAssigns,
    `tracingassigns tracinggroups tracingifs tracingscantokens tracingnesting predisplaydirection lastlinefit
    savingvdiscards savinghyphcodes TeXXeTstate`,
  ),
  ...parameters("tokens", Toks.EveryEof, "everyeof"),
  ...ENQUIRIES,
  ...EXPANSION_COMMANDS,
  ...EXPRESSION_COMMANDS,
  { name: "showgroups", execute: (tex) => showInLog(tex, () => showGroups(tex)) },
  { name: "showifs", execute: (tex) => showInLog(tex, () => showConditions(tex)) },
  { name: "showtokens", execute: (tex) => showList(tex, scanGeneralText(tex)) },
  { name: "interactionmode", quantity: integer((tex) => tex.progress.interaction), assign: assignInteraction },
  fenceCommand("middle"),
  { name: "marks", execute: (tex) => appendMark(tex, tex.cs, scanRegisterNumber(tex)) },
  ...MARK_NAMES.map((name): CommandSpec => ({
    name: `${name}s`,
    expand: (tex) => expandMark(tex, name, scanRegisterNumber(tex)),
  })),
  discardsCommand("pagediscards", "pageDiscards"),
  discardsCommand("splitdiscards", "splitDiscards"),
  ...["interline", "club", "widow", "displaywidow"].map((name, index) =>
    penaltyList(`${name}penalties`, Shape.InterLinePenalties + index),
  ),
  ...(["L", "R"] as const).flatMap((segment) => [directionCommand(segment, false), directionCommand(segment, true)]),
];

/** e-TeX's extended mode. */
export function withETex(base: DialectSpec): DialectSpec {
  return {
    ...base,
    name: `${base.name}+etex`,
    extended: true,
    registerCount: 32768,
    commands: [...base.commands, ...COMMANDS],
  };
}
