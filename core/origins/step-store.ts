// Stores the steps of origins, and frees those that nothing refers to.
//
// A step keeps its number for good and no number is used twice, so no token has to be rewritten when steps are freed, and
// a step only ever points to older ones. Freeing replaces a block by a smaller one, which leaves snapshots undisturbed.

const BLOCK_BITS = 10;
const BLOCK_STEPS = 1 << BLOCK_BITS;
const INDEX_MASK = BLOCK_STEPS - 1;
const INDEX_SHIFT = 20;
const FIRST_LIST_ROOM = 4 * BLOCK_STEPS;

export const enum Field {
  /** The step's index in its block, above 20 bits that hold the caller's tag. */
  Head,
  Parent,
  Code,
  Detail,
  Cause,
  Width,
}

/** A bit of the head: the code is the length of a list, and the detail where it starts in the block's `lists`. */
const LISTED = 1 << 19;
const FULL_SIZE = BLOCK_STEPS * Field.Width;

interface Block {
  /** In the order of their indexes. */
  readonly rows: Int32Array;
  readonly lists: Int32Array;
}

const NO_WORDS = new Int32Array(0);
const EMPTY: Block = { rows: NO_WORDS, lists: NO_WORDS };

/** Where the step of this index is in `rows`, or -1 if it has been freed. */
function rowOf({ rows }: Block, index: number): number {
  if (rows.length === FULL_SIZE) return index * Field.Width;
  for (let low = 0, high = rows.length / Field.Width - 1; low <= high;) {
    const middle = (low + high) >> 1;
    const found = rows[middle * Field.Width] >> INDEX_SHIFT;
    if (found === index) return middle * Field.Width;
    if (found < index) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

function withOnly(block: Block, isKept: Uint8Array): Block {
  const { rows, lists } = block;
  let [rowWords, listWords] = [0, 0];
  for (let from = 0; from < rows.length; from += Field.Width) {
    if (isKept[rows[from] >> INDEX_SHIFT] === 0) continue;
    rowWords += Field.Width;
    if (rows[from] & LISTED) listWords += rows[from + Field.Code];
  }
  if (rowWords === rows.length) return block;
  if (rowWords === 0) return EMPTY;
  const kept = { rows: new Int32Array(rowWords), lists: listWords === 0 ? NO_WORDS : new Int32Array(listWords) };
  for (let from = 0, to = 0, listEnd = 0; to < rowWords; from += Field.Width) {
    if (isKept[rows[from] >> INDEX_SHIFT] === 0) continue;
    for (let field = 0; field < Field.Width; field++) kept.rows[to + field] = rows[from + field];
    if (rows[from] & LISTED) {
      const start = rows[from + Field.Detail];
      kept.rows[to + Field.Detail] = listEnd;
      for (let at = 0; at < rows[from + Field.Code]; at++) kept.lists[listEnd++] = lists[start + at];
    }
    to += Field.Width;
  }
  return kept;
}

const wordsIn = ({ rows, lists }: Block): number => rows.length + lists.length;

/** Steps are numbered -1, -2, and so on. */
export class StepStore {
  /** How many steps there have been. */
  count = 0;
  /** How many integers it holds now. */
  size = 0;
  private blocks: Block[] = [];
  private tail = EMPTY;
  private listEnd = 0;
  /** The end of the room that this store may write to in place. A clone starts with none. */
  private ownedUpTo = 0;
  /** Where the last step that took a search lies, since its other fields are asked for next. */
  #sought = 0;
  #soughtRow = 0;

  clone(): StepStore {
    return Object.assign(new StepStore(), this, { blocks: this.blocks.slice(), ownedUpTo: this.count });
  }

  /** `tag` has up to 19 bits. */
  add(tag: number, parent: number, code: number, detail: number, cause: number): number {
    if (this.count === this.ownedUpTo) this.takeBlock();
    const { rows } = this.tail;
    const index = this.count & INDEX_MASK;
    const row = index * Field.Width;
    rows[row] = (index << INDEX_SHIFT) | tag;
    rows[row + Field.Parent] = parent;
    rows[row + Field.Code] = code;
    rows[row + Field.Detail] = detail;
    rows[row + Field.Cause] = cause;
    return -++this.count;
  }

  addList(tag: number, parent: number, list: readonly number[], from = 0, to = list.length): number {
    if (this.count === this.ownedUpTo) this.takeBlock();
    const start = this.listEnd;
    this.listEnd += to - from;
    if (this.listEnd > this.tail.lists.length) this.growLists();
    const { lists } = this.tail;
    for (let at = from; at < to; at++) lists[start + at - from] = list[at];
    return this.add(tag | LISTED, parent, to - from, start, 0);
  }

  /** Every field of a freed step is 0. */
  field(step: number, field: Field): number {
    const { rows } = this.blocks[~step >> BLOCK_BITS];
    if (rows.length === FULL_SIZE) return rows[(~step & INDEX_MASK) * Field.Width + field];
    if (step !== this.#sought) this.seek(step);
    return this.#soughtRow < 0 ? 0 : rows[this.#soughtRow + field];
  }

  listed(step: number, index: number): number {
    return this.blocks[~step >> BLOCK_BITS].lists[this.field(step, Field.Detail) + index];
  }

  /** Fills up the last block, so that its steps can be freed too. */
  seal(): void {
    while (this.count & INDEX_MASK) this.add(0, 0, 0, 0, 0);
  }

  /**
   * Frees the steps after the first `spared` that cannot be reached from what `findRoots` names. It may name any number:
   * one that is no step is passed over, and one that is a step by chance only keeps that step.
   */
  collect(spared: number, findRoots: (keep: (origin: number) => void) => void): void {
    const { blocks } = this;
    const first = spared >> BLOCK_BITS;
    const marks = this.mark(spared, findRoots);
    (marks[0] ??= new Uint8Array(BLOCK_STEPS)).fill(1, 0, spared & INDEX_MASK);
    for (let number = first; number < this.count >> BLOCK_BITS; number++) {
      const isKept = marks[number - first];
      this.size -= wordsIn(blocks[number]);
      blocks[number] = isKept ? withOnly(blocks[number], isKept) : EMPTY;
      this.size += wordsIn(blocks[number]);
    }
    this.#sought = 0;
  }

  private seek(step: number): void {
    this.#sought = step;
    this.#soughtRow = rowOf(this.blocks[~step >> BLOCK_BITS], ~step & INDEX_MASK);
  }

  /** For each block from that of `spared` on, a flag for each step that can be reached. */
  private mark(spared: number, findRoots: (keep: (origin: number) => void) => void): (Uint8Array | undefined)[] {
    const { blocks, count } = this;
    const first = spared >> BLOCK_BITS;
    const marks = new Array<Uint8Array | undefined>(blocks.length - first + 1).fill(undefined);
    const waiting: number[] = [];
    const keep = (origin: number): void => {
      if (origin >= -spared || origin < -count) return;
      const flags = (marks[(~origin >> BLOCK_BITS) - first] ??= new Uint8Array(BLOCK_STEPS));
      if (flags[~origin & INDEX_MASK] === 0) waiting.push(origin);
      flags[~origin & INDEX_MASK] = 1;
    };
    findRoots(keep);
    for (let step = waiting.pop(); step !== undefined; step = waiting.pop()) {
      const block = blocks[~step >> BLOCK_BITS];
      const { rows, lists } = block;
      const row = rowOf(block, ~step & INDEX_MASK);
      if (row < 0) continue;
      const detail = rows[row + Field.Detail];
      keep(rows[row + Field.Parent]);
      keep(rows[row + Field.Cause]);
      if (rows[row] & LISTED) for (let at = 0; at < rows[row + Field.Code]; at++) keep(lists[detail + at]);
      else keep(detail);
    }
    return marks;
  }

  private takeBlock(): void {
    const number = this.count >> BLOCK_BITS;
    const shared = this.blocks[number] as Block | undefined;
    if (shared) this.tail = { rows: shared.rows.slice(), lists: shared.lists.slice() };
    else this.tail = { rows: new Int32Array(FULL_SIZE), lists: NO_WORDS };
    if (!shared) this.listEnd = 0;
    this.size += shared ? 0 : FULL_SIZE;
    this.blocks[number] = this.tail;
    this.ownedUpTo = (number + 1) * BLOCK_STEPS;
  }

  /** The block is replaced and not changed, so that a clone's `size` stays true. */
  private growLists(): void {
    const { rows, lists } = this.tail;
    this.tail = { rows, lists: new Int32Array(Math.max(FIRST_LIST_ROOM, 2 * this.listEnd)) };
    this.tail.lists.set(lists);
    this.size += this.tail.lists.length - lists.length;
    this.blocks[this.blocks.length - 1] = this.tail;
  }
}
