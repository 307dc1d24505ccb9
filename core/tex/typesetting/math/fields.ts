// Makes a box of one field of an atom. TeX: The Program, §715, 720–722.
import type { Engine } from "../../data/engine.ts";
import {
  type BoxNode,
  boxNode,
  BoxRole,
  copyBox,
  glueNode,
  type GlyphNode,
  isBox,
  kernNode,
  Kind,
  type Node,
} from "../../data/nodes/nodes.ts";
import { exactly, hpack } from "../lists/pack.ts";
import { SS_GLUE } from "../lists/skips.ts";
import { convertMathList } from "./convert.ts";
import type { MathStyle } from "./math-style.ts";
import { AtomKind, type AtomNoad, atomNoad, type Field } from "../../data/nodes/noads.ts";

/** The glyph of a nucleus that is one character. A nucleus without a glyph is emptied, so that it is reported once. */
export function nucleusGlyph(style: MathStyle, atom: AtomNoad): GlyphNode | undefined {
  if (atom.nucleus?.type !== "char") return undefined;
  const glyph = style.glyph(atom.nucleus);
  if (!glyph) atom.nucleus = undefined;
  return glyph;
}

function fieldNodes(style: MathStyle, field: Field): readonly Node[] {
  if (field === undefined) return [boxNode(Kind.HBox)];
  if (field.type === "box") return [field.box];
  return convertMathList(
    style.tex,
    field.type === "list" ? field.list : [atomNoad(AtomKind.Ord, field)],
    style.style,
    false,
  );
}

/** A field as a new box that is not shifted. */
export function fieldBox(style: MathStyle, field: Field): BoxNode {
  const nodes = fieldNodes(style, field);
  const [only] = nodes;
  const box = nodes.length === 1 && isBox(only) && only.shift === 0 ? copyBox(only) : hpack(style.tex, nodes);
  const { list } = box;
  if (list.length === 2 && list[0].kind === Kind.Glyph && list[1].kind === Kind.Kern) box.list = [list[0]];
  return box;
}

/** Centres a box's content in this width. */
export function widened(tex: Engine, box: BoxNode, width: number): BoxNode {
  if (box.width === width || box.list.length === 0) return Object.assign(box, { width });
  const { list, width: natural } = box.kind === Kind.VBox || box.role === BoxRole.Turned ? hpack(tex, [box]) : box;
  const [only] = list;
  const italic =
    list.length === 1 && only.kind === Kind.Glyph && only.width !== natural ? [kernNode(natural - only.width)] : [];
  return hpack(tex, [glueNode(SS_GLUE), ...list, ...italic, glueNode(SS_GLUE)], exactly(width));
}
