// Reads big-endian numbers one after another.

import { binaryText } from "./binary-text.ts";

/** Throws a `RangeError` at the end of the bytes. */
export class ByteReader {
  constructor(
    private readonly bytes: Uint8Array,
    public at = 0,
  ) {}

  get done(): boolean {
    return this.at >= this.bytes.length;
  }

  take(length: number): Uint8Array {
    if (length < 0 || this.at + length > this.bytes.length) throw new RangeError("The file ends too soon.");
    return this.bytes.subarray(this.at, (this.at += length));
  }

  text(length: number): string {
    return binaryText(this.take(length));
  }

  unsigned(length = 1): number {
    if (this.at + length > this.bytes.length) throw new RangeError("The file ends too soon.");
    let value = 0;
    for (let left = length; left > 0; left--) value = value * 256 + this.bytes[this.at++];
    return value;
  }

  signed(length = 1): number {
    const unused = 32 - 8 * length;
    return (this.unsigned(length) << unused) >> unused;
  }
}
