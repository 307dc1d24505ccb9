// Where two versions of a file differ. Every key compares a whole document, so this goes four bytes at a time.

/** `[start, end)` of the first sequence became `[start, newEnd)` of the second. */
export interface Difference {
  readonly start: number;
  readonly end: number;
  readonly newEnd: number;
}

const WORD = 4;

const wordsOf = ({ buffer, byteOffset, length }: Uint8Array): DataView => new DataView(buffer, byteOffset, length);

export function commonPrefix(a: Uint8Array, b: Uint8Array): number {
  if (a === b) return a.length;
  const most = Math.min(a.length, b.length);
  const [first, second] = [wordsOf(a), wordsOf(b)];
  let length = 0;
  while (length + WORD <= most && first.getInt32(length, true) === second.getInt32(length, true)) length += WORD;
  while (length < most && a[length] === b[length]) length++;
  return length;
}

function commonSuffix(a: Uint8Array, b: Uint8Array): number {
  const [first, second] = [wordsOf(a), wordsOf(b)];
  const shift = b.length - a.length;
  const least = Math.max(0, -shift);
  let at = a.length;
  while (at - WORD >= least && first.getInt32(at - WORD, true) === second.getInt32(at - WORD + shift, true)) at -= WORD;
  while (at > least && a[at - 1] === b[at - 1 + shift]) at--;
  return a.length - at;
}

export const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && commonPrefix(a, b) === a.length;

/** The one stretch that covers all that differs. */
export function difference(before: Uint8Array, after: Uint8Array): Difference {
  const start = commonPrefix(before, after);
  const tail = commonSuffix(before.subarray(start), after.subarray(start));
  return { start, end: before.length - tail, newEnd: after.length - tail };
}
