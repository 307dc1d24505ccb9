// The nodes of horizontal and vertical lists. TeX: The Program, §133–161, 1341.
import type { Origin } from "../../../origins/origin-table.ts";
import type { FileName } from "../file-name.ts";
import type { Token, TokenList } from "../tokens.ts";
import { type Glue, Order, ZERO_GLUE } from "./glue.ts";
import type { Noad } from "./noads.ts";

// Box copies and snapshots share nodes. So only a box that its user has just made or copied is ever changed in place.

export const enum Kind {
  Glyph,
  Ligature,
  HBox,
  VBox,
  Rule,
  Insert,
  Mark,
  Adjust,
  Discretionary,
  Whatsit,
  Displacement,
  Unset,
  /** From here to `Penalty`, nodes vanish at a break. */
  Math,
  Glue,
  Kern,
  Penalty,
  /** From here on, nodes live in math lists only. */
  Style,
  Choice,
  Atom,
  Fraction,
  Fence,
}

export interface GlyphNode {
  readonly kind: Kind.Glyph;
  readonly font: number;
  readonly code: number;
  readonly width: number;
  readonly origin: Origin;
  /**
   * For a character of several bytes, its token; `code` is then only its class in the font. A line may break on either
   * side of such a wide glyph, and between two of them lies their box's `wideGap`, which has no node.
   */
  readonly wide?: Token;
}

export interface LigatureNode extends Omit<GlyphNode, "kind"> {
  readonly kind: Kind.Ligature;
  readonly letters: readonly GlyphNode[];
  readonly leftBoundary: boolean;
  readonly rightBoundary: boolean;
}

export const enum GlueSign {
  Rigid,
  Stretching,
  Shrinking,
}

export const enum BoxRole {
  Plain,
  /** For TeX--XeT: a display is set left to right in any context. */
  Display,
  /** Holds one box of its own kind but of another direction, and gives it a size in this one. */
  Turned,
}

export interface BoxNode {
  readonly kind: Kind.HBox | Kind.VBox;
  width: number;
  height: number;
  depth: number;
  shift: number;
  list: readonly Node[];
  glueSign: GlueSign;
  glueOrder: Order;
  glueRatio: number;
  role: BoxRole;
  /** That of the list that the user made it from, or -1. */
  direction: number;
  /** In a register: the sizes that it has been given in other directions, as empty turned boxes. */
  turnings: readonly BoxNode[];
  wideGap: Glue;
  /** Nodes at all depths, for the memory limit. */
  nodeCount: number;
}

/** A cell or row of an alignment whose size is not yet known. */
export interface UnsetNode {
  readonly kind: Kind.Unset;
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly list: readonly Node[];
  readonly extraColumns: number;
  readonly flexibility: Glue;
  readonly wideGap: Glue;
  readonly nodeCount: number;
}

/** A rule's dimension that is to reach the edges of the enclosing box. */
export const RUNNING = -0x40000000;

export interface RuleNode {
  readonly kind: Kind.Rule;
  readonly width: number;
  readonly height: number;
  readonly depth: number;
}

export interface InsertNode {
  readonly kind: Kind.Insert;
  readonly box: number;
  /** Height plus depth. */
  readonly size: number;
  readonly splitTopSkip: Glue;
  readonly splitMaxDepth: number;
  readonly floatCost: number;
  readonly direction: number;
  readonly list: readonly Node[];
}

export interface MarkNode {
  readonly kind: Kind.Mark;
  readonly markClass: number;
  readonly tokens: TokenList;
}

export interface AdjustNode {
  readonly kind: Kind.Adjust;
  /** For pdfTeX's `\vadjust pre`. */
  readonly before: boolean;
  readonly list: readonly Node[];
}

/** Lowers the baseline of the nodes after it, up to the next of its kind. */
export interface DisplacementNode {
  readonly kind: Kind.Displacement;
  readonly shift: number;
}

