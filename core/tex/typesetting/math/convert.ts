// Turns a math list into a horizontal one, and spaces its atoms. TeX: The Program, §726–733, 752–755, 760–767.
import { INFINITE_PENALTY } from "../../data/arithmetic.ts";
import type { Engine } from "../../data/engine.ts";
import { Param } from "../../data/fonts/font.ts";
import { findLigKern } from "../../data/fonts/metrics.ts";
import { descend, spend } from "../../data/limits.ts";
import { Dim, Int, Skip } from "../../data/state/slots.ts";
import { appendAll } from "../lists/nest.ts";
import { type BoxNode, glueNode, KernKind, kernNode, Kind, type Node, penaltyNode } from "../../data/nodes/nodes.ts";
import { hpack } from "../lists/pack.ts";
import { accented, centered, fenceSize, fractionBox, overlined, radical, underlined } from "./constructs.ts";
import { delimiterBox } from "./delimiters.ts";
import { nucleusGlyph } from "./fields.ts";
import { MathStyle } from "./math-style.ts";
import {
  AtomKind,
  type AtomNoad,
  atomNoad,
  type Delimiter,
  isNarrowChar,
  type MathChar,
} from "../../data/nodes/noads.ts";
import { limitsBox, prepareOperator, scriptsBox } from "./scripts.ts";

/** A converted atom, or with no `kind`, a node that was ready as it stood. */
interface Piece {
  kind: AtomKind | undefined;
  readonly style: MathStyle;
  readonly nodes: readonly Node[];
  /** Its size depends on all the other pieces. */
  readonly fence?: { readonly delimiter: Delimiter; readonly opens: boolean };
}

const BUILDERS = new Map<AtomKind, (style: MathStyle, atom: AtomNoad) => BoxNode | undefined>([
  [AtomKind.Radical, (style, atom) => radical(style, atom)],
  [AtomKind.Under, (style, atom) => underlined(style, atom)],
  [AtomKind.Over, (style, atom) => overlined(style, atom)],
  [AtomKind.Accent, (style, atom) => accented(style, atom)],
  [AtomKind.VCenter, (style, atom) => centered(style, atom)],
]);

/** The space between two atoms, by the rules of chapter 18 of The TeXbook. */
function spaceBetween(left: AtomKind, right: AtomKind, inScript: boolean): [Skip, string] | undefined {
  const thin: [Skip, string] = [Skip.ThinMuSkip, "thinmuskip"];
  const either = (kind: AtomKind): boolean => left === kind || right === kind;
  const besideOperator =
    right === AtomKind.Op
      ? [AtomKind.Ord, AtomKind.Op, AtomKind.Close, AtomKind.Inner].includes(left)
      : left === AtomKind.Op && right === AtomKind.Ord;
  if (besideOperator) return thin;
  if (inScript || left === AtomKind.Open || (left === AtomKind.Rel && right === AtomKind.Rel)) return undefined;
  if (left === AtomKind.Punct || (left === AtomKind.Inner && right === AtomKind.Punct)) return thin;
  if (right === AtomKind.Close || right === AtomKind.Punct) return undefined;
  if (either(AtomKind.Rel)) return [Skip.ThickMuSkip, "thickmuskip"];
  if (either(AtomKind.Bin)) return [Skip.MedMuSkip, "medmuskip"];
  return either(AtomKind.Inner) ? thin : undefined;
}

/** Turns one math list into a horizontal list. */
class Conversion {
  private readonly pieces: Piece[] = [];
  private style: MathStyle;
  private previous: Piece | undefined = undefined;
  private height = 0;
  private depth = 0;

  /** `waiting` is what is still to be converted, the next node last. */
  constructor(
    private readonly tex: Engine,
    private readonly waiting: Node[],
    private readonly outerStyle: MathStyle,
  ) {
    this.style = outerStyle;
  }

  run(withPenalties: boolean): Node[] {
    for (let node = this.waiting.pop(); node; node = this.waiting.pop()) this.convert(node);
    this.demoteLastBinary();
    return this.join(withPenalties);
  }

