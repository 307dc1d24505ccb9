import {
  lineAt,
  openDocument,
  textRangeOf,
  type TextDocument,
  type TextOffset,
  type UnsavedCharacter,
} from "./document.ts";
import { changeBetween } from "./difference.ts";

/**
 * Gives what `openDocument` would, but reads only the lines around those that differ from an earlier version. In an
 * encoding without shifts, what follows a line end does not depend on what precedes it.
 */
export function reopenDocument(
  old: TextDocument,
  bytes: Uint8Array,
  unsaved: readonly UnsavedCharacter[],
): TextDocument {
  const { encoding, lineStarts, lineEnds } = old;
  if (encoding.shifts || unsaved.length > 0 || old.unsaved.length > 0) return openDocument(bytes, encoding, unsaved);

  const changed = changeBetween(old.bytes, bytes);
  const range = textRangeOf(old, changed.start, changed.end);
  // One more line on each side, as a CR and an LF may have met or parted.
  const firstLine = Math.max(0, lineAt(old, range.start) - 1);
  const nextLine = lineAt(old, range.end) + 2;
  const [from, to] = [lineStarts[firstLine], lineStarts[nextLine] ?? old.text.length];
  const [start, end] = [old.offsets[from], old.offsets[to]];
  const growth = bytes.length - old.bytes.length;
  const part = openDocument(bytes.subarray(start, end + growth), encoding);
  // An odd byte in UTF-16 puts all that follows out of step.
  if (nextLine < lineStarts.length && !part.text.endsWith("\n")) return openDocument(bytes, encoding);

  const textGrowth = part.text.length - (to - from);
  const offsets = new Uint32Array(old.offsets.length + textGrowth);
  offsets.set(old.offsets.subarray(0, from));
  for (let at = 0; at < part.text.length; at++) offsets[from + at] = start + part.offsets[at];
  for (let at = to; at < old.offsets.length; at++) offsets[at + textGrowth] = old.offsets[at] + growth;
  const moved = (starts: readonly TextOffset[], by: number): TextOffset[] =>
    starts.map((at) => (at + by) as TextOffset);
  return {
    ...old,
    bytes,
    offsets,
    text: old.text.slice(0, from) + part.text + old.text.slice(to),
    lineStarts: lineStarts
      .slice(0, firstLine)
      .concat(moved(part.lineStarts, from), moved(lineStarts.slice(nextLine + 1), textGrowth)),
    lineEnds: lineEnds.slice(0, firstLine).concat(part.lineEnds, lineEnds.slice(nextLine)),
    invalidBytes:
      old.invalidBytes + part.invalidBytes - openDocument(old.bytes.subarray(start, end), encoding).invalidBytes,
  };
}