export interface DiscretionaryNode {
  readonly kind: Kind.Discretionary;
  readonly preBreak: readonly Node[];
  readonly postBreak: readonly Node[];
  /** How many of the nodes after it a break here removes. */
  readonly replaceCount: number;
}

/** A switch's value when a `\write` or `\special` was read, and the assignment that gave it. */
export interface Setting {
  readonly value: number;
  readonly cause: Origin;
}

/** The text of a `\write` or `\special`. */
export interface OutputText {
  readonly tokens: TokenList;
  /** What the dialect's `TextSwitches` captured. */
  readonly switches: readonly Setting[];
  readonly origin: Origin;
}

export interface Size {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
}

/** Extended by a dialect's own nodes, with plain data only, since a format may hold them. See `NodeType`. */
export interface DialectNode {
  readonly kind: Kind.Whatsit;
  readonly action: "dialect";
  readonly type: string;
  /** With a size, it takes room as a rule does. */
  readonly size?: Size;
}

export interface Language {
  readonly language: number;
  readonly leftMin: number;
  readonly rightMin: number;
}

export type WhatsitNode =
  | DialectNode
  | ({ readonly kind: Kind.Whatsit } & (
      | { readonly action: "open"; readonly stream: number; readonly file: FileName }
      | { readonly action: "close"; readonly stream: number }
      | ({ readonly action: "write"; readonly stream: number } & OutputText)
      | ({ readonly action: "special"; readonly isLate?: boolean } & OutputText)
      | ({ readonly action: "language" } & Language)
    ));

/** What a math node opens or closes: a formula, or one of TeX--XeT's segments. */
export type Segment = "formula" | "M" | "L" | "R";

export interface MathNode {
  readonly kind: Kind.Math;
  readonly width: number;
  readonly segment: Segment;
  readonly closes: boolean;
}

export interface Leaders {
  readonly style: "" | "c" | "x";
  readonly box: BoxNode | RuleNode;
}

export interface GlueNode {
  readonly kind: Kind.Glue;
  readonly glue: Glue;
  /** The parameter that it came from, `mskip`, `nonscript`, a phrase of several words, or nothing. */
  readonly name: string;
  readonly leaders: Leaders | undefined;
}

export const enum KernKind {
  Font,
  Explicit,
  Accent,
  /** That of `\/`, in a dialect that tells it from an explicit one. */
  Italic,
  Mu,
  /** pdfTeX's, beside certain characters. */
  Automatic,
  /** pdfTeX's, which let a character stand out of its line. They do not outlive that line's box. */
  LeftMargin,
  RightMargin,
}

export const isExplicitKern = (source: KernKind): boolean => source === KernKind.Explicit || source === KernKind.Italic;

export const isMarginKern = (source: KernKind): boolean => source >= KernKind.LeftMargin;

export interface KernNode {
  readonly kind: Kind.Kern;
  readonly width: number;
  readonly source: KernKind;
}

export interface PenaltyNode {
  readonly kind: Kind.Penalty;
  readonly penalty: number;
  /** The rule for which the engine itself has put it there. */
  readonly reason?: string;
}

export type Node =
  | GlyphNode
  | LigatureNode
  | BoxNode
  | UnsetNode
  | RuleNode
  | InsertNode
  | MarkNode
  | AdjustNode
  | DiscretionaryNode
  | DisplacementNode
  | WhatsitNode
  | MathNode
  | GlueNode
  | KernNode
  | PenaltyNode
  | Noad;

export const NO_NODES: readonly never[] = [];

export function glyphNode(font: number, code: number, width: number, origin: Origin): GlyphNode {
  return { kind: Kind.Glyph, font, code, width, origin };
}

