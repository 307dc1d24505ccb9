// 32-bit integers in seven bits to a byte, so that small ones of either sign take little room.

const MORE = 0x80;
const LONGEST = 5;

const folded = (value: number): number => ((value << 1) ^ (value >> 31)) >>> 0;

export const varintSize = (value: number): number => Math.ceil((32 - Math.clz32(folded(value) | 1)) / 7);

export class VarintWriter {
  private buffer = new Uint8Array(1024);
  length = 0;

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  write(value: number): void {
    if (this.length + LONGEST > this.buffer.length) {
      const { bytes } = this;
      this.buffer = new Uint8Array(2 * bytes.length);
      this.buffer.set(bytes);
    }
    let rest = folded(value);
    for (; rest >= MORE; rest >>>= 7) this.buffer[this.length++] = rest | MORE;
    this.buffer[this.length++] = rest;
  }
}

export class VarintReader {
  constructor(
    private readonly bytes: Uint8Array,
    private at = 0,
  ) {}

  read(): number {
    let value = 0;
    for (let shift = 0, byte = MORE; byte >= MORE; shift += 7) {
      byte = this.bytes[this.at++];
      value |= (byte & ~MORE) << shift;
    }
    return (value >>> 1) ^ -(value & 1);
  }
}
