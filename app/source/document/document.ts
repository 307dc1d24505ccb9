import { scanCharacters, type Encoding } from "../../../core/internal-api.ts";
import { isLowSurrogate } from "./difference.ts";
import { RAW_BYTE_BASE, rawByteOf } from "./marks.ts";

/** Counts UTF-16 units of a document's text, as the editor does. Offsets in bytes are plain numbers. */
export type TextOffset = number & { readonly unit: "UTF-16" };

export interface TextRange {
  readonly start: TextOffset;
  readonly end: TextOffset;
}

export type LineEnd = "LF" | "CRLF" | "CR";
export const LINE_END_TEXT: Readonly<Record<LineEnd, string>> = { LF: "\n", CRLF: "\r\n", CR: "\r" };

/** A typed character that the encoding lacks. It is kept in the text, before the byte at `offset`, but has no bytes. */
export interface UnsavedCharacter {
  readonly offset: number;
  readonly character: string;
}

/** Bytes and an encoding, with the text that the editor shows for them. The bytes are the truth. */
export interface TextDocument {
  readonly bytes: Uint8Array;
  readonly encoding: Encoding;
  /** Every line end is `\n` here, and every invalid byte a private-use character. */
  readonly text: string;
  /** For each unit of the text and for its end, where its bytes start. Shift sequences go with what follows. */
  readonly offsets: Uint32Array;
  readonly lineStarts: readonly TextOffset[];
  /** Of every line but the last. */
  readonly lineEnds: readonly LineEnd[];
  /** Each shift sequence's end, and the state that it enters. */
  readonly shifts: readonly { readonly end: number; readonly state: number }[];
  readonly unsaved: readonly (UnsavedCharacter & { readonly at: TextOffset })[];
  readonly invalidBytes: number;
}

export function openDocument(
  bytes: Uint8Array,
  encoding: Encoding,
  typed: readonly UnsavedCharacter[] = [],
): TextDocument {
  const units = new Uint16Array(bytes.length + 2 * typed.length);
  const offsets = new Uint32Array(units.length + 1);
  const lineStarts = [0 as TextOffset];
  const lineEnds: LineEnd[] = [];
  const shifts: TextDocument["shifts"][number][] = [];
  const unsaved: TextDocument["unsaved"][number][] = [];
  let length = 0;
  let invalidBytes = 0;
  let covered = 0;
  let returnEnd = -1;

  const add = (codePoint: number, end: number): void => {
    if (codePoint > 0xffff) {
      add(0xd7c0 + (codePoint >> 10), covered);
      codePoint = 0xdc00 + (codePoint & 0x3ff);
    }
    offsets[length] = covered;
    units[length++] = codePoint;
    covered = end;
  };
  const addUnsaved = (upTo: number): void => {
    while (unsaved.length < typed.length && typed[unsaved.length].offset <= upTo) {
      const { character } = typed[unsaved.length];
      unsaved.push({ character, offset: covered, at: length as TextOffset });
      add(character.codePointAt(0)!, covered);
    }
  };
  const onCharacter = (codePoint: number, start: number, end: number): void => {
    if (codePoint === 0x0a && start === returnEnd) {
      lineEnds[lineEnds.length - 1] = "CRLF";
      covered = end;
      return;
    }
    if (unsaved.length < typed.length) addUnsaved(start);
    if (codePoint === 0x0a || codePoint === 0x0d) {
      add(0x0a, end);
      lineStarts.push(length as TextOffset);
      lineEnds.push(codePoint === 0x0a ? "LF" : "CR");
      if (codePoint === 0x0d) returnEnd = end;
    } else if (codePoint < 0 || rawByteOf(codePoint) !== undefined) {
      // A real character among the stand-ins is shown as its bytes too, which keeps them unambiguous.
      for (let offset = start; offset < end; offset++) add(RAW_BYTE_BASE + bytes[offset], offset + 1);
      if (codePoint < 0) invalidBytes++;
    } else add(codePoint, end);
  };
  scanCharacters(encoding, bytes, onCharacter, (state, start, end) => {
    shifts.push({ end, state });
    // The stream's opening sequence belongs to no character, so no edit removes it.
    if (start === 0 && state === 0 && end === encoding.shifts?.init.length) covered = end;
  });
  addUnsaved(Infinity);
  offsets[length] = covered;

  const text = new TextDecoder("utf-16le", { ignoreBOM: true }).decode(units.subarray(0, length));
  return {
    bytes,
    encoding,
    text,
    offsets: offsets.subarray(0, length + 1),
    lineStarts,
    lineEnds,
    shifts,
    unsaved,
    invalidBytes,
  };
}

/** The index of the last value that is at most `limit`, or -1. */
export function lastAtMost(length: number, valueAt: (index: number) => number, limit: number): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >> 1;
    if (valueAt(middle) <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** From 0. */
export function lineAt({ lineStarts }: TextDocument, at: TextOffset): number {
  return lastAtMost(lineStarts.length, (line) => lineStarts[line], at);
}

/** Without its line end. */
export function lineRange({ lineStarts, text }: TextDocument, line: number): TextRange {
  return { start: lineStarts[line], end: ((lineStarts[line + 1] ?? text.length + 1) - 1) as TextOffset };
}

/** The whole character there; empty at the end of the text. */
export function characterRange({ text }: TextDocument, at: TextOffset): TextRange {
  const start = isLowSurrogate(text, at) ? at - 1 : at;
  const end = Math.min(text.length, start + (isLowSurrogate(text, start + 1) ? 2 : 1));
  return { start: start as TextOffset, end: end as TextOffset };
}

/** Where the bytes of the character there start, past any shift sequence. */
export function byteOffsetOf(document: TextDocument, at: TextOffset): number {
  const { offsets, shifts } = document;
  const { start, end } = characterRange(document, at);
  const shift = shifts[lastAtMost(shifts.length, (index) => shifts[index].end, offsets[end] - 1)];
  return Math.max(offsets[start], shift?.end ?? 0);
}

/** The characters that these bytes touch. */
export function textRangeOf(document: TextDocument, start: number, end: number): TextRange {
  const { offsets } = document;
  const holding = (byte: number): TextRange =>
    characterRange(
      document,
      Math.max(
        0,
        lastAtMost(offsets.length, (index) => offsets[index], byte),
      ) as TextOffset,
    );
  const first = holding(start).start;
  return { start: first, end: end > start ? holding(end - 1).end : first };
}

export function countLineEnds({ lineEnds }: TextDocument): [LineEnd, number][] {
  const counts = { LF: 0, CRLF: 0, CR: 0 };
  for (const lineEnd of lineEnds) counts[lineEnd]++;
  return (Object.entries(counts) as [LineEnd, number][]).filter(([, count]) => count > 0).sort((a, b) => b[1] - a[1]);
}
