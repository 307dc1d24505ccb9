// A growing list of integers that stays off the JavaScript heap, for what is written once for every glyph.

export class IntBuffer {
  length = 0;
  values = new Int32Array(0);

  push(value: number): void {
    if (this.length === this.values.length) this.grow();
    this.values[this.length++] = value;
  }

  /** A view of what it holds now. */
  contents(): Int32Array {
    return this.values.subarray(0, this.length);
  }

  clone(): IntBuffer {
    return Object.assign(new IntBuffer(), { length: this.length, values: this.contents().slice() });
  }

  private grow(): void {
    const { values } = this;
    this.values = new Int32Array(Math.max(1024, 4 * values.length));
    this.values.set(values);
  }
}
