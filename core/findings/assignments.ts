// Lists the changes that a job made to codes and switches.

import type { Origin } from "../origins/origin-table.ts";
import { Change } from "../tex/data/state/equivalents.ts";
import type { Scene } from "./scene.ts";

export interface Assignment {
  readonly slot: number;
  readonly old: number;
  readonly value: number;
  readonly cause: Origin;
}

/** The job's changes to the watched slots from `first` to `last`, in order. The end of a group counts as one. */
export function assignments({ tex, format }: Scene, first: number, last = first): Assignment[] {
  const { history, words, causes } = tex.eq;
  const later = new Map<number, number>();
  const found: Assignment[] = [];
  for (let at = history.length - Change.Width; at >= (format?.eq.history.length ?? 0); at -= Change.Width) {
    const slot = history.at(at + Change.Slot);
    if (slot < first || slot > last) continue;
    // The history keeps what was replaced, so a change's own value is in the entry of the next one.
    const next = later.get(slot);
    const value = next === undefined ? words[slot] : history.at(next + Change.OldValue);
    const cause = next === undefined ? causes[slot] : history.at(next + Change.OldCause);
    found.push({ slot, old: history.at(at + Change.OldValue), value, cause });
    later.set(slot, at);
  }
  return found.reverse();
}
