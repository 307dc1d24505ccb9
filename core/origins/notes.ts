// The steps that are kept for their own sake, whether or not their character reaches an output.
import { IntLog } from "./int-log.ts";
import { IntSet } from "./int-set.ts";

const WIDTH = 2;
const NO_KEY = 0;

/** A list of steps in the order of their making. */
export class Notes {
  /** Each step, and its key. */
  private entries = new IntLog();
  /** Rebuilt when first needed, so that snapshots and formats do without it. */
  #keys: IntSet | undefined = undefined;

  get length(): number {
    return this.entries.length / WIDTH;
  }

  clone(): Notes {
    return Object.assign(new Notes(), { entries: this.entries.clone() });
  }

  at(index: number): number {
    return this.entries.at(index * WIDTH);
  }

  add(step: number, key = NO_KEY): void {
    this.entries.push(step);
    this.entries.push(key);
  }

  /** Adds a step unless one with the same key is there. */
  addOnce(step: number, key: number): void {
    if ((this.#keys ??= this.findKeys()).add(key)) this.add(step, key);
  }

  private findKeys(): IntSet {
    const keys = new IntSet();
    for (let at = 1; at < this.entries.length; at += WIDTH) {
      if (this.entries.at(at) !== NO_KEY) keys.add(this.entries.at(at));
    }
    return keys;
  }
}
