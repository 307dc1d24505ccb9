// Baseline shifts: the displacements around runs of Latin text and formulas, which lower them against Japanese text.
import type { Engine } from "../../../tex/data/engine.ts";
import { displacementNode, Kind, type Node } from "../../../tex/data/nodes/nodes.ts";
import { Direction, type ListState } from "../../../tex/data/state/list-state.ts";
import { japaneseMetrics } from "../fonts.ts";
import { Slot } from "../slots.ts";
import { notesOf } from "./notes.ts";

export const isDisplacement = (node: Node | undefined): boolean => node?.kind === Kind.Displacement;

/** A vertical list within a formula is shifted as a horizontal one is. */
export const latinShift = (tex: Engine, { direction }: { direction: number }): number =>
  tex.int(direction === Direction.Tate ? Slot.TBaselineShift : Slot.YBaselineShift);

/** How far the current list lowers the characters of a font. */
export function shiftOfFont(tex: Engine, font: number): number {
  const metrics = japaneseMetrics(tex, font);
  const own = metrics ? latinShift(tex, { direction: metrics.vertical ? Direction.Tate : Direction.Yoko }) : 0;
  return latinShift(tex, tex.list) - own;
}

export function appendDisplacement(list: ListState, shift: number, lastShift: number): void {
  list.nodes.push(displacementNode(shift));
  Object.assign(notesOf(list), { lastShift, hasDisplacement: true });
}

/** A run that follows one of the same shift goes on with it. */
export function beginRun(list: ListState, shift: number): void {
  const { lastShift, hasDisplacement } = notesOf(list);
  if (isDisplacement(list.last)) {
    list.nodes.pop();
    if (lastShift !== shift) list.nodes.push(displacementNode(shift));
  } else if (shift !== 0 || !hasDisplacement) appendDisplacement(list, shift, shift);
}

export function endRun(list: ListState, shift: number): void {
  if (shift === 0) return;
  if (isDisplacement(list.last)) list.nodes.splice(-1, 1, displacementNode(0));
  else appendDisplacement(list, 0, shift);
}

/** Notes the run that the last of these displacements ends. */
export function noteLastRun(list: ListState, nodes: readonly Node[]): void {
  const shifts = nodes.flatMap((node) => (node.kind === Kind.Displacement ? [node.shift] : []));
  if (shifts.length > 0) notesOf(list).lastShift = shifts.at(-2) ?? 0;
}

/** Runs something that may take the last node off the list. If that was a whole run, its two ends become one. */
export function removingLast<Result>({ list }: Engine, remove: () => Result): Result {
  const { nodes } = list;
  const { length } = nodes;
  const wasInRun = isDisplacement(list.last);
  const result = remove();
  if (wasInRun && nodes.length < length && isDisplacement(nodes.at(-2))) {
    nodes.splice(-2, 1);
    noteLastRun(list, nodes);
  }
  return result;
}