export function boxNode(kind: BoxNode["kind"], list: readonly Node[] = NO_NODES): BoxNode {
  return {
    kind,
    width: 0,
    height: 0,
    depth: 0,
    shift: 0,
    list,
    glueSign: GlueSign.Rigid,
    glueOrder: Order.Finite,
    glueRatio: 0,
    role: BoxRole.Plain,
    direction: -1,
    turnings: NO_NODES,
    wideGap: ZERO_GLUE,
    nodeCount: list.length,
  };
}

export function copyBox(box: BoxNode): BoxNode {
  return Object.assign(boxNode(box.kind), box);
}

export function ruleNode(width: number, height: number, depth: number): RuleNode {
  return { kind: Kind.Rule, width, height, depth };
}

export function glueNode(glue: Glue, name = "", leaders?: Leaders): GlueNode {
  return { kind: Kind.Glue, glue, name, leaders };
}

export const kernNode = (width: number, source = KernKind.Font): KernNode => ({ kind: Kind.Kern, width, source });

export const penaltyNode = (penalty: number): PenaltyNode => ({ kind: Kind.Penalty, penalty });

export function mathNode(segment: Segment, closes: boolean, width = 0): MathNode {
  return { kind: Kind.Math, width, segment, closes };
}

export function discretionaryNode(
  preBreak: readonly Node[] = NO_NODES,
  postBreak: readonly Node[] = NO_NODES,
  replaceCount = 0,
): DiscretionaryNode {
  return { kind: Kind.Discretionary, preBreak, postBreak, replaceCount };
}

export const displacementNode = (shift: number): DisplacementNode => ({ kind: Kind.Displacement, shift });

export const isWide = (node: Node | undefined): boolean => node?.kind === Kind.Glyph && node.wide !== undefined;

export const isBox = (node: Node | undefined): node is BoxNode => node?.kind === Kind.HBox || node?.kind === Kind.VBox;

export const isEmptyDiscretionary = (node: Node | undefined): boolean =>
  node?.kind === Kind.Discretionary && node.preBreak.length + node.postBreak.length + node.replaceCount === 0;

/** Whether glue that follows this node is a place to break. */
export const precedesBreak = (node: Node): boolean => node.kind < Kind.Unset;

export const hasHeight = (node: Node): node is BoxNode | RuleNode => node.kind >= Kind.HBox && node.kind <= Kind.Rule;

/** Whether this is a `\beginL`, `\endR` or their like, and not the edge of a formula. */
export const isDirection = (node: MathNode): boolean => node.segment === "L" || node.segment === "R";

/** The room that a whatsit takes, if any. */
export const sizeOfWhatsit = (node: Node): Size | undefined =>
  node.kind === Kind.Whatsit && node.action === "dialect" ? node.size : undefined;

/** The total width of nodes that are not glue. */
export function widthOf(nodes: readonly Node[], start = 0, end = nodes.length): number {
  let width = 0;
  for (let at = start; at < end; at++) {
    const node = nodes[at];
    width += "width" in node ? node.width : (sizeOfWhatsit(node)?.width ?? 0);
  }
  return width;
}

/** Whether the box's glue setting changes the size of this glue. */
export function isSetBy({ glueSign, glueOrder }: BoxNode, glue: Glue): boolean {
  if (glueSign === GlueSign.Stretching) return glue.stretchOrder === glueOrder && glue.stretch !== 0;
  return glueSign === GlueSign.Shrinking && glue.shrinkOrder === glueOrder && glue.shrink !== 0;
}

export function unsetNode(
  { width, height, depth, list, wideGap, nodeCount }: BoxNode,
  extraColumns = 0,
  flexibility: Glue = ZERO_GLUE,
): UnsetNode {
  return { kind: Kind.Unset, width, height, depth, list, extraColumns, flexibility, wideGap, nodeCount };
}

/** What has left a horizontal list, to go above and below its box. */
export class Migrants {
  readonly before: Node[] = [];
  readonly after: Node[] = [];
  /** How many pairs of wide glyphs their leaving has brought together. The box is not measured with those gaps. */
  joins = 0;
}
