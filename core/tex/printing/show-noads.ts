// The part of a box display that shows math lists. TeX: The Program, §690–698.
import { formatHex } from "../data/arithmetic.ts";
import {
  ATOM_NAMES,
  AtomKind,
  type AtomNoad,
  type Delimiter,
  type Field,
  type FractionNoad,
  type MathChar,
  type Noad,
  STYLE_NAMES,
} from "../data/nodes/noads.ts";
import { Kind } from "../data/nodes/nodes.ts";
import type { Printer } from "./printer.ts";
import type { NodeDisplay } from "./show-nodes.ts";

const NAMES = [...ATOM_NAMES, "radical", "underline", "overline", "accent", "vcenter"];

function printMathChar(out: Printer, { family, code, origin }: MathChar): void {
  out.escaped("fam").text(`${family} `).glyph(code, origin);
}

/** In TeX's layout, where a large family above 15 runs into the small character. */
const codeOf = ({ small, large }: Delimiter): number => (small << 12) + large;

function showField(display: NodeDisplay, field: Field, outer: string, mark: string): void {
  const { out } = display.tex;
  const prefix = outer + mark;
  if (field === undefined) return;
  if (outer.length >= display.maxDepth) out.text(" []");
  else if (field.type === "char") printMathChar(out.newline().text(prefix), field);
  else if (field.type === "box") display.list([field.box], prefix);
  else if (field.list.length === 0) out.newline().text(`${prefix}{}`);
  else display.list(field.list, prefix);
}

function showAtom(display: NodeDisplay, atom: AtomNoad, prefix: string): void {
  const { out } = display.tex;
  out.escaped(NAMES[atom.atom]);
  if (atom.atom === AtomKind.Radical) out.text(formatHex(codeOf(atom.radical)));
  if (atom.accent) printMathChar(out, atom.accent);
  if (atom.limits !== "displaylimits") out.escaped(atom.limits);
  showField(display, atom.nucleus, prefix, ".");
  showField(display, atom.superscript, prefix, "^");
  showField(display, atom.subscript, prefix, "_");
}

function showFraction(display: NodeDisplay, fraction: FractionNoad, prefix: string): void {
  const { out } = display.tex;
  const { thickness, left, right, numerator, denominator } = fraction;
  out.escaped("fraction, thickness ");
  if (thickness === undefined) out.text("= default");
  else out.scaled(thickness);
  if (codeOf(left) !== 0) out.text(`, left-delimiter ${formatHex(codeOf(left))}`);
  if (codeOf(right) !== 0) out.text(`, right-delimiter ${formatHex(codeOf(right))}`);
  showField(display, { type: "list", list: numerator }, prefix, "\\");
  showField(display, denominator && { type: "list", list: denominator }, prefix, "/");
}

export function showNoad(display: NodeDisplay, noad: Noad, prefix: string): void {
  const { out } = display.tex;
  if (noad.kind === Kind.Atom) showAtom(display, noad, prefix);
  else if (noad.kind === Kind.Fraction) showFraction(display, noad, prefix);
  else if (noad.kind === Kind.Fence) out.escaped(noad.side).text(formatHex(codeOf(noad.delimiter)));
  else if (noad.kind === Kind.Style) out.escaped(STYLE_NAMES[noad.style >> 1]);
  else {
    out.escaped("mathchoice");
    [..."DTSs"].forEach((mark, index) => display.list(noad.lists[index] ?? [], prefix + mark));
  }
}
