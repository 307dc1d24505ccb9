/** A set of 32-bit hashes other than 0. A `Set` would make an object of each large one. */
export class IntSet {
  private slots: Int32Array;
  private size = 0;

  constructor(expected: number) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(3 * expected + 256)));
  }

  has(value: number): boolean {
    return this.slots[this.placeFor(value)] === value;
  }

  /** False if it was there. */
  add(value: number): boolean {
    const at = this.placeFor(value);
    if (this.slots[at] === value) return false;
    this.slots[at] = value;
    if (2 * ++this.size > this.slots.length) this.grow();
    return true;
  }

  private placeFor(value: number): number {
    const { slots } = this;
    let at = value & (slots.length - 1);
    while (slots[at] !== 0 && slots[at] !== value) at = (at + 1) & (slots.length - 1);
    return at;
  }

  private grow(): void {
    const crowded = this.slots;
    this.slots = new Int32Array(4 * crowded.length);
    this.size = 0;
    for (const value of crowded) if (value !== 0) this.add(value);
  }
}
