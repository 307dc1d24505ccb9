// e-TeX's quantities that report on the engine's state.
import { type CommandSpec, dimension, integer, Level } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { Order } from "../../tex/data/nodes/glue.ts";
import { Kind } from "../../tex/data/nodes/nodes.ts";
import { Awaiting } from "../../tex/data/state/condition.ts";
import { Shape } from "../../tex/data/state/slots.ts";
import { scanGlue } from "../../tex/expansion/scan/dimensions.ts";
import { scanFont } from "../../tex/expansion/scan/fonts.ts";
import { scanCharacterCode, scanInt } from "../../tex/expansion/scan/numbers.ts";
import { lastItem } from "../../tex/typesetting/lists/last-item.ts";

/** In the order of `\lastnodetype`. All math nodes share the number after the last. */
const NODE_TYPES = [
  ...[Kind.Glyph, Kind.HBox, Kind.VBox, Kind.Rule, Kind.Insert, Kind.Mark, Kind.Adjust, Kind.Ligature],
  ...[Kind.Discretionary, Kind.Whatsit, Kind.Math, Kind.Glue, Kind.Kern, Kind.Penalty, Kind.Unset],
];

function lastNodeType(tex: Engine): number {
  const node = lastItem(tex);
  return !node ? -1 : node.kind >= Kind.Style ? NODE_TYPES.length : NODE_TYPES.indexOf(node.kind);
}

function currentIfType({ conditions }: Engine): number {
  const condition = conditions.at(-1);
  return !condition ? 0 : condition.negated ? -condition.type : condition.type;
}

function currentIfBranch({ conditions }: Engine): number {
  const awaiting = conditions.at(-1)?.awaiting ?? Awaiting.Nothing;
  return awaiting >= Awaiting.Else ? 1 : awaiting === Awaiting.Fi ? -1 : 0;
}

function fontCharacterSize(name: string, table: "widths" | "heights" | "depths" | "italics"): CommandSpec {
  return { name, quantity: dimension((tex) => tex.fonts[scanFont(tex)].metrics[table][scanCharacterCode(tex)]) };
}

/** `entryOf` turns the number given into a position among the indents and widths, counted from 1. */
function shapeEnquiry(name: string, entryOf: (number: number) => number): CommandSpec {
  const read = (tex: Engine): number => {
    const number = scanInt(tex);
    const shape = tex.eq.shape(Shape.Paragraph);
    const entry = entryOf(number) - 1;
    return number <= 0 || shape.length === 0 ? 0 : shape[Math.min(entry, shape.length - 2 + (entry % 2))];
  };
  return { name, quantity: dimension(read) };
}

/** `fil` is 1 in e-pTeX too, whose `fi` is therefore 0. */
const orderNumber = (order: Order): number => Math.max(0, order - Order.Fi);

export const ENQUIRIES: CommandSpec[] = [
  { name: "eTeXversion", quantity: integer(() => 2) },
  { name: "lastnodetype", quantity: integer(lastNodeType) },
  { name: "currentgrouplevel", quantity: integer((tex) => tex.groups.length) },
  { name: "currentgrouptype", quantity: integer((tex) => tex.groupKind) },
  { name: "currentiflevel", quantity: integer((tex) => tex.conditions.length) },
  { name: "currentiftype", quantity: integer(currentIfType) },
  { name: "currentifbranch", quantity: integer(currentIfBranch) },
  fontCharacterSize("fontcharwd", "widths"),
  fontCharacterSize("fontcharht", "heights"),
  fontCharacterSize("fontchardp", "depths"),
  fontCharacterSize("fontcharic", "italics"),
  shapeEnquiry("parshapeindent", (line) => 2 * line - 1),
  shapeEnquiry("parshapelength", (line) => 2 * line),
  shapeEnquiry("parshapedimen", (entry) => entry),
  { name: "gluestretch", quantity: dimension((tex) => scanGlue(tex).stretch) },
  { name: "glueshrink", quantity: dimension((tex) => scanGlue(tex).shrink) },
  { name: "gluestretchorder", quantity: integer((tex) => orderNumber(scanGlue(tex).stretchOrder)) },
  { name: "glueshrinkorder", quantity: integer((tex) => orderNumber(scanGlue(tex).shrinkOrder)) },
  { name: "mutoglue", quantity: { level: Level.Glue, read: (tex) => scanGlue(tex, true) } },
  { name: "gluetomu", quantity: { level: Level.MuGlue, read: (tex) => scanGlue(tex) } },
];
