// Works out the columns' widths, and sets the rows. TeX: The Program, §800–812, 1206.
import { Cmd } from "../../data/command.ts";
import type { Engine } from "../../data/engine.ts";
import { Order, ZERO_GLUE } from "../../data/nodes/glue.ts";
import {
  type BoxNode,
  boxNode,
  BoxRole,
  glueNode,
  GlueSign,
  Kind,
  type Node,
  penaltyNode,
  type RuleNode,
  ruleNode,
  RUNNING,
  type UnsetNode,
  unsetNode,
} from "../../data/nodes/nodes.ts";
import type { Alignment } from "../../data/state/alignment.ts";
import { Mode } from "../../data/state/list-state.ts";
import { Dim, Int } from "../../data/state/slots.ts";
import { doAssignments } from "../../expansion/assignments.ts";
import { endGroup } from "../../expansion/groups.ts";
import { backError } from "../../input/errors.ts";
import { appendAll, popList } from "../lists/nest.ts";
import { hpack, vpack } from "../lists/pack.ts";
import { displaySkip, resumeAfterDisplay } from "../math/display.ts";
import { expectSecondDollar } from "../math/formulas.ts";
import { buildPage } from "../page/build-page.ts";
import { roundedSize } from "../shipout/glue-sizes.ts";

/** Each column is as wide as its own entries. What a spanning entry needs beyond that falls to its last column. */
function columnWidths({ columns }: Alignment): number[] {
  return columns.map((column, index) => {
    if (column.widths[0] === undefined) column.skip = ZERO_GLUE;
    const width = column.widths[0] ?? 0;
    column.widths.forEach((spanned, extra) => {
      if (extra === 0 || spanned === undefined) return;
      const { widths } = columns[index + 1];
      widths[extra - 1] = Math.max(widths[extra - 1] ?? -Infinity, spanned - width - column.skip.width);
    });
    return width;
  });
}

/** Turns the unset rows and entries into boxes, after the model of a row of empty columns. */
class RowSetter {
  private readonly model: BoxNode;
  private readonly widths: number[];
  private readonly kind: BoxNode["kind"];
  private readonly along: "width" | "height";
  private readonly direction: number;

  constructor(
    private readonly tex: Engine,
    private readonly alignment: Alignment,
    private readonly inDisplay: boolean,
  ) {
    const { horizontal, firstSkip, columns, size } = alignment;
    this.direction = tex.list.direction;
    this.widths = columnWidths(alignment);
    this.kind = horizontal ? Kind.HBox : Kind.VBox;
    this.along = horizontal ? "width" : "height";
    const nodes = columns.flatMap(({ skip }, index) => [unsetNode(this.emptyColumn(index)), glueNode(skip, "tabskip")]);
    const overfullRule = tex.int(Dim.OverfullRule);
    tex.eq.words[Dim.OverfullRule] = 0;
    tex.packLine = -tex.list.line;
    this.model = (horizontal ? hpack : vpack)(tex, [glueNode(firstSkip, "tabskip"), ...nodes], size);
    tex.packLine = 0;
    tex.eq.words[Dim.OverfullRule] = overfullRule;
  }

  set(node: Node): Node {
    return node.kind === Kind.Unset ? this.setRow(node) : node.kind === Kind.Rule ? this.setRule(node) : node;
  }

  private get shift(): number {
    return this.inDisplay ? this.tex.int(Dim.DisplayIndent) : 0;
  }

  private emptyColumn(index: number): BoxNode {
    return Object.assign(boxNode(this.kind), { [this.along]: this.widths[index], direction: this.direction });
  }

  private boxOf({ width, height, depth, list, wideGap, nodeCount }: UnsetNode): BoxNode {
    const { direction } = this;
    return Object.assign(boxNode(this.kind, list), { width, height, depth, direction, wideGap, nodeCount });
  }

  private setRule(given: RuleNode): Node {
    const [width, height, depth] = (["width", "height", "depth"] as const).map(
      (side) => (given[side] === RUNNING ? this.model : given)[side],
    );
    const rule = ruleNode(width, height, depth);
    return this.shift === 0 ? rule : Object.assign(hpack(this.tex, [rule]), { shift: this.shift });
  }

  private setRow(unset: UnsetNode): BoxNode {
    const { model, along, alignment } = this;
    const list: Node[] = [];
    let column = 0;
    for (const node of unset.list) {
      if (node.kind !== Kind.Unset) {
        list.push(node);
        continue;
      }
      const first = column;
      const fillers: Node[] = [];
      let size = this.widths[column];
      for (column++; column <= first + node.extraColumns; column++) {
        const { skip } = alignment.columns[column - 1];
        fillers.push(glueNode(skip, "tabskip"), this.emptyColumn(column));
        size += roundedSize(model, skip) + this.widths[column];
      }
      list.push(this.setEntry(node, unset, size, this.widths[first]), ...fillers);
    }
    const { glueSign, glueOrder, glueRatio } = model;
    const role = this.inDisplay ? BoxRole.Display : BoxRole.Plain;
    return Object.assign(this.boxOf(unset), {
      list,
      [along]: model[along],
      glueSign,
      glueOrder,
      glueRatio,
      shift: this.shift,
      role,
    });
  }

  /** The entry's glue is set for `size`, though its box only covers the first of its columns. */
  private setEntry(entry: UnsetNode, row: UnsetNode, size: number, firstWidth: number): BoxNode {
    const box = this.boxOf(entry);
    const { stretch, stretchOrder, shrink, shrinkOrder } = entry.flexibility;
    const excess = size - entry[this.along];
    if (excess > 0) {
      Object.assign(box, {
        glueSign: GlueSign.Stretching,
        glueOrder: stretchOrder,
        glueRatio: stretch === 0 ? 0 : excess / stretch,
      });
    } else if (excess < 0) {
      const ratio = shrink === 0 ? 0 : shrinkOrder === Order.Finite && -excess > shrink ? 1 : -excess / shrink;
      Object.assign(box, { glueSign: GlueSign.Shrinking, glueOrder: shrinkOrder, glueRatio: ratio });
    }
    const across = this.alignment.horizontal ? { height: row.height, depth: row.depth } : { width: row.width };
    return Object.assign(box, across, { [this.along]: firstWidth });
  }
}

function finishInDisplay(tex: Engine, rows: readonly Node[], prevDepth: number): void {
  doAssignments(tex);
  if (tex.cmd === Cmd.MathShift) expectSecondDollar(tex);
  else backError(tex, "Missing $$ inserted");
  popList(tex);
  const { list } = tex;
  list.nodes.push(penaltyNode(tex.int(Int.PreDisplayPenalty)), displaySkip(tex, "above", false));
  appendAll(list.nodes, rows);
  list.nodes.push(penaltyNode(tex.int(Int.PostDisplayPenalty)), displaySkip(tex, "below", false));
  list.prevDepth = prevDepth;
  resumeAfterDisplay(tex);
}

export function finishAlignment(tex: Engine, alignment: Alignment): void {
  endGroup(tex);
  endGroup(tex);
  const inDisplay = tex.nest[tex.nest.length - 2].mode === Mode.Math;
  const setter = new RowSetter(tex, alignment, inDisplay);
  const { nodes, prevDepth, spaceFactor } = popList(tex);
  const rows = nodes.map((node) => setter.set(node));
  tex.alignments.pop();
  tex.alignState = alignment.outerAlignState;
  if (inDisplay) return finishInDisplay(tex, rows, prevDepth);
  appendAll(Object.assign(tex.list, { prevDepth, spaceFactor }).nodes, rows);
  if (tex.list.is(Mode.Vertical, false)) buildPage(tex);
}
