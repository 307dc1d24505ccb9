// Makes a box of a list and sets its glue, with the warnings on bad boxes. TeX: The Program, §644–679.
import { badness, formatScaled, MAX_DIMEN } from "../../data/arithmetic.ts";
import type { Engine } from "../../data/engine.ts";
import { Cost, spend } from "../../data/limits.ts";
import { Flexibility } from "../../data/nodes/flexibility.ts";
import { Order, withWidth } from "../../data/nodes/glue.ts";
import {
  boxNode,
  type BoxNode,
  glueNode,
  GlueSign,
  isWide,
  Kind,
  type Migrants,
  type Node,
  ruleNode,
  RUNNING,
  type UnsetNode,
} from "../../data/nodes/nodes.ts";
import { Dim, Int, Skip } from "../../data/state/slots.ts";
import { diagnostic } from "../../printing/diagnostics.ts";
import { showBox, showShort } from "../../printing/show-nodes.ts";
import { Directions } from "./directions.ts";
import { appendAll } from "./nest.ts";

/** `to` a size, or `spread` by it. */
export interface BoxSize {
  readonly exactly: boolean;
  readonly amount: number;
}

export const NATURAL: BoxSize = { exactly: false, amount: 0 };

export const exactly = (amount: number): BoxSize => ({ exactly: true, amount });

const OVERFULL_BADNESS = 1_000_000;

/** Sets a box's glue. Returns the start of a warning, if the result deserves one. */
function setGlue(tex: Engine, box: BoxNode, excess: number, flexibility: Flexibility): string | undefined {
  tex.progress.lastBadness = 0;
  if (excess === 0) return undefined;
  const stretching = excess > 0;
  box.glueOrder = stretching ? flexibility.stretchOrder : flexibility.shrinkOrder;
  const available = (stretching ? flexibility.stretch : flexibility.shrink)[box.glueOrder];
  if (available !== 0) {
    box.glueSign = stretching ? GlueSign.Stretching : GlueSign.Shrinking;
    box.glueRatio = Math.abs(excess) / available;
  }
  if (box.glueOrder !== Order.Finite || box.list.length === 0) return undefined;

  const horizontal = box.kind === Kind.HBox;
  const name = horizontal ? "\\hbox" : "\\vbox";
  const tolerated = tex.int(horizontal ? Int.HBadness : Int.VBadness);
  const overflow = -excess - available;
  if (stretching || overflow <= 0) {
    const bad = (tex.progress.lastBadness = badness(Math.abs(excess), available));
    return bad > tolerated
      ? `${!stretching ? "Tight" : bad > 100 ? "Underfull" : "Loose"} ${name} (badness ${bad}`
      : undefined;
  }
  tex.progress.lastBadness = OVERFULL_BADNESS;
  box.glueRatio = 1;
  const visible = overflow > tex.int(horizontal ? Dim.HFuzz : Dim.VFuzz);
  const rule = tex.int(Dim.OverfullRule);
  if (horizontal && visible && rule > 0) box.list = [...box.list, ruleNode(rule, RUNNING, RUNNING)];
  // A box within the fuzz is still reported where even a tight one would be.
  if (!visible && tolerated >= 100) return undefined;
  return `Overfull ${name} (${formatScaled(overflow)}pt too ${horizontal ? "wide" : "high"}`;
}

function warn(tex: Engine, box: BoxNode, warning: string): void {
  const { out, packLine, line, page } = tex;
  const where = packLine > 0 && box.kind === Kind.HBox ? "paragraph" : "alignment";
  out.newline().fresh(warning);
  if (page.outputActive) out.text(") has occurred while \\output is active");
  else
    out.text(packLine === 0 ? `) detected at line ${line}` : `) in ${where} at lines ${Math.abs(packLine)}--${line}`);
  if (box.kind === Kind.HBox) {
    out.newline();
    showShort(tex, box.list);
  }
  if (box.kind === Kind.HBox || !page.outputActive) out.newline();
  diagnostic(tex, true, () => showBox(tex, [box]));
}

/** Takes insertions, marks and `\vadjust` material out of a horizontal list. */
export function withoutMigrants(list: readonly Node[], migrants: Migrants): readonly Node[] {
  if (!list.some(({ kind }) => kind >= Kind.Insert && kind <= Kind.Adjust)) return list;
  const staying: Node[] = [];
  const { before, after } = migrants;
  list.forEach((node, at) => {
    if (isWide(node) && isWide(staying.at(-1)) && !isWide(list[at - 1])) migrants.joins++;
    if (node.kind === Kind.Adjust) appendAll(node.before ? before : after, node.list);
    else (node.kind === Kind.Insert || node.kind === Kind.Mark ? after : staying).push(node);
  });
  return staying;
}

