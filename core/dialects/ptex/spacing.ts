// pTeX's commands for spacing and against line breaks. The folder `setting` applies their values.
import type { CommandSpec } from "../../tex/data/command.ts";
import { codeTable } from "../../tex/commands/codes.ts";
import { parameters } from "../../tex/commands/parameters.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { finishShow } from "../../tex/input/errors.ts";
import { defineWord } from "../../tex/expansion/define.ts";
import { characterTableCommands } from "./character-tables.ts";
import type { Japanese } from "./japanese.ts";
import { Slot, Table } from "./slots.ts";

/** Commands that each give a slot their own index in the list. */
export function switches(slot: Slot, names: readonly string[]): CommandSpec[] {
  return names.map((name, value) => ({ name, code: slot, assign: (tex, all) => defineWord(tex, slot, value, all) }));
}

function showMode(tex: Engine): void {
  tex.out.fresh(`> ${tex.int(Slot.AutoSpacing) ? "" : "no "}auto spacing mode; `);
  tex.out.fresh(`> ${tex.int(Slot.AutoXSpacing) ? "" : "no "}auto xspacing mode`);
  finishShow(tex);
}

export function spacingCommands(japanese: Japanese): CommandSpec[] {
  return [
    ...parameters(
      "integer",
      Slot.JFam,
      "jfam jcharwidowpenalty textbaselineshiftfactor scriptbaselineshiftfactor scriptscriptbaselineshiftfactor",
    ),
    ...parameters("dimension", Slot.TBaselineShift, "tbaselineshift ybaselineshift"),
    ...parameters("glue", Slot.KanjiSkip, "kanjiskip xkanjiskip"),
    ...switches(Slot.AutoSpacing, ["noautospacing", "autospacing"]),
    ...switches(Slot.AutoXSpacing, ["noautoxspacing", "autoxspacing"]),
    codeTable("xspcode", Table.Xspcode as number, 255),
    ...characterTableCommands(japanese),
    { name: "showmode", execute: showMode },
  ];
}
