// Finds the characters at the edges of a line, and lets them stand out into the margins.
import { generator } from "../../../tex/commands/expansion.ts";
import { formatScaled } from "../../../tex/data/arithmetic.ts";
import type { CommandSpec } from "../../../tex/data/command.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import { descend, spend } from "../../../tex/data/limits.ts";
import { ZERO_GLUE } from "../../../tex/data/nodes/glue.ts";
import {
  isEmptyDiscretionary,
  isMarginKern,
  KernKind,
  type KernNode,
  Kind,
  type Node,
  sizeOfWhatsit,
} from "../../../tex/data/nodes/nodes.ts";
import { scanBoxSlot } from "../../../tex/expansion/scan/numbers.ts";
import { pdfError } from "../output/messages.ts";
import { PdfInt } from "../slots.ts";
import { type Character, isCharacter, lengthOf } from "./tuning.ts";

export interface MarginKern extends KernNode {
  readonly character: Character;
}

export const isAtMargin = (node: Node): node is MarginKern => node.kind === Kind.Kern && isMarginKern(node.source);

const isEmptyBox = (node: Node): boolean =>
  node.kind === Kind.HBox && node.list.length === 0 && node.width === 0 && node.height === 0 && node.depth === 0;

/** Whether a character beyond this node still counts as at the edge. */
function isUnseen(node: Node): boolean {
  switch (node.kind) {
    case Kind.Insert:
    case Kind.Mark:
    case Kind.Adjust:
    case Kind.Penalty:
      return true;
    case Kind.Whatsit:
      return sizeOfWhatsit(node) === undefined;
    case Kind.Math:
      return node.width === 0;
    case Kind.Kern:
      return (
        node.source === KernKind.Font || node.source === KernKind.Automatic || (node.width === 0 && !isAtMargin(node))
      );
    case Kind.Glue:
      return node.glue === ZERO_GLUE;
    default:
      return isEmptyDiscretionary(node) || isEmptyBox(node);
  }
}

/** The first node that can be seen on the way from `start` up to, but not including, `stop`, even within boxes. */
function firstSeen(tex: Engine, nodes: readonly Node[], start: number, stop: number, step: 1 | -1): Node | undefined {
  for (let at = start; (stop - at) * step > 0; at += step) {
    const node = nodes[at];
    spend(tex, 1);
    if (node.kind === Kind.HBox && node.list.length > 0) {
      const { list } = node;
      descend(tex);
      const inner = step > 0 ? firstSeen(tex, list, 0, list.length, 1) : firstSeen(tex, list, list.length - 1, -1, -1);
      tex.nesting--;
      if (inner) return inner;
    } else if (!isUnseen(node)) return node;
  }
  return undefined;
}

const asCharacter = (node: Node | undefined): Character | undefined => (isCharacter(node) ? node : undefined);

/** The character that would start a line after a break at `from`, which is -1 for the first line. */
export function leftEdge(tex: Engine, nodes: readonly Node[], from: number): Character | undefined {
  let at = Math.max(0, from);
  const breakNode = nodes[at];
  if (breakNode.kind === Kind.Discretionary) {
    if (breakNode.postBreak.length > 0) return asCharacter(breakNode.postBreak[0]);
    at += 1 + breakNode.replaceCount;
  }
  while (at < nodes.length - 1 && nodes[at].kind >= Kind.Math) at++;
  return asCharacter(firstSeen(tex, nodes, at, nodes.length, 1));
}

/** The character that would end the line from `from` to a break at `to`. */
export function rightEdge(tex: Engine, nodes: readonly Node[], from: number, to: number): Character | undefined {
  const breakNode = nodes.at(to);
  const preBreak = breakNode?.kind === Kind.Discretionary ? breakNode.preBreak.at(-1) : undefined;
  return asCharacter(preBreak ?? firstSeen(tex, nodes, to - 1, Math.max(0, from) - 1, -1));
}

export function protrusionOf(tex: Engine, character: Character | undefined, side: KernKind): number {
  return character
    ? lengthOf(tex, side === KernKind.LeftMargin ? "lpcode" : "rpcode", character.font, character.code)
    : 0;
}

export function marginKern(tex: Engine, character: Character, source: KernKind): MarginKern {
  return { kind: Kind.Kern, width: -protrusionOf(tex, character, source) | 0, source, character };
}

export function addMarginKerns(tex: Engine, line: Node[], breakNode: Node | undefined): void {
  if (tex.int(PdfInt.ProtrudeChars) <= 0) return;
  const add = (at: number, node: Node | undefined, side: KernKind): void => {
    if (isCharacter(node) && protrusionOf(tex, node, side) !== 0) line.splice(at, 0, marginKern(tex, node, side));
  };
  const hasPreBreak = breakNode?.kind === Kind.Discretionary && breakNode.preBreak.length > 0;
  // Any other break leaves a node at the end of the line, and the kern goes before that.
  const end = hasPreBreak || breakNode?.kind === Kind.Glue ? line.length : line.length - 1;
  add(end, hasPreBreak ? line[end - 1] : firstSeen(tex, line, end - 1, -1, -1), KernKind.RightMargin);
  add(0, firstSeen(tex, line, 0, line.length, 1), KernKind.LeftMargin);
}

function marginEnquiry(side: "left" | "right", source: KernKind): CommandSpec {
  return generator(`${side}marginkern`, (tex) => {
    const box = tex.eq.box(scanBoxSlot(tex));
    if (box?.kind !== Kind.HBox) pdfError(tex, "marginkern", "a non-empty hbox expected");
    const counts = (node: Node): boolean =>
      !isUnseen(node) && !(node.kind === Kind.Glue && node.name === `${side}skip`);
    const node = side === "left" ? box.list.find(counts) : box.list.findLast(counts);
    return `${node?.kind === Kind.Kern && node.source === source ? formatScaled(node.width) : 0}pt`;
  });
}

export const MARGIN_ENQUIRIES = [
  marginEnquiry("left", KernKind.LeftMargin),
  marginEnquiry("right", KernKind.RightMargin),
];
