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

/** Numbers the control sequences. Hashed by hand, so that a lookup makes no string. */
export class Names {
  /** One 16-bit unit for each character of a name. */
  texts: string[] = [];
  /** Units in all names, for the memory limit. */
  size = 0;
  private next: number[] = [];
  private buckets: Int32Array = new Int32Array(0);
  /** A clone has the same arrays, until either has something to change. */
  #isShared = false;

  static initial(): Names {
    const names = new Names();
    names.buckets = new Int32Array(FIRST_BUCKETS);
    names.addHidden("");
    for (let code = 0; code < 512; code++) names.addHidden(String.fromCharCode(code & 0xff));
    for (const text of ["", ...FROZEN_NAMES.split(" ")]) names.addHidden(text);
    names.intern(stringToUnits("par"));
    return names;
  }

  clone(): Names {
    const copy = Object.assign(new Names(), this);
    copy.#isShared = this.#isShared = true;
    return copy;
  }

  rename(cs: number, text: string): void {
    if (this.texts[cs] === text) return;
    this.takeArrays();
    this.texts[cs] = text;
  }

  /** Adds a control sequence that no name leads to. */
  addHidden(text: string): number {
    this.takeArrays();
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

  private takeArrays(): void {
    if (!this.#isShared) return;
    this.texts = this.texts.slice();
    this.next = this.next.slice();
    this.buckets = this.buckets.slice();
    this.#isShared = false;
  }

  private link(cs: number, hash: number): void {
    const bucket = hash & (this.buckets.length - 1);
    this.next[cs] = this.buckets[bucket];
    this.buckets[bucket] = cs;
  }

  private spread(): void {
    const crowded = this.buckets;
    this.buckets = new Int32Array(8 * crowded.length);
    for (let cs of crowded) {
      while (cs !== Cs.None) {
        const following = this.next[cs];
        const units = stringToUnits(this.texts[cs]);
        this.link(cs, hashOf(units, 0, units.length));
        cs = following;
      }
    }
  }
}
