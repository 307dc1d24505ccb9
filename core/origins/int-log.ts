const CHUNK_BITS = 12;
const CHUNK_SIZE = 1 << CHUNK_BITS;
const CHUNK_MASK = CHUNK_SIZE - 1;

/** An append-only list of integers whose clones share what has been written, so that a snapshot copies nothing. */
export class IntLog {
  length = 0;
  private chunks: Int32Array[] = [];
  private tail: Int32Array = new Int32Array(0);
  /** The end of the room that this log may write to in place. A clone starts with none. */
  private ownedUpTo = 0;

  push(value: number): void {
    if (this.length === this.ownedUpTo) this.takeChunk();
    this.tail[this.length++ & CHUNK_MASK] = value;
  }

  at(index: number): number {
    return this.chunks[index >> CHUNK_BITS][index & CHUNK_MASK];
  }

  clone(): IntLog {
    const copy = new IntLog();
    copy.chunks = this.chunks.slice();
    copy.length = copy.ownedUpTo = this.length;
    return copy;
  }

  private takeChunk(): void {
    const index = this.length >> CHUNK_BITS;
    this.tail = index < this.chunks.length ? this.chunks[index].slice() : new Int32Array(CHUNK_SIZE);
    this.chunks[index] = this.tail;
    this.ownedUpTo = (index + 1) * CHUNK_SIZE;
  }
}
