// Finds room on the page for insertions, and moves them into their boxes. TeX: The Program, §993, 1008–1011, 1018–1022.
import { divide, EJECT_PENALTY, formatScaled, MAX_DIMEN } from "../../data/arithmetic.ts";
import type { Engine } from "../../data/engine.ts";
import { Order, shrinksInfinitely, withFiniteShrink } from "../../data/nodes/glue.ts";
import { type BoxNode, boxNode, type InsertNode, Kind, type Node } from "../../data/nodes/nodes.ts";
import { directionOf } from "../../data/state/list-state.ts";
import { type PageInsertions, scaledForPage } from "../../data/state/page-state.ts";
import { Int, Page } from "../../data/state/slots.ts";
import { error } from "../../input/errors.ts";
import { diagnostic } from "../../printing/diagnostics.ts";
import { showDeletedBox } from "../../printing/show-nodes.ts";
import { vpack } from "../lists/pack.ts";
import { findVerticalBreak, pruneTop } from "./splitting.ts";

/** If the register holds a box, reports that as an error and empties it. */
export function rejectBox(tex: Engine, register: number, message: string): void {
  const box = tex.eq.box(Page.Box + register);
  if (box === null) return;
  error(tex, message);
  showDeletedBox(tex, box);
  tex.eq.objects[Page.Box + register] = null;
}

function insertionBox(tex: Engine, register: number): BoxNode | null {
  const slot = Page.Box + register;
  if (tex.eq.box(slot)?.kind === Kind.HBox) rejectBox(tex, register, "Insertions can only be added to a vbox");
  return tex.eq.box(slot);
}

const OTHER_DIRECTION = "Insertions can only be added to a same direction vbox";

function openClass(tex: Engine, node: InsertNode): PageInsertions {
  const { page } = tex;
  const { box } = node;
  if (directionOf(insertionBox(tex, box) ?? node) !== directionOf(node)) rejectBox(tex, box, OTHER_DIRECTION);
  const content = tex.eq.box(Page.Box + box);
  const height = content ? content.height + content.depth : 0;
  const insertions = { box, height, last: undefined, best: undefined, split: undefined };
  page.insertions = [...page.insertions, insertions].sort((a, b) => a.box - b.box);
  const skip = tex.eq.glue(Page.Skip + box);
  page.goal -= scaledForPage(tex, box, height) + page.flexibility.add(withFiniteShrink(skip));
  if (shrinksInfinitely(skip)) error(tex, `Infinite glue shrinkage inserted from \\skip${box}`);
  return insertions;
}

function split(tex: Engine, node: InsertNode, insertions: PageInsertions): InsertNode {
  const { page } = tex;
  const { box } = node;
  const factor = tex.int(Page.Count + box);
  const left = page.goal - page.total - page.depth;
  const byPage = factor <= 0 ? MAX_DIMEN : factor === 1000 ? left : Math.imul(divide(left, factor), 1000);
  const room = Math.min(byPage, tex.int(Page.Dimen + box) - insertions.height);
  const list = node.list.slice();
  const { at, size } = findVerticalBreak(tex, list, room, node.splitMaxDepth);
  const breakNode = list.at(at);
  const penalty = !breakNode ? EJECT_PENALTY : breakNode.kind === Kind.Penalty ? breakNode.penalty : 0;
  if (tex.int(Int.TracingPages) > 0) {
    diagnostic(tex, false, (out) =>
      out.fresh(`% split${box} to ${formatScaled(room)},${formatScaled(size)} p=${penalty}`),
    );
  }
  insertions.height += size;
  insertions.split = { insert: page.nodes.length, at };
  page.goal -= scaledForPage(tex, box, size);
  page.insertPenalties += penalty;
  return { ...node, list };
}

/** Makes room on the page for an insertion that is to be its next node. Returns that node. */
export function accountForInsertion(tex: Engine, node: InsertNode): InsertNode {
  const { page } = tex;
  const insertions = page.insertions.find(({ box }) => box === node.box) ?? openClass(tex, node);
  if (insertions.split) {
    page.insertPenalties += node.floatCost;
    return node;
  }
  insertions.last = page.nodes.length;
  const room = page.goal - page.total - page.depth + page.flexibility.shrink[Order.Finite];
  const needed = scaledForPage(tex, node.box, node.size);
  if (needed > Math.max(0, room) || node.size + insertions.height > tex.int(Page.Dimen + node.box)) {
    return split(tex, node, insertions);
  }
  page.goal -= needed;
  insertions.height += node.size;
  return node;
}

function remainderOf(tex: Engine, node: InsertNode, at: number): InsertNode[] {
  const list = pruneTop(node.list.slice(at), node.splitTopSkip);
  if (list.length === 0) return [];
  const { height, depth } = vpack(tex, list);
  return [{ ...node, list, size: height + depth }];
}

/** The box that an insertion is added to, given what has been collected so far. */
function receiver(tex: Engine, collected: BoxNode, node: InsertNode): BoxNode {
  if (collected.direction < 0) return { ...collected, direction: directionOf(node) };
  if (directionOf(collected) === directionOf(node)) return collected;
  error(tex, OTHER_DIRECTION);
  showDeletedBox(tex, collected);
  return boxNode(Kind.HBox);
}

/** Moves the insertions of a finished page into their boxes. Returns the other nodes, and what has to wait. */
export function distributeInsertions(tex: Engine, nodes: readonly Node[]): { body: Node[]; held: InsertNode[] } {
  const filling = new Map<number, { insertions: PageInsertions; box: BoxNode }>();
  for (const insertions of tex.page.insertions) {
    if (insertions.best === undefined) continue;
    filling.set(insertions.box, { insertions, box: insertionBox(tex, insertions.box) ?? boxNode(Kind.HBox) });
  }
  const body: Node[] = [];
  const held: InsertNode[] = [];
  nodes.forEach((node, index) => {
    if (node.kind !== Kind.Insert) return body.push(node);
    const target = filling.get(node.box);
    if (!target) return held.push(node);
    const { best, split } = target.insertions;
    const end = index === best && split?.insert === index ? split.at : node.list.length;
    const box = receiver(tex, target.box, node);
    target.box = { ...box, list: box.list.concat(node.list.slice(0, end)) };
    if (index !== best) return;
    held.push(...remainderOf(tex, node, end));
    tex.eq.objects[Page.Box + node.box] = Object.assign(vpack(tex, target.box.list), { direction: directionOf(node) });
    filling.delete(node.box);
  });
  return { body, held };
}
