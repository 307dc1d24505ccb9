// How a display sits in its paragraph, whose text may run in either direction. TeX: The Program, §1146–1148, 1204.
import { MAX_DIMEN } from "../../data/arithmetic.ts";
import type { Engine } from "../../data/engine.ts";
import { currentFont, Param } from "../../data/fonts/font.ts";
import { makeGlue, ZERO_GLUE } from "../../data/nodes/glue.ts";
import {
  type BoxNode,
  BoxRole,
  copyBox,
  glueNode,
  isDirection,
  isSetBy,
  kernNode,
  Kind,
  mathNode,
  type Node,
  sizeOfWhatsit,
  widthOf,
} from "../../data/nodes/nodes.ts";
import { Dim, Int, Skip } from "../../data/state/slots.ts";
import { Directions, runsRightToLeft } from "../lists/directions.ts";
import { appendToVerticalList, hpack } from "../lists/pack.ts";

/** The nodes in the order that they appear in, read in the given direction. Undefined if segments are out of step. */
function inVisualOrder(list: readonly Node[], rightToLeft: boolean): Node[] | undefined {
  const directions = new Directions();
  const result: Node[] = [];
  for (let at = 0; at < list.length; at++) {
    const node = list[at];
    result.push(node);
    if (node.kind !== Kind.Math) continue;
    directions.passInOutput(node);
    if (node.closes || runsRightToLeft(node) === rightToLeft) continue;
    const { reversed, next, endWidth } = directions.reverse(
      list,
      at + 1,
      { whole: false, rightToLeft: !rightToLeft },
      (same) => same,
    );
    const inner = inVisualOrder(reversed, !rightToLeft);
    if (!inner) return undefined;
    for (const each of [...inner, kernNode(endWidth)]) result.push(each);
    at = next - 1;
  }
  return directions.extra > 0 ? undefined : result;
}

/** How far the text of the line before a display reaches, plus two ems. */
export function preDisplaySize(tex: Engine, line: BoxNode | undefined, direction: number): number {
  if (!line) return -MAX_DIMEN;
  const list = direction < 0 ? [mathNode("L", false), ...line.list, mathNode("L", true)] : line.list;
  const nodes = tex.int(Int.TeXXeTState) > 0 ? inVisualOrder(list, direction < 0) : list;
  if (!nodes) return MAX_DIMEN;
  let position = (direction < 0 ? -line.shift - line.width : line.shift) + 2 * currentFont(tex).params[Param.Quad];
  let reach = -MAX_DIMEN;
  for (const node of nodes) {
    if (node.kind === Kind.Math && isDirection(node) && nodes === list) return MAX_DIMEN;
    const isGlue = node.kind === Kind.Glue;
    if (isGlue && isSetBy(line, node.glue)) position = MAX_DIMEN;
    const isVisible = node.kind <= Kind.Rule || (isGlue ? node.leaders : sizeOfWhatsit(node)) !== undefined;
    if (position >= MAX_DIMEN && isVisible) return MAX_DIMEN;
    if (position < MAX_DIMEN) position += isGlue ? node.glue.width : widthOf([node]);
    if (isVisible) reach = position;
  }
  return reach;
}

/** A box like the paragraph's last line, holding only its two margins. */
export function displayLineModel(tex: Engine, line: BoxNode): BoxNode {
  const margin = (slot: number, name: string): Node =>
    tex.eq.glue(slot) === ZERO_GLUE ? kernNode(0) : glueNode(tex.eq.glue(slot), name);
  return Object.assign(copyBox(line), {
    list: [margin(Skip.LeftSkip, "leftskip"), margin(Skip.RightSkip, "rightskip")],
  });
}

/** The nodes from the line's edge inward that, with the model's margin, come to this width. */
function marginNodes(margin: Node | undefined, width: number, edge: Node): Node[] {
  if (margin?.kind !== Kind.Glue) return [edge, kernNode(width)];
  const { glue, name } = margin;
  return [
    margin,
    edge,
    glueNode(
      makeGlue(width - glue.width, -glue.stretch | 0, glue.stretchOrder, -glue.shrink | 0, glue.shrinkOrder),
      name,
    ),
  ];
}

/** Appends one line of a display, at `offset` from where the text's direction starts. */
export function appendDisplayLine(tex: Engine, model: BoxNode | undefined, box: BoxNode, offset: number): void {
  const direction = tex.int(Int.PreDisplayDirection);
  const indent = tex.int(Dim.DisplayIndent);
  if (direction === 0) return appendToVerticalList(tex, Object.assign(box, { shift: indent + offset }));
  const width = tex.int(Dim.DisplayWidth);
  const inner = direction > 0 ? offset : width - offset - box.width;
  const left = inner + (model ? indent - model.shift : 0);
  const right = (model?.width ?? width) - left - box.width;
  const list = [
    ...marginNodes(model?.list[0], left, mathNode("M", false)),
    ...(box.role === BoxRole.Display ? [box] : direction > 0 ? box.list : box.list.toReversed()),
    ...marginNodes(model?.list[1], right, mathNode("M", true)).reverse(),
  ];
  const line = model
    ? Object.assign(copyBox(model), { list, height: box.height, depth: box.depth })
    : Object.assign(hpack(tex, list), { shift: indent });
  appendToVerticalList(tex, line);
}
