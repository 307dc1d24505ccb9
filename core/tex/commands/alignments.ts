// The primitives of alignments. TeX: The Program, §780, 1126–1132.
import { beginAlignment, endTemplate, misplacedTab } from "../typesetting/align/entries.ts";
import { Cmd, type CommandSpec } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { startParagraphFirst } from "../typesetting/paragraph/paragraphs.ts";
import { commandError } from "../input/errors.ts";
import { GroupKind } from "../data/state/save-stack.ts";
import { closeGroupFirst, endParagraphFirst, insertDollar, isOuter } from "../typesetting/lists/mode-changes.ts";

const misplaced = (tex: Engine): void => commandError(tex, "Misplaced ");

function alignDisplay(tex: Engine): void {
  if (!isOuter(tex)) return;
  if (tex.groupKind === GroupKind.MathShift) beginAlignment(tex, true);
  else closeGroupFirst(tex);
}

export const ALIGNMENT_COMMANDS: CommandSpec[] = [
  { name: "halign", vertical: (tex) => beginAlignment(tex, true), horizontal: endParagraphFirst, math: alignDisplay },
  {
    name: "valign",
    vertical: startParagraphFirst,
    horizontal: (tex) => beginAlignment(tex, false),
    math: insertDollar,
  },
  { name: "span", cmd: Cmd.Tab, execute: misplacedTab },
  { name: "cr", cmd: Cmd.Cr, execute: misplacedTab },
  { name: "crcr", cmd: Cmd.Cr, execute: misplacedTab },
  { name: "noalign", cmd: Cmd.NoAlign, execute: misplaced },
  { name: "omit", cmd: Cmd.Omit, execute: misplaced },
  { name: "end template", hidden: true, cmd: Cmd.EndTemplate, describe: (tex) => tex.out.escaped("outer endtemplate") },
  {
    name: "end entry",
    hidden: true,
    cmd: Cmd.EndV,
    execute: endTemplate,
    math: insertDollar,
    describe: (tex) => tex.out.text("end of alignment template"),
  },
];