function measureRow(tex: Engine, box: BoxNode, flexibility: Flexibility, joins: number): void {
  const { fonts } = tex;
  let width = 0;
  let height = 0;
  let depth = 0;
  let lowered = 0;
  let gaps = -joins;
  const { list } = box;
  for (let at = 0; at < list.length; at++) {
    const node = list[at];
    const { kind } = node;
    if (kind === Kind.Glyph || kind === Kind.Ligature) {
      const { metrics } = fonts[node.font];
      width += node.width;
      height = Math.max(height, metrics.heights[node.code] - lowered);
      depth = Math.max(depth, metrics.depths[node.code] + lowered);
      if (node.wide !== undefined && isWide(list.at(at + 1))) gaps++;
    } else if (kind === Kind.Glue) {
      width += flexibility.add(node.glue);
      if (node.leaders) height = Math.max(height, node.leaders.box.height);
      if (node.leaders) depth = Math.max(depth, node.leaders.box.depth);
    } else if (kind === Kind.Kern || kind === Kind.Math) width += node.width;
    else if (kind === Kind.HBox || kind === Kind.VBox || kind === Kind.Rule || kind === Kind.Unset) {
      const shift = lowered + (kind === Kind.Rule || kind === Kind.Unset ? 0 : node.shift);
      width += node.width;
      height = Math.max(height, node.height - shift);
      depth = Math.max(depth, node.depth + shift);
      if (kind !== Kind.Rule) box.nodeCount += node.nodeCount;
    } else if (kind === Kind.Whatsit && node.action === "dialect" && node.size) {
      width += node.size.width;
      height = Math.max(height, node.size.height);
      depth = Math.max(depth, node.size.depth);
    } else if (kind === Kind.Displacement) lowered = node.shift;
  }
  for (; gaps > 0; gaps--) width += flexibility.add(box.wideGap);
  box.width = width | 0;
  box.height = height | 0;
  box.depth = depth | 0;
}

/** Makes an hbox of a list that `migrants` have left. The totals of its glue are added to `flexibility`. */
export function hpack(
  tex: Engine,
  list: readonly Node[],
  size = NATURAL,
  flexibility = new Flexibility(),
  migrants?: Migrants,
): BoxNode {
  const directions = tex.int(Int.TeXXeTState) > 0 ? new Directions() : undefined;
  const box = boxNode(Kind.HBox, directions?.withoutExtraEnds(list) ?? list);
  spend(tex, Cost.Box + (list.length >> 1));
  box.wideGap = tex.wideGap;
  measureRow(tex, box, flexibility, migrants?.joins ?? 0);
  const excess = (size.exactly ? size.amount - box.width : size.amount) | 0;
  box.width = (box.width + excess) | 0;
  const warning = setGlue(tex, box, excess, flexibility);
  if (warning) warn(tex, box, warning);
  if (directions) {
    box.list = [...box.list, ...directions.missingEnds()];
    if (directions.hasProblems) warn(tex, box, directions.problemReport);
  }
  return box;
}

function measureColumn(box: BoxNode, flexibility: Flexibility): void {
  for (const node of box.list) {
    const { kind } = node;
    if (kind === Kind.HBox || kind === Kind.VBox || kind === Kind.Rule || kind === Kind.Unset) {
      box.height = (box.height + box.depth + node.height) | 0;
      box.depth = node.depth;
      box.width = Math.max(box.width, node.width + (kind === Kind.Rule || kind === Kind.Unset ? 0 : node.shift));
      if (kind !== Kind.Rule) box.nodeCount += node.nodeCount;
    } else if (kind === Kind.Glue || kind === Kind.Kern) {
      box.height = (box.height + box.depth + (kind === Kind.Glue ? flexibility.add(node.glue) : node.width)) | 0;
      box.depth = 0;
      if (kind === Kind.Glue && node.leaders) box.width = Math.max(box.width, node.leaders.box.width);
    } else if (kind === Kind.Whatsit && node.action === "dialect" && node.size) {
      box.height = (box.height + box.depth + node.size.height) | 0;
      box.depth = node.size.depth;
      box.width = Math.max(box.width, node.size.width);
    }
  }
}

/** Makes a vbox, without a warning if `quiet`. The totals of its glue are added to `flexibility`. */
export function vpack(
  tex: Engine,
  list: readonly Node[],
  size = NATURAL,
  { maxDepth = MAX_DIMEN, flexibility = new Flexibility(), quiet = false } = {},
): BoxNode {
  const box = boxNode(Kind.VBox, list);
  spend(tex, Cost.Box + (list.length >> 1));
  measureColumn(box, flexibility);
  if (box.depth > maxDepth) {
    box.height += box.depth - maxDepth;
    box.depth = maxDepth;
  }
  const excess = (size.exactly ? size.amount - box.height : size.amount) | 0;
  box.height = (box.height + excess) | 0;
  const warning = setGlue(tex, box, excess, flexibility);
  if (warning && !quiet) warn(tex, box, warning);
  return box;
}

/** Appends a box to the current vertical list, after the glue that keeps baselines apart. */
export function appendToVerticalList(tex: Engine, box: BoxNode | UnsetNode, migrants?: Migrants): void {
  const { list, eq } = tex;
  if (migrants) appendAll(list.nodes, migrants.before);
  if (list.prevDepth > tex.int(Dim.IgnoredDepth)) {
    const baselineSkip = eq.glue(Skip.BaselineSkip);
    const gap = (baselineSkip.width - list.prevDepth - box.height) | 0;
    const tooClose = gap < tex.int(Dim.LineSkipLimit);
    list.nodes.push(
      tooClose ? glueNode(eq.glue(Skip.LineSkip), "lineskip") : glueNode(withWidth(baselineSkip, gap), "baselineskip"),
    );
  }
  list.nodes.push(box);
  list.prevDepth = box.depth;
  if (migrants) appendAll(list.nodes, migrants.after);
}
