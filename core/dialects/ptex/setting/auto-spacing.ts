// Puts \xkanjiskip between Japanese and Latin text in a finished list, and \kanjiskip where other nodes part two
// Japanese characters. Between two that touch, \kanjiskip has no node: it is their box's `wideGap`.
import type { Engine } from "../../../tex/data/engine.ts";
import { type Glue, ZERO_GLUE } from "../../../tex/data/nodes/glue.ts";
import {
  type BoxNode,
  BoxRole,
  type GlueNode,
  glueNode,
  type GlyphNode,
  isWide,
  KernKind,
  Kind,
  type MathNode,
  type Node,
} from "../../../tex/data/nodes/nodes.ts";
import { SINCE } from "../../../tex/data/release.ts";
import { Tok } from "../../../tex/data/tokens.ts";
import type { Japanese } from "../japanese.ts";
import { FROM_JFM } from "../jfm.ts";
import { Slot, Table } from "../slots.ts";
import { allowsLatinSpace, Side } from "../character-tables.ts";
import { KINSOKU } from "./text.ts";

export const KANJI_SKIP = "kanjiskip";
export const XKANJI_SKIP = "xkanjiskip";

/** A formula is spaced as this digit is. */
const FORMULA = "0".charCodeAt(0);
/** An accent and the kerns around it come before the character. */
const ACCENT_NODES = 3;
/** At the edge of a box, pTeX takes the characters of the font with this number for a formula. */
const MISTAKEN_FONT = 11;
/** Has no `\inhibitxspcode`. */
const UNKNOWN_CHARACTER = -1;

const enum After {
  Nothing,
  Latin,
  Japanese,
}

export const kanjiSkip = (tex: Engine): Glue => (tex.int(Slot.AutoSpacing) ? tex.eq.glue(Slot.KanjiSkip) : ZERO_GLUE);

export const isMetricGlue = (node: Node | undefined): boolean => node?.kind === Kind.Glue && node.name === FROM_JFM;

export const isKinsoku = (node: Node | undefined): boolean => node?.kind === Kind.Penalty && node.reason === KINSOKU;

const isPlainRow = (node: Node): node is BoxNode =>
  node.kind === Kind.HBox && node.shift === 0 && node.role !== BoxRole.Turned;

const isAccent = (node: Node): boolean => node.kind === Kind.Kern && node.source === KernKind.Accent;

const isInvisible = (node: Node): boolean =>
  (node.kind >= Kind.Insert && node.kind <= Kind.Displacement && node.kind !== Kind.Discretionary) ||
  node.kind === Kind.Penalty ||
  (node.kind === Kind.Math && node.segment !== "formula");

/** The first or last node of a list that takes room, looking into ligatures and unshifted boxes. */
function edgeOf(list: readonly Node[], step: 1 | -1): Node | undefined {
  for (let at = step > 0 ? 0 : list.length - 1; at >= 0 && at < list.length; at += step) {
    const node = list[at];
    const inner = isPlainRow(node) ? node.list : node.kind === Kind.Ligature ? node.letters : undefined;
    const edge = inner ? edgeOf(inner, step) : isInvisible(node) ? undefined : node;
    if (edge) return edge === node && step > 0 && isAccent(node) ? list[at + ACCENT_NODES] : edge;
  }
  return undefined;
}

const isFormulaEdge = (node: Node | undefined): boolean =>
  node?.kind === Kind.Math || (node?.kind === Kind.Glyph && node.font === MISTAKEN_FONT);

/** One pass over a list. */
export class AutoSpacer {
  readonly nodes: Node[] = [];
  /** The characters that the search for a widow counts. It misses some, such as those after a penalty. */
  counted = 0;
  private readonly kanjiGlue: GlueNode;
  private readonly latinGlue: GlueNode;
  private after = After.Nothing;
  private lastJapanese = UNKNOWN_CHARACTER;

