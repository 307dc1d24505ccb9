import { difference, type Difference } from "../../../core/internal-api.ts";

const known = new WeakMap<Uint8Array, WeakMap<Uint8Array, Difference>>();

/** Spares `changeBetween` the search through a whole file, where an edit knows what it has changed. */
export function noteChange(before: Uint8Array, after: Uint8Array, change: Difference): Difference {
  const changes = known.get(before) ?? new WeakMap<Uint8Array, Difference>();
  known.set(before, changes.set(after, change));
  return change;
}

/** For two versions of a file, which the history, the marks and the findings all compare after each key. */
export function changeBetween(before: Uint8Array, after: Uint8Array): Difference {
  return known.get(before)?.get(after) ?? noteChange(before, after, difference(before, after));
}

/** Where a stretch of the first sequence stands in the second. Undefined for one that the change touches. */
export function movedOver<Span extends { readonly start: number; readonly end: number }>(
  { start, end, newEnd }: Difference,
  span: Span,
): Span | undefined {
  if (span.end <= start) return span;
  const shift = newEnd - end;
  return span.start < end ? undefined : { ...span, start: span.start + shift, end: span.end + shift };
}

export function isLowSurrogate(text: string, index: number): boolean {
  return (text.charCodeAt(index) & 0xfc00) === 0xdc00;
}

/** The one stretch that covers all that differs, without splitting a surrogate pair. */
export function textDifference(before: string, after: string): Difference {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  let [end, newEnd] = [before.length, after.length];
  while (end > start && newEnd > start && before.charCodeAt(end - 1) === after.charCodeAt(newEnd - 1)) {
    end--;
    newEnd--;
  }
  const back = start > 0 && (isLowSurrogate(before, start) || isLowSurrogate(after, start)) ? 1 : 0;
  const on = isLowSurrogate(before, end) ? 1 : 0;
  return { start: start - back, end: end + on, newEnd: newEnd + on };
}
