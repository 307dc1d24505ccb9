// e-pTeX's \lastnodechar, \lastnodefont and \lastnodesubtype.
import { type CommandSpec, integer, Level, type Quantity } from "../../../tex/data/command.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import { NULL_FONT } from "../../../tex/data/fonts/font.ts";
import { AtomKind, type AtomNoad } from "../../../tex/data/nodes/noads.ts";
import {
  type BoxNode,
  BoxRole,
  type GlueNode,
  type GlyphNode,
  KernKind,
  Kind,
  type LigatureNode,
  type Node,
} from "../../../tex/data/nodes/nodes.ts";
import { SINCE } from "../../../tex/data/release.ts";
import { directionOf, Mode } from "../../../tex/data/state/list-state.ts";
import { Tok } from "../../../tex/data/tokens.ts";
import { lastIndex, lastItem } from "../../../tex/typesetting/lists/last-item.ts";
import type { Japanese } from "../japanese.ts";
import { FROM_JFM } from "../jfm.ts";
import { isKinsoku, isMetricGlue } from "./auto-spacing.ts";
import { notesOf } from "./notes.ts";
import { KINSOKU } from "./text.ts";
import { WIDOW } from "./widows.ts";

/** Looks past what the font and the kinsoku table have put after a character. */
function lastGlyph({ list }: Engine): GlyphNode | LigatureNode | undefined {
  if (list.mode === Mode.None) return undefined;
  const at = lastIndex(list.nodes);
  const last: Node | undefined = list.nodes[at];
  const node = last?.kind === Kind.Kern && last.source === KernKind.Font ? list.nodes[at - 1] : last;
  if (isMetricGlue(last) || isKinsoku(node)) return notesOf(list).lastJapanese;
  return node?.kind === Kind.Glyph || node?.kind === Kind.Ligature ? node : undefined;
}

function lastCharacter(tex: Engine): number {
  const node = lastGlyph(tex);
  const glyph = node?.kind === Kind.Ligature ? node.letters.at(-1) : node;
  return !glyph ? -1 : (glyph.wide ?? glyph.code) & Tok.CodeMask;
}

// The subtypes are the numbers that the real engine happens to keep in its nodes.
const GLUE_NAMES = [
  ...`lineskip baselineskip parskip abovedisplayskip belowdisplayskip abovedisplayshortskip belowdisplayshortskip
  leftskip rightskip topskip splittopskip tabskip spaceskip xspaceskip parfillskip kanjiskip xkanjiskip thinmuskip
  medmuskip thickmuskip`.split(/\s+/),
  FROM_JFM,
];
const KERNS = [KernKind.Font, KernKind.Explicit, KernKind.Accent, KernKind.Italic];
const WHATSITS = { open: 0, write: 1, close: 2, special: 3, language: 4, dialect: 7 };
const SEGMENTS = { formula: 0, M: 2, L: 6, R: 10 };
/** By `Direction`: how far from that of a box with no direction, upward in text and downward in math. */
const DIRECTION_STEPS = [4, 3, 1];

const enum Subtype {
  Ord = 2,
  Op = 3,
  UndirectedBox = 5,
  Fraction = 13,
  Left = 18,
  Right = 19,
  Display = 32,
  NonScript = 98,
  Mu = 99,
  Leaders = 100,
}

function boxSubtype(box: BoxNode): number {
  const step = box.direction < 0 ? 0 : DIRECTION_STEPS[directionOf(box)];
  const role = box.role === BoxRole.Display ? Subtype.Display : 0;
  return role + Subtype.UndirectedBox + (box.direction === directionOf(box) ? step : -step);
}

function glueSubtype({ name, leaders }: GlueNode): number {
  if (leaders) return Subtype.Leaders + ["", "c", "x"].indexOf(leaders.style);
  return name === "mskip" ? Subtype.Mu : name === "nonscript" ? Subtype.NonScript : GLUE_NAMES.indexOf(name) + 1;
}

function atomSubtype({ atom, limits }: AtomNoad): number {
  if (atom === AtomKind.Op) return Subtype.Op + ["displaylimits", "limits", "nolimits"].indexOf(limits);
  // The others follow the three forms of an operator, with the fraction after the radical.
  return atom === AtomKind.Ord ? Subtype.Ord : Subtype.Op + 1 + atom + Number(atom > AtomKind.Radical);
}

function subtypeOf(node: Node): number {
  switch (node.kind) {
    case Kind.HBox:
    case Kind.VBox:
      return boxSubtype(node);
    case Kind.Ligature:
      return 2 * Number(node.leftBoundary) + Number(node.rightBoundary);
    case Kind.Insert:
      return node.box;
    case Kind.Adjust:
      return Number(node.before);
    case Kind.Discretionary:
      return node.replaceCount;
    case Kind.Whatsit:
      return WHATSITS[node.action];
    case Kind.Math:
      return SEGMENTS[node.segment] + Number(node.closes);
    case Kind.Glue:
      return glueSubtype(node);
    case Kind.Kern:
      return node.source === KernKind.Mu ? Subtype.Mu : KERNS.indexOf(node.source);
    case Kind.Penalty:
      return [undefined, WIDOW, KINSOKU].indexOf(node.reason);
    case Kind.Choice:
      return 1;
    case Kind.Atom:
      return atomSubtype(node);
    case Kind.Fraction:
      return Subtype.Fraction;
    case Kind.Fence:
      return node.side === "left" ? Subtype.Left : Subtype.Right;
    default:
      return 0;
  }
}

/** In 2021, the kinds of math node were not told apart. */
function ownSubtypeOf(node: Node): number {
  if (node.kind === Kind.Atom) return node.atom === AtomKind.Op ? atomSubtype(node) - Subtype.Op : 0;
  if (node.kind === Kind.Fence) return Number(node.side === "middle");
  return node.kind === Kind.Style ? node.style : node.kind > Kind.Style ? 0 : subtypeOf(node);
}

export function lastNodeCommands({ distinguishes }: Japanese): CommandSpec[] {
  const lastSubtype = (tex: Engine): number => {
    const node = lastItem(tex);
    if (node?.kind === Kind.Whatsit && tex.dialect.has(SINCE.lateTexts)) {
      // A late special has taken the number after a special's.
      const subtype = WHATSITS[node.action];
      return subtype + Number(node.action === "special" ? (node.isLate ?? false) : subtype > WHATSITS.special);
    }
    return node ? (distinguishes ? subtypeOf : ownSubtypeOf)(node) : -1;
  };
  const lastFont: Quantity = { level: Level.Font, read: (tex) => lastGlyph(tex)?.font ?? NULL_FONT };
  return [
    { name: "lastnodechar", quantity: integer(lastCharacter) },
    { name: "lastnodesubtype", quantity: integer(lastSubtype) },
    ...(distinguishes ? [{ name: "lastnodefont", quantity: lastFont }] : []),
  ];
}
