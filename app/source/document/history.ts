import { joinBytes } from "../../../core/internal-api.ts";
import type { UnsavedCharacter } from "./document.ts";
import { changeBetween } from "./difference.ts";

/** All that an undo restores. */
export interface Version {
  readonly bytes: Uint8Array;
  /** Undefined while it is left to detection. */
  readonly encoding: string | undefined;
  readonly unsaved: readonly UnsavedCharacter[];
}

/** Leads from one version to another, and holds only the bytes that differ. */
interface Step extends Version {
  readonly start: number;
  readonly end: number;
}

const MOST_STEPS = 1000;
const MOST_BYTES = 32_000_000;

/** Leads back from `after` to `before`. */
function stepBack(before: Version, after: Version): Step {
  const { start, end, newEnd } = changeBetween(before.bytes, after.bytes);
  return { ...before, start, end: newEnd, bytes: before.bytes.slice(start, end) };
}

/** One step that does what `first` and then `second` do. `between` is what the first leads to. */
function joined(first: Step, between: Uint8Array, second: Step): Step {
  const firstEnd = first.start + first.bytes.length;
  const [start, end] = [Math.min(first.start, second.start), Math.max(firstEnd, second.end)];
  const bytes = joinBytes([between.subarray(start, second.start), second.bytes, between.subarray(second.end, end)]);
  return { ...second, start, end: first.end + end - firstEnd, bytes };
}

function take({ bytes: old }: Version, { start, end, bytes, encoding, unsaved }: Step): Version {
  return { bytes: joinBytes([old.subarray(0, start), bytes, old.subarray(end)]), encoding, unsaved };
}

/** Undo and redo in bytes. An editor's own history is in text, which forgets line ends and duplicate codes. */
export class History {
  readonly #steps = { undo: [] as Step[], redo: [] as Step[] };

  can(direction: "undo" | "redo"): boolean {
    return this.#steps[direction].length > 0;
  }

  /** With `merge`, the change joins the one before it. */
  record(before: Version, after: Version, merge = false): void {
    const { undo, redo } = this.#steps;
    const last = merge ? undo.pop() : undefined;
    const step = stepBack(before, after);
    undo.push(last ? joined(step, before.bytes, last) : step);
    redo.length = 0;
    let size = undo.reduce((sum, step) => sum + step.bytes.length, 0);
    while (undo.length > MOST_STEPS || (size > MOST_BYTES && undo.length > 1)) size -= undo.shift()!.bytes.length;
  }

  move(direction: "undo" | "redo", current: Version): Version | undefined {
    const step = this.#steps[direction].pop();
    if (!step) return undefined;
    const next = take(current, step);
    this.#steps[direction === "undo" ? "redo" : "undo"].push(stepBack(current, next));
    return next;
  }
}
