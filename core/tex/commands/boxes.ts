// The primitives that make, move, measure and unpack boxes and rules.
// TeX: The Program, §1056, 1071–1082, 1110, 1241, 1247.
import { Cmd, type CommandSpec, type Destination, dimension, integer } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { spend } from "../data/limits.ts";
import { type BoxNode, copyBox, isBox, isMarginKern, Kind } from "../data/nodes/nodes.ts";
import { Mode } from "../data/state/list-state.ts";
import { Dim } from "../data/state/slots.ts";
import { scanDimen } from "../expansion/scan/dimensions.ts";
import { scanKeyword, scanOptionalEquals } from "../expansion/scan/keywords.ts";
import { scanBoxSlot, scanRegisterNumber } from "../expansion/scan/numbers.ts";
import { error, reportIllegalCase } from "../input/errors.ts";
import { APPEND, beginBox, deliver, scanBox, scanRule } from "../typesetting/lists/boxes.ts";
import { removeLast } from "../typesetting/lists/last-item.ts";
import { endParagraphFirst, insertDollar } from "../typesetting/lists/mode-changes.ts";
import { append } from "../typesetting/lists/nest.ts";
import { splitBox } from "../typesetting/page/splitting.ts";
import { startParagraphFirst } from "../typesetting/paragraph/paragraphs.ts";

function boxMaker(name: string, makeBox: (tex: Engine, destination: Destination) => void): CommandSpec {
  return { name, makeBox, execute: (tex) => makeBox(tex, APPEND) };
}

export function boxSource(name: string, fetch: (tex: Engine) => BoxNode | null): CommandSpec {
  return boxMaker(name, (tex, destination) => deliver(tex, fetch(tex), destination));
}

function fetchRegister(tex: Engine, keep: boolean): BoxNode | null {
  const slot = scanBoxSlot(tex);
  const box = tex.eq.box(slot);
  if (!keep) tex.eq.objects[slot] = null;
  return box && copyBox(box);
}

export function fetchLastBox(tex: Engine): BoxNode | null {
  const { list } = tex;
  if (list.mode === Mode.Math || (list.is(Mode.Vertical, false) && list.nodes.length === 0)) {
    reportIllegalCase(tex);
    return null;
  }
  const box = removeLast(tex, isBox);
  return box ? Object.assign(copyBox(box), { shift: 0 }) : null;
}

function fetchSplit(tex: Engine): BoxNode | null {
  const slot = scanBoxSlot(tex);
  if (!scanKeyword(tex, "to")) error(tex, "Missing `to' inserted");
  return splitBox(tex, slot, scanDimen(tex));
}

function shifter(name: string, sideways: boolean, sign: number): CommandSpec {
  const handler = (tex: Engine): void => scanBox(tex, { use: "append", shift: (sign * scanDimen(tex)) | 0, sideways });
  return sideways ? { name, vertical: handler } : { name, horizontal: handler, math: handler };
}

function setBox(tex: Engine, global: boolean): void {
  const register = scanRegisterNumber(tex);
  scanOptionalEquals(tex);
  if (tex.setBoxAllowed) scanBox(tex, { use: "set", register, global });
  else error(tex, "Improper \\setbox");
}

function boxDimension(name: string, field: "width" | "height" | "depth"): CommandSpec {
  return {
    name,
    quantity: dimension((tex) => tex.eq.box(scanBoxSlot(tex))?.[field] ?? 0),
    assign(tex) {
      const slot = scanBoxSlot(tex);
      const box = tex.eq.box(slot);
      scanOptionalEquals(tex);
      const value = scanDimen(tex);
      if (box) tex.eq.objects[slot] = Object.assign(copyBox(box), { [field]: value });
    },
  };
}

export function unbox(tex: Engine, keep: boolean, slot = scanBoxSlot(tex)): void {
  const box = tex.eq.box(slot);
  if (box === null) return;
  const { mode, nodes } = tex.list;
  if (mode !== (box.kind === Kind.VBox ? Mode.Vertical : Mode.Horizontal))
    return error(tex, "Incompatible list can't be unboxed");
  for (const node of box.list) if (node.kind !== Kind.Kern || !isMarginKern(node.source)) nodes.push(node);
  if (!keep) tex.eq.objects[slot] = null;
  spend(tex, box.list.length);
}

function appendRule(tex: Engine): void {
  append(tex, scanRule(tex));
  tex.list.prevDepth = tex.int(Dim.IgnoredDepth);
  tex.list.spaceFactor = 1000;
}

/** The handlers of a command that belongs in a vertical list. */
export function verticalOnly(vertical: (tex: Engine) => void): Omit<CommandSpec, "name"> {
  return { vertical, horizontal: endParagraphFirst, math: insertDollar };
}

export const BOX_COMMANDS: CommandSpec[] = [
  ...(["hbox", "vbox", "vtop"] as const).map((name) =>
    boxMaker(name, (tex, destination) => beginBox(tex, name, destination)),
  ),
  boxSource("box", (tex) => fetchRegister(tex, false)),
  boxSource("copy", (tex) => fetchRegister(tex, true)),
  boxSource("lastbox", fetchLastBox),
  boxSource("vsplit", fetchSplit),
  shifter("moveleft", true, -1),
  shifter("moveright", true, 1),
  shifter("raise", false, -1),
  shifter("lower", false, 1),
  { name: "shipout", execute: (tex) => scanBox(tex, { use: "ship" }) },
  ...(["", "c", "x"] as const).map((style): CommandSpec => ({
    name: `${style}leaders`,
    execute: (tex) => scanBox(tex, { use: "leaders", style }),
  })),
  { name: "setbox", assign: setBox },
  boxDimension("wd", "width"),
  boxDimension("ht", "height"),
  boxDimension("dp", "depth"),
  { name: "badness", quantity: integer((tex) => tex.progress.lastBadness) },
  { name: "unhbox", vertical: startParagraphFirst, execute: (tex) => unbox(tex, false) },
  { name: "unhcopy", vertical: startParagraphFirst, execute: (tex) => unbox(tex, true) },
  { name: "unvbox", ...verticalOnly((tex) => unbox(tex, false)) },
  { name: "unvcopy", ...verticalOnly((tex) => unbox(tex, true)) },
  { name: "hrule", cmd: Cmd.Rule, ...verticalOnly(appendRule) },
  { name: "vrule", cmd: Cmd.Rule, vertical: startParagraphFirst, execute: appendRule },
];
