/** A set of 32-bit integers other than 0, which makes no garbage as a `Set` does of the large ones. They are hashes already. */
export class IntSet {
  private slots = new Int32Array(1024);
  private size = 0;

  /** False if it was there. */
  add(value: number): boolean {
    const { slots } = this;
    let at = value & (slots.length - 1);
    for (; slots[at] !== 0; at = (at + 1) & (slots.length - 1)) if (slots[at] === value) return false;
    slots[at] = value;
    if (2 * ++this.size > slots.length) this.grow();
    return true;
  }

  private grow(): void {
    const crowded = this.slots;
    this.slots = new Int32Array(4 * crowded.length);
    this.size = 0;
    for (const value of crowded) if (value !== 0) this.add(value);
  }
}