  constructor(
    private readonly japanese: Japanese,
    private readonly tex: Engine,
    list: readonly Node[],
  ) {
    this.kanjiGlue = glueNode(kanjiSkip(tex), KANJI_SKIP);
    this.latinGlue = glueNode(tex.int(Slot.AutoXSpacing) ? tex.eq.glue(Slot.XKanjiSkip) : ZERO_GLUE, XKANJI_SKIP);
    // The glue of the metrics is dropped at the start of a list, and has no size at its end.
    const leading = Number(isKinsoku(list[0]));
    const kept = isMetricGlue(list[leading]) ? list.toSpliced(leading, 1) : list;
    for (let at = 0; at < kept.length;) {
      for (const end = at + this.meet(kept, at); at < end; at++) this.nodes.push(kept[at]);
    }
    if (isMetricGlue(kept.at(-1))) this.nodes.splice(-1, 1, glueNode(ZERO_GLUE, FROM_JFM));
  }

  /** Adds the glue that goes before a node. Returns how many nodes that settles. */
  private meet(list: readonly Node[], at: number): number {
    const node = list[at];
    const before: Node | undefined = list[at - 1];
    if (node.kind === Kind.Glyph) {
      const isParted = before?.kind === Kind.Penalty || before?.kind === Kind.Displacement;
      if (before?.kind === Kind.HBox && this.after === After.Japanese && isWide(node)) this.nodes.push(this.kanjiGlue);
      else this.character(node, isParted);
    } else if (isAccent(node) && list[at + ACCENT_NODES]?.kind === Kind.Glyph) {
      this.character(list[at + ACCENT_NODES] as GlyphNode, false);
      return ACCENT_NODES + 1;
    } else if (node.kind === Kind.Ligature) this.ligature(node.letters);
    else if (node.kind === Kind.Math) this.math(node);
    else if (isPlainRow(node)) this.box(node);
    else if (node.kind === Kind.Kern ? node.source === KernKind.Explicit : !isInvisible(node))
      this.after = After.Nothing;
    return 1;
  }

  private character(glyph: GlyphNode, isParted: boolean): void {
    if (!isParted) this.counted++;
    this.enter(glyph, isParted);
    if (glyph.wide === undefined) this.leaveLatin(glyph.code);
    else this.after = After.Japanese;
  }

  private ligature(letters: readonly GlyphNode[]): void {
    if (letters.length === 0) return;
    this.enterLatin(letters[0].code);
    this.leaveLatin(letters[letters.length - 1].code);
  }

  private math({ segment, closes }: MathNode): void {
    if (segment === "formula" && !closes) this.enterLatin(FORMULA);
    if (segment === "formula" && closes) this.leaveLatin(FORMULA);
    else this.after = After.Nothing;
  }

  private box({ list }: BoxNode): void {
    const [first, last] = [edgeOf(list, 1), edgeOf(list, -1)];
    if (isFormulaEdge(first)) this.enterLatin(FORMULA);
    else if (first?.kind === Kind.Glyph) this.enter(first, true);
    if (isFormulaEdge(last)) this.leaveLatin(FORMULA);
    else if (last?.kind !== Kind.Glyph) this.after = After.Nothing;
    else if (last.wide === undefined) this.leaveLatin(last.code);
    else {
      this.after = After.Japanese;
      // At first, upTeX looked the character up with its category still attached, and so found nothing.
      const keepsCategory = this.japanese.upTeX && !this.tex.dialect.has(SINCE.categoriesOfGlyphs);
      this.lastJapanese = keepsCategory ? last.wide : last.wide & Tok.CodeMask;
    }
  }

  private enter({ code, wide }: GlyphNode, isParted: boolean): void {
    if (wide === undefined) return this.enterLatin(code);
    const { tex, after } = this;
    this.lastJapanese = wide & Tok.CodeMask;
    if (after === After.Latin && allowsLatinSpace(tex, this.lastJapanese, Side.Before)) this.nodes.push(this.latinGlue);
    else if (after === After.Japanese && isParted) this.nodes.push(this.kanjiGlue);
  }

  private enterLatin(code: number): void {
    const isWanted = this.after === After.Japanese && this.tex.int(Table.Xspcode + code) % 2 === 1;
    if (isWanted && allowsLatinSpace(this.tex, this.lastJapanese, Side.After)) this.nodes.push(this.latinGlue);
  }

  private leaveLatin(code: number): void {
    this.after = this.tex.int(Table.Xspcode + code) >= 2 ? After.Latin : After.Nothing;
  }
}