  private convert(node: Node): void {
    const { style, waiting } = this;
    spend(this.tex, 1);
    if (node.kind === Kind.Atom) this.convertAtom(node);
    else if (node.kind === Kind.Fraction) this.addAtom(AtomKind.Ord, [fractionBox(style, node)]);
    else if (node.kind === Kind.Fence) {
      if (node.side !== "left") this.demoteLastBinary();
      this.style = this.outerStyle;
      const fence = { delimiter: node.delimiter, opens: node.side !== "right" };
      this.pieces.push({
        kind: node.side === "left" ? AtomKind.Open : AtomKind.Close,
        style: this.style,
        nodes: [],
        fence,
      });
      this.previous = undefined;
    } else if (node.kind === Kind.Style || node.kind === Kind.Choice) {
      if (node.kind === Kind.Style) this.style = new MathStyle(this.tex, node.style);
      else appendAll(waiting, node.lists[style.style >> 1].toReversed());
      this.pieces.push({ kind: undefined, style, nodes: [] });
    } else this.pieces.push({ kind: undefined, style, nodes: [this.convertPlain(node)] });
  }

  private convertPlain(node: Node): Node {
    const { style, waiting } = this;
    if (node.kind === Kind.Rule) this.include(node);
    if (node.kind === Kind.Kern && node.source === KernKind.Mu)
      return kernNode(style.fromMu(node.width), KernKind.Explicit);
    if (node.kind !== Kind.Glue) return node;
    const next = waiting.at(-1)?.kind;
    if (node.name === "nonscript" && style.size > 0 && (next === Kind.Glue || next === Kind.Kern)) waiting.pop();
    return node.name === "mskip" ? glueNode(style.glueFromMu(node.glue)) : node;
  }

  private include({ height, depth }: { height: number; depth: number }): void {
    this.height = Math.max(this.height, height);
    this.depth = Math.max(this.depth, depth);
  }

  private demoteLastBinary(): void {
    if (this.previous?.kind === AtomKind.Bin) this.previous.kind = AtomKind.Ord;
  }

  private addAtom(kind: AtomKind, nodes: readonly Node[]): void {
    this.include(hpack(this.tex, nodes));
    this.previous = { kind: kind > AtomKind.Inner ? AtomKind.Ord : kind, style: this.style, nodes };
    this.pieces.push(this.previous);
  }

  private convertAtom(atom: AtomNoad): void {
    const { style } = this;
    const before = this.previous?.kind;
    const followsOperand = before === AtomKind.Ord || before === AtomKind.Close || before === AtomKind.Inner;
    // A binary operator without an operand on either side is an ordinary symbol, as the sign in -1 is.
    if (atom.atom === AtomKind.Bin && !followsOperand) atom.atom = AtomKind.Ord;
    const kind = atom.atom;
    if (kind === AtomKind.Rel || kind === AtomKind.Close || kind === AtomKind.Punct) this.demoteLastBinary();
    const follower = this.tex.typesetting.prepareAtom?.(style, atom, this.waiting.at(-1));
    if (follower) this.waiting.push(follower);
    if (kind === AtomKind.Ord) while (this.ligate(atom)) spend(this.tex, 1);
    let italic = kind === AtomKind.Op ? prepareOperator(style, atom) : 0;
    if (kind === AtomKind.Op && atom.limits === "limits") return this.addAtom(kind, [limitsBox(style, atom, italic)]);
    const built = BUILDERS.get(kind)?.(style, atom);

    const nodes: Node[] = [];
    const { nucleus } = atom;
    if (built) nodes.push(built);
    else if (nucleus?.type === "box") nodes.push(nucleus.box);
    else if (nucleus?.type === "list")
      nodes.push(hpack(this.tex, convertMathList(this.tex, nucleus.list, style.style, false)));
    else if (nucleus) italic = this.addCharacter(nodes, atom, nucleus);
    if (atom.superscript || atom.subscript) nodes.push(scriptsBox(style, atom, nodes.slice(), italic));
    this.addAtom(kind, nodes);
  }

