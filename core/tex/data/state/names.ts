// The names of control sequences: TeX's hash table and string pool in one. TeX: The Program, §38–53, 256–261.
import { Cs } from "../tokens.ts";

const FIRST_BUCKETS = 1 << 12;

const FROZEN = -1;

const FROZEN_NAMES = "inaccessible cr endgroup right fi endtemplate endtemplate relax endwrite notexpanded: nullfont";

export function unitsToString(units: ArrayLike<number>, start = 0, end = units.length): string {
  let text = "";
  for (let at = start; at < end; at++) text += String.fromCharCode(units[at]);
  return text;
}

export function stringToUnits(text: string): number[] {
  return Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
}

function hashOf(units: ArrayLike<number>, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ units[at], 0x01000193);
  return hash ^ (hash >>> 15);
}

/** The first `count` names of arrays to which their owner goes on adding. */
export interface SavedNames {
  readonly count: number;
  readonly size: number;
  readonly texts: readonly string[];
  readonly next: readonly number[];
  readonly buckets: Int32Array;
}

/** Numbers the control sequences. Hashed by hand, so that a lookup makes no string. */
export class Names {
  /** One 16-bit unit for each character of a name. */
  texts: string[] = [];
  /** Units in all names, for the memory limit. */
  size = 0;
  /** Each chain goes from the newest name to the oldest. */
  private next: number[] = [];
  private buckets: Int32Array = new Int32Array(0);
  /** How many of `texts` a snapshot relies on. */
  #savedCount = 0;

  static initial(): Names {
    const names = new Names();
    names.buckets = new Int32Array(FIRST_BUCKETS);
    names.addHidden("");
    for (let code = 0; code < 512; code++) names.addHidden(String.fromCharCode(code & 0xff));
    for (const text of ["", ...FROZEN_NAMES.split(" ")]) names.addHidden(text);
    names.intern(stringToUnits("par"));
    return names;
  }

  static restore({ count, size, texts, next, buckets }: SavedNames): Names {
    const names = new Names();
    names.size = size;
    names.texts = texts.slice(0, count);
    names.next = next.slice(0, count);
    names.buckets = buckets.slice();
    for (let bucket = 0; next.length > count && bucket < buckets.length; bucket++) {
      while (names.buckets[bucket] >= count) names.buckets[bucket] = next[names.buckets[bucket]];
    }
    return names;
  }

  save(): SavedNames {
    const { size, texts, next, buckets } = this;
    return { count: (this.#savedCount = texts.length), size, texts, next, buckets };
  }

  rename(cs: number, text: string): void {
    if (this.texts[cs] === text) return;
    if (cs < this.#savedCount) [this.texts, this.#savedCount] = [this.texts.slice(), 0];
    this.texts[cs] = text;
  }

  /** Adds a control sequence that no name leads to. */
  addHidden(text: string): number {
    this.next.push(Cs.None);
    this.size += text.length;
    return this.texts.push(text) - 1;
  }

  /** Adds a hidden control sequence that cannot be redefined, such as the identifier of a font. */
  addFrozen(text = ""): number {
    const cs = this.addHidden(text);
    this.next[cs] = FROZEN;
    return cs;
  }

  isFrozen(cs: number): boolean {
    return this.next[cs] === FROZEN;
  }

  find(units: ArrayLike<number>, start = 0, end = units.length): number {
    const length = end - start;
    if (length === 0) return Cs.Empty;
    if (length === 1 && units[start] < 256) return Cs.FirstSingle + units[start];
    const { buckets } = this;
    for (let cs = buckets[hashOf(units, start, end) & (buckets.length - 1)]; cs !== Cs.None; cs = this.next[cs]) {
      const text = this.texts[cs];
      if (text.length !== length) continue;
      let same = 0;
      while (same < length && text.charCodeAt(same) === units[start + same]) same++;
      if (same === length) return cs;
    }
    return Cs.None;
  }

  intern(units: ArrayLike<number>, start = 0, end = units.length): number {
    const known = this.find(units, start, end);
    if (known !== Cs.None) return known;
    const cs = this.addHidden(unitsToString(units, start, end));
    if (cs > 2 * this.buckets.length) this.spread();
    this.link(cs, hashOf(units, start, end));
    return cs;
  }

  private link(cs: number, hash: number): void {
    const bucket = hash & (this.buckets.length - 1);
    this.next[cs] = this.buckets[bucket];
    this.buckets[bucket] = cs;
  }

  private spread(): void {
    const linked: number[] = [];
    for (let cs of this.buckets) for (; cs !== Cs.None; cs = this.next[cs]) linked.push(cs);
    this.buckets = new Int32Array(8 * this.buckets.length);
    this.next = this.next.slice();
    for (const cs of Int32Array.from(linked).sort()) {
      const units = stringToUnits(this.texts[cs]);
      this.link(cs, hashOf(units, 0, units.length));
    }
  }
}
