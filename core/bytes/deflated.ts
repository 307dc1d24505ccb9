import { deflateSync, inflateSync } from "fflate";

/** Bytes that stay compressed until someone wants them. */
export class Deflated {
  constructor(
    readonly packed: Uint8Array,
    readonly size: number,
  ) {}

  static of(bytes: Uint8Array): Deflated {
    // Left to itself, fflate takes megabytes for its hash table whatever the input.
    return new Deflated(deflateSync(bytes, { level: 6, mem: 4 }), bytes.length);
  }

  inflate(): Uint8Array {
    return inflateSync(this.packed, { out: new Uint8Array(this.size) });
  }
}
