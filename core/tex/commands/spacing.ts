// Glue, kerns and penalties, and the primitives that look at them or take them off.
// TeX: The Program, §418, 424, 1057–1061, 1102–1106, 1113, 1243.
import { Cmd, type CommandSpec, dimension, integer, Level, type Quantity } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { buildPage } from "../typesetting/page/build-page.ts";
import { startParagraphFirst } from "../typesetting/paragraph/paragraphs.ts";
import { commandError, error, reportIllegalCase } from "../input/errors.ts";
import { scanDimen, scanMuDimen } from "../expansion/scan/dimensions.ts";
import { scanOptionalEquals } from "../expansion/scan/keywords.ts";
import { scanInt } from "../expansion/scan/numbers.ts";
import { ZERO_GLUE } from "../data/nodes/glue.ts";
import { lastItem, removeLast } from "../typesetting/lists/last-item.ts";
import { insertDollar } from "../typesetting/lists/mode-changes.ts";
import { Mode } from "../data/state/list-state.ts";
import { append, appendWithinRun } from "../typesetting/lists/nest.ts";
import { glueNode, KernKind, kernNode, Kind, type Node, penaltyNode } from "../data/nodes/nodes.ts";
import { scanSkip, SKIPS } from "../typesetting/lists/skips.ts";
import { verticalOnly } from "./boxes.ts";

const MAX_SPACE_FACTOR = 32767;

const appendSkip = (tex: Engine): void => append(tex, glueNode(scanSkip(tex)));

function appendPenalty(tex: Engine): void {
  appendWithinRun(tex, penaltyNode(scanInt(tex)));
  if (tex.list.is(Mode.Vertical, false)) buildPage(tex);
}

function appendItalicCorrection(tex: Engine): void {
  const { last } = tex.list;
  if (last?.kind !== Kind.Glyph && last?.kind !== Kind.Ligature) return;
  append(tex, kernNode(tex.fonts[last.font].metrics.italics[last.code], KernKind.Explicit));
}

function remover(name: string, kind: Kind): CommandSpec {
  return {
    name,
    execute(tex) {
      const { list, page } = tex;
      if (!list.is(Mode.Vertical, false) || list.nodes.length > 0)
        removeLast(tex, (node): node is Node => node.kind === kind);
      else if (kind !== Kind.Glue || page.lastNode?.kind === Kind.Glue) reportIllegalCase(tex);
    },
  };
}

function lastSkip(tex: Engine): Quantity {
  const node = lastItem(tex);
  if (node?.kind !== Kind.Glue) return { level: Level.Glue, read: () => ZERO_GLUE };
  return { level: node.name === "mskip" ? Level.MuGlue : Level.Glue, read: () => node.glue };
}

function lastKern(tex: Engine): number {
  const node = lastItem(tex);
  return node?.kind === Kind.Kern ? node.width : 0;
}

function lastPenalty(tex: Engine): number {
  const node = lastItem(tex);
  return node?.kind === Kind.Penalty ? node.penalty : 0;
}

function readImproper(tex: Engine): number {
  commandError(tex, "Improper ");
  return 0;
}

/** A value that only lists of one mode have. */
function listValue(name: string, mode: Mode, quantity: Quantity, assign: (tex: Engine) => void): CommandSpec {
  return {
    name,
    quantity: (tex, use) => (tex.list.mode === mode ? quantity : (use === "the" ? integer : dimension)(readImproper)),
    assign(tex) {
      if (tex.list.mode !== mode) return reportIllegalCase(tex);
      scanOptionalEquals(tex);
      assign(tex);
    },
  };
}

function assignSpaceFactor(tex: Engine): void {
  const factor = scanInt(tex);
  if (factor > 0 && factor <= MAX_SPACE_FACTOR) tex.list.spaceFactor = factor;
  else error(tex, `Bad space factor (${factor})`);
}

/** The horizontal and the vertical command for one of `SKIPS`. */
export function skipCommands(name: string): CommandSpec[] {
  const code = SKIPS.findIndex(([each]) => each === name);
  return [
    { name: `h${name}`, cmd: Cmd.HSkip, code, vertical: startParagraphFirst, execute: appendSkip },
    { name: `v${name}`, cmd: Cmd.VSkip, code, ...verticalOnly(appendSkip) },
  ];
}

export const SPACING_COMMANDS: CommandSpec[] = [
  ...["skip", "fil", "fill", "ss", "filneg"].flatMap(skipCommands),
  {
    name: "mskip",
    cmd: Cmd.MSkip,
    execute: insertDollar,
    math: (tex) => append(tex, glueNode(scanSkip(tex), "mskip")),
  },
  { name: "kern", execute: (tex) => appendWithinRun(tex, kernNode(scanDimen(tex), KernKind.Explicit)) },
  {
    name: "mkern",
    execute: insertDollar,
    math: (tex) => appendWithinRun(tex, kernNode(scanMuDimen(tex), KernKind.Mu)),
  },
  { name: "penalty", execute: appendPenalty },
  { name: "/", horizontal: appendItalicCorrection, math: (tex) => append(tex, kernNode(0)) },
  remover("unskip", Kind.Glue),
  remover("unkern", Kind.Kern),
  remover("unpenalty", Kind.Penalty),
  { name: "lastskip", quantity: lastSkip },
  { name: "lastkern", quantity: dimension(lastKern) },
  { name: "lastpenalty", quantity: integer(lastPenalty) },
  listValue(
    "spacefactor",
    Mode.Horizontal,
    integer((tex) => tex.list.spaceFactor),
    assignSpaceFactor,
  ),
  listValue(
    "prevdepth",
    Mode.Vertical,
    dimension((tex) => tex.list.prevDepth),
    (tex) => {
      tex.list.prevDepth = scanDimen(tex);
    },
  ),
];
