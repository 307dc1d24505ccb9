import { deflateSync, inflateSync } from "fflate";

/** Of raw deflate streams. */
export interface Compressor {
  deflate(bytes: Uint8Array): Uint8Array;
  inflate(packed: Uint8Array, size: number): Uint8Array;
}

/** Bytes that stay compressed until someone wants them. */
export class Deflated {
  /** A host that has a quicker one may put it here. */
  static compressor: Compressor = {
    // Left to itself, fflate takes megabytes for its hash table whatever the input.
    deflate: (bytes) => deflateSync(bytes, { level: 6, mem: 4 }),
    inflate: (packed, size) => inflateSync(packed, { out: new Uint8Array(size) }),
  };

  constructor(
    readonly packed: Uint8Array,
    readonly size: number,
  ) {}

  static of(bytes: Uint8Array): Deflated {
    return new Deflated(Deflated.compressor.deflate(bytes), bytes.length);
  }

  inflate(): Uint8Array {
    return Deflated.compressor.inflate(this.packed, this.size);
  }
}