  /** Returns the italic correction that is left for the scripts to use. */
  private addCharacter(nodes: Node[], atom: AtomNoad, { inText }: MathChar): number {
    const glyph = nucleusGlyph(this.style, atom);
    if (!glyph) return 0;
    nodes.push(glyph);
    const { metrics, params } = this.tex.fonts[glyph.font];
    const italic = inText && params[Param.Space] !== 0 ? 0 : metrics.italics[glyph.code];
    if (atom.subscript) return italic;
    if (italic !== 0) nodes.push(kernNode(italic));
    return 0;
  }

  /** Applies the font's ligature or kern between an Ord atom and the next one. True if another may apply. */
  private ligate(atom: AtomNoad): boolean {
    const { waiting } = this;
    const left = atom.nucleus;
    const next = waiting.at(-1);
    if (atom.subscript || atom.superscript || !isNarrowChar(left) || left.inText) return false;
    if (next?.kind !== Kind.Atom || next.atom > AtomKind.Punct) return false;
    const right = next.nucleus;
    if (!isNarrowChar(right) || right.family !== left.family) return false;
    atom.nucleus = { ...left, inText: true };
    const glyph = nucleusGlyph(this.style, atom);
    const instruction = glyph && findLigKern(this.tex.fonts[glyph.font].metrics, left.code, right.code);
    if (instruction?.kern !== undefined) waiting.push(kernNode(instruction.kern));
    if (!instruction || instruction.kern !== undefined) return false;

    const { code, keepsLeft, keepsRight, passes } = instruction;
    if (keepsLeft && keepsRight) waiting.push(atomNoad(AtomKind.Ord, { ...left, code, inText: passes === 2 }));
    else if (keepsLeft) next.nucleus = { ...right, code };
    else if (!keepsRight) {
      waiting.pop();
      Object.assign(atom, { subscript: next.subscript, superscript: next.superscript });
    }
    atom.nucleus = { ...left, code: keepsLeft ? left.code : code, inText: passes > 0 };
    return passes === 0;
  }

  private join(withPenalties: boolean): Node[] {
    const { tex, pieces } = this;
    const result: Node[] = [];
    let left: AtomKind | undefined;
    pieces.forEach(({ kind, style, nodes, fence }, index) => {
      const space = left === undefined || kind === undefined ? undefined : spaceBetween(left, kind, style.size > 0);
      if (space) result.push(glueNode(style.glueFromMu(tex.eq.glue(space[0])), space[1]));
      appendAll(result, nodes);
      if (fence) {
        const size = fenceSize(
          style,
          this.height,
          this.depth,
          tex.int(Int.DelimiterFactor),
          tex.int(Dim.DelimiterShortfall),
        );
        result.push(delimiterBox(style, fence.delimiter, size));
      }
      left = fence?.opens ? AtomKind.Open : (kind ?? left);
      const next = pieces.at(index + 1);
      if (!withPenalties || !next || (kind !== AtomKind.Bin && kind !== AtomKind.Rel)) return;
      const penalty = tex.int(kind === AtomKind.Bin ? Int.BinOpPenalty : Int.RelPenalty);
      const isDecided = next.kind === AtomKind.Rel || next.nodes[0]?.kind === Kind.Penalty;
      if (penalty < INFINITE_PENALTY && !isDecided) result.push(penaltyNode(penalty));
    });
    return result;
  }
}

/** Converts a math list, whose atoms are used up by this. */
export function convertMathList(tex: Engine, list: readonly Node[], style: number, withPenalties: boolean): Node[] {
  descend(tex);
  const nodes = new Conversion(tex, list.toReversed(), new MathStyle(tex, style)).run(withPenalties);
  tex.nesting--;
  return tex.typesetting.finishList(tex, nodes, "formula");
}
