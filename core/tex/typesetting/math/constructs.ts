// The constructions of appendix G of The TeXbook that put a rule or a sign on a subformula.
// TeX: The Program, §734–748, 762.
import { divide, half } from "../../data/arithmetic.ts";
import { Param } from "../../data/fonts/font.ts";
import { CharTag, findLigKern } from "../../data/fonts/metrics.ts";
import {
  type BoxNode,
  boxNode,
  type GlyphNode,
  kernNode,
  Kind,
  type Node,
  type RuleNode,
  ruleNode,
  RUNNING,
} from "../../data/nodes/nodes.ts";
import { hpack, vpack } from "../lists/pack.ts";
import { characterBox, delimiterBox } from "./delimiters.ts";
import { fieldBox, nucleusGlyph, widened } from "./fields.ts";
import { Extension, type MathStyle, Symbols } from "./math-style.ts";
import { AtomKind, type AtomNoad, atomNoad, type FractionNoad, isNarrowChar } from "../../data/nodes/noads.ts";

const bar = (thickness: number): RuleNode => ruleNode(RUNNING, thickness, 0);

function underBar(style: MathStyle, box: BoxNode, gap: number, thickness: number): BoxNode {
  return vpack(style.tex, [kernNode(thickness), bar(thickness), kernNode(gap), box]);
}

export function overlined(style: MathStyle, atom: AtomNoad): BoxNode {
  const thickness = style.extension(Extension.RuleThickness);
  return underBar(style, fieldBox(style.cramped, atom.nucleus), 3 * thickness, thickness);
}

export function underlined(style: MathStyle, atom: AtomNoad): BoxNode {
  const thickness = style.extension(Extension.RuleThickness);
  const content = fieldBox(style, atom.nucleus);
  const box = vpack(style.tex, [content, kernNode(3 * thickness), bar(thickness)]);
  return Object.assign(box, { height: content.height, depth: box.height + box.depth + thickness - content.height });
}

export function centered(style: MathStyle, atom: AtomNoad): BoxNode {
  const box = fieldBox(style, atom.nucleus);
  const size = box.height + box.depth;
  box.height = style.symbol(Symbols.Axis) + half(size);
  box.depth = size - box.height;
  return box;
}

export function radical(style: MathStyle, atom: AtomNoad): BoxNode {
  const content = fieldBox(style.cramped, atom.nucleus);
  const thickness = style.extension(Extension.RuleThickness);
  let gap = thickness + (Math.abs(style.isDisplay ? style.symbol(Symbols.XHeight) : thickness) >> 2);
  const sign = delimiterBox(style, atom.radical, content.height + content.depth + gap + thickness);
  gap += half(Math.max(0, sign.depth - (content.height + content.depth + gap)));
  sign.shift = -(content.height + gap) | 0;
  return hpack(style.tex, [sign, underBar(style, content, gap, sign.height)]);
}

function skewOf(style: MathStyle, glyph: GlyphNode | undefined): number {
  if (!glyph) return 0;
  const { metrics, skewChar } = style.tex.fonts[glyph.font];
  return skewChar < 0 || skewChar > 255 ? 0 : (findLigKern(metrics, glyph.code, skewChar)?.kern ?? 0);
}

/** Undefined if the accent is missing. The scripts of a single character move under the accent with it. */
export function accented(style: MathStyle, atom: AtomNoad): BoxNode | undefined {
  const { tex } = style;
  const accent = atom.accent && style.glyph(atom.accent);
  if (!accent) return undefined;
  const skew = isNarrowChar(atom.nucleus) ? skewOf(style, nucleusGlyph(style, atom)) : 0;
  let content = fieldBox(style.cramped, atom.nucleus);
  const { metrics, params } = tex.fonts[accent.font];
  const { tags, links, exists, widths } = metrics;
  const { width } = content;
  let { code } = accent;
  while (tags[code] === CharTag.Larger && exists[links[code]] === 1 && widths[links[code]] <= width) code = links[code];
  const raise = Math.max(0, content.height - params[Param.XHeight]);
  const { nucleus, superscript, subscript } = atom;
  if ((superscript || subscript) && isNarrowChar(nucleus)) {
    content = fieldBox(style, { type: "list", list: [{ ...atomNoad(AtomKind.Ord, nucleus), superscript, subscript }] });
    atom.superscript = atom.subscript = undefined;
  }
  const sign = characterBox(tex, accent.font, code, accent.origin);
  sign.shift = skew + half(width - sign.width);
  sign.width = 0;
  const box = vpack(tex, [sign, kernNode(raise - content.height), content]);
  box.width = content.width;
  if (box.height >= content.height) return box;
  return Object.assign(box, { list: [kernNode(content.height - box.height), ...box.list], height: content.height });
}

export function fractionBox(style: MathStyle, fraction: FractionNoad): BoxNode {
  const { tex, isDisplay } = style;
  const standard = style.extension(Extension.RuleThickness);
  const thickness = fraction.thickness ?? standard;
  let top = fieldBox(style.numerator, { type: "list", list: fraction.numerator });
  let bottom = fieldBox(style.numerator.cramped, { type: "list", list: fraction.denominator ?? [] });
  if (top.width < bottom.width) top = widened(tex, top, bottom.width);
  else bottom = widened(tex, bottom, top.width);
  let up = style.symbol(isDisplay ? Symbols.Num1 : thickness === 0 ? Symbols.Num3 : Symbols.Num2);
  let down = style.symbol(isDisplay ? Symbols.Denom1 : Symbols.Denom2);
  let between: Node[];
  if (thickness === 0) {
    const gap = up - top.depth - (bottom.height - down);
    const more = Math.max(0, half((isDisplay ? 7 : 3) * standard - gap));
    [up, down, between] = [up + more, down + more, [kernNode(gap + 2 * more)]];
  } else {
    const clearance = (isDisplay ? 3 : 1) * thickness;
    const barTop = style.symbol(Symbols.Axis) + half(thickness);
    const barBottom = style.symbol(Symbols.Axis) - half(thickness);
    up = Math.max(up, clearance + barTop + top.depth);
    down = Math.max(down, clearance - barBottom + bottom.height);
    between = [kernNode(up - top.depth - barTop), bar(thickness), kernNode(barBottom - (bottom.height - down))];
  }
  const box = boxNode(Kind.VBox, [top, ...between, bottom]);
  Object.assign(box, { width: top.width, height: up + top.height, depth: down + bottom.depth });
  const size = style.symbol(isDisplay ? Symbols.Delim1 : Symbols.Delim2);
  return hpack(tex, [delimiterBox(style, fraction.left, size), box, delimiterBox(style, fraction.right, size)]);
}

/** The size of `\left` and `\right` around material of this height and depth. */
export function fenceSize(style: MathStyle, height: number, depth: number, factor: number, shortfall: number): number {
  const axis = style.symbol(Symbols.Axis);
  const reach = Math.max(height - axis, depth + axis);
  return Math.max(Math.imul(divide(reach, 500), factor), 2 * reach - shortfall);
}
