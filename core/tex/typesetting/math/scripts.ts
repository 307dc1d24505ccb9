// Places subscripts, superscripts and the limits of operators. TeX: The Program, §749–751, 756–759.
import { divide, half } from "../../data/arithmetic.ts";
import { CharTag } from "../../data/fonts/metrics.ts";
import { Dim } from "../../data/state/slots.ts";
import { type BoxNode, boxNode, kernNode, Kind, type Node } from "../../data/nodes/nodes.ts";
import { hpack, vpack } from "../lists/pack.ts";
import { centerOnAxis } from "./delimiters.ts";
import { fieldBox, nucleusGlyph, widened } from "./fields.ts";
import { Extension, type MathStyle, Symbols } from "./math-style.ts";
import { type AtomNoad, type Field, isNarrowChar } from "../../data/nodes/noads.ts";

function scriptBox(style: MathStyle, field: Field): BoxNode {
  const box = fieldBox(style, field);
  box.width += style.tex.int(Dim.ScriptSpace);
  return box;
}

/** The box of an atom's scripts. `italic` is how far the superscript stands right of the subscript. */
export function scriptsBox(style: MathStyle, atom: AtomNoad, nucleus: readonly Node[], italic: number): BoxNode {
  const base = nucleus[0]?.kind === Kind.Glyph ? undefined : hpack(style.tex, nucleus);
  let up = base ? base.height - style.superscript.symbol(Symbols.SupDrop) : 0;
  let down = base ? base.depth + style.superscript.symbol(Symbols.SubDrop) : 0;
  const xHeight = Math.abs(style.symbol(Symbols.XHeight));
  const fourFifths = divide(4 * xHeight, 5);
  if (!atom.superscript) {
    const alone = scriptBox(style.subscript, atom.subscript);
    alone.shift = Math.max(down, style.symbol(Symbols.Sub1), alone.height - fourFifths);
    return alone;
  }
  const top = scriptBox(style.superscript, atom.superscript);
  const least = style.symbol(style.isCramped ? Symbols.Sup3 : style.isDisplay ? Symbols.Sup1 : Symbols.Sup2);
  up = Math.max(up, least, top.depth + (xHeight >> 2));
  if (!atom.subscript) return Object.assign(top, { shift: -up | 0 });

  const bottom = scriptBox(style.subscript, atom.subscript);
  down = Math.max(down, style.symbol(Symbols.Sub2));
  const gap = (): number => up - top.depth - (bottom.height - down);
  const lacking = 4 * style.extension(Extension.RuleThickness) - gap();
  if (lacking > 0) {
    const lift = Math.max(0, fourFifths - (up - top.depth));
    up += lift;
    down += lacking - lift;
  }
  top.shift = italic;
  return Object.assign(vpack(style.tex, [top, kernNode(gap()), bottom]), { shift: down });
}

/** Makes an operator that is one character into a box, larger in a display. Returns its italic correction. */
export function prepareOperator(style: MathStyle, atom: AtomNoad): number {
  if (atom.limits === "displaylimits" && style.isDisplay) atom.limits = "limits";
  if (!isNarrowChar(atom.nucleus)) return 0;
  const character = atom.nucleus;
  const glyph = nucleusGlyph(style, atom);
  let italic = 0;
  if (glyph) {
    const { tags, links, exists, italics } = style.tex.fonts[glyph.font].metrics;
    const grows = style.isDisplay && tags[glyph.code] === CharTag.Larger && exists[links[glyph.code]] === 1;
    const code = grows ? links[glyph.code] : glyph.code;
    atom.nucleus = { ...character, code };
    italic = italics[code];
  }
  const box = fieldBox(style, atom.nucleus);
  if (atom.subscript && atom.limits !== "limits") box.width -= italic;
  atom.nucleus = { type: "box", box: centerOnAxis(style, box) };
  return italic;
}

/** An operator with its scripts above and below it. */
export function limitsBox(style: MathStyle, atom: AtomNoad, italic: number): BoxNode {
  const parts = [
    fieldBox(style.superscript, atom.superscript),
    fieldBox(style, atom.nucleus),
    fieldBox(style.subscript, atom.subscript),
  ];
  const width = Math.max(...parts.map((part) => part.width));
  const [top, operator, bottom] = parts.map((part) => widened(style.tex, part, width));
  top.shift = half(italic);
  bottom.shift = -top.shift | 0;
  const padding = style.extension(Extension.LimitPadding);
  const list: Node[] = [operator];
  let { height, depth } = operator;
  if (atom.superscript) {
    const gap = Math.max(style.extension(Extension.AboveRaise) - top.depth, style.extension(Extension.AboveGap));
    list.unshift(kernNode(padding), top, kernNode(gap));
    height += padding + top.height + top.depth + gap;
  }
  if (atom.subscript) {
    const gap = Math.max(style.extension(Extension.BelowDrop) - bottom.height, style.extension(Extension.BelowGap));
    list.push(kernNode(gap), bottom, kernNode(padding));
    depth += padding + bottom.height + bottom.depth + gap;
  }
  return Object.assign(boxNode(Kind.VBox, list), { width, height, depth });
}
