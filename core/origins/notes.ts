// The steps that are kept for their own sake, whether or not their character reaches an output.
import { IntLog } from "./int-log.ts";
import { IntSet } from "./int-set.ts";

const WIDTH = 3;
const KINDS = 256;
const NO_KEY = 0;

/** Stands for the first `length` notes of a list and of all its clones. */
interface Beginning {
  readonly length: number;
}

/** Shared by a list and all its clones, since one run after another goes on from the same checkpoint as someone types. */
interface KeyCache {
  latest?: { readonly beginning: Beginning; readonly keys: IntSet };
}

/** A list of steps in the order of their making. */
export class Notes {
  /** Each step, its key, and its kind, which is slower to get from the step. */
  private entries = new IntLog();
  #beginning: Beginning = { length: 0 };
  #cache: KeyCache = {};
  /** Of the notes that it began with, and of its own. Made when first needed: snapshots and formats do without. */
  #keys: { readonly older: IntSet; readonly own: IntSet } | undefined = undefined;

  get length(): number {
    return this.entries.length / WIDTH;
  }

  clone(): Notes {
    if (this.#beginning.length !== this.length) this.#beginning = { length: this.length };
    const copy = new Notes();
    copy.entries = this.entries.clone();
    copy.#beginning = this.#beginning;
    copy.#cache = this.#cache;
    return copy;
  }

  at(index: number): number {
    return this.entries.at(index * WIDTH);
  }

  /** The steps of these kinds. */
  of(...kinds: number[]): number[] {
    const { entries } = this;
    const isWanted = new Uint8Array(KINDS);
    for (const kind of kinds) isWanted[kind] = 1;
    const steps: number[] = [];
    for (let at = 0; at < entries.length; at += WIDTH) if (isWanted[entries.at(at + 2)]) steps.push(entries.at(at));
    return steps;
  }

  /** For each kind, its steps after the first `skipped` notes. */
  byKind(skipped = 0): number[][] {
    const { entries } = this;
    const steps: number[][] = [];
    for (let at = skipped * WIDTH; at < entries.length; at += WIDTH)
      (steps[entries.at(at + 2)] ??= []).push(entries.at(at));
    return steps;
  }

  add(step: number, kind: number, key = NO_KEY): void {
    this.entries.push(step);
    this.entries.push(key);
    this.entries.push(kind);
  }

  /** Adds a step unless one with the same key is there. */
  addOnce(step: number, kind: number, key: number): void {
    const { older, own } = (this.#keys ??= { older: this.olderKeys(), own: new IntSet(0) });
    if (!older.has(key) && own.add(key)) this.add(step, kind, key);
  }

  private olderKeys(): IntSet {
    const [cache, beginning] = [this.#cache, this.#beginning];
    if (cache.latest?.beginning !== beginning) cache.latest = { beginning, keys: this.findKeys() };
    return cache.latest.keys;
  }

  private findKeys(): IntSet {
    const keys = new IntSet(this.length);
    for (let at = 1; at < this.entries.length; at += WIDTH) {
      if (this.entries.at(at) !== NO_KEY) keys.add(this.entries.at(at));
    }
    return keys;
  }
}
