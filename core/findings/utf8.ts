// Finds the UTF-8 characters of several bytes in a file or an output, and the bytes that belong to none.

import { isContinuation, validLength } from "../bytes/utf8.ts";

export type Bytes = ArrayLike<number>;

/** The length of the well-formed character of several bytes that starts here, or 0. */
export function wideLength(bytes: Bytes, at: number): number {
  const length = validLength(bytes, at);
  return length > 1 ? length : 0;
}

/** The start of the character of several bytes that this byte is part of, or -1. */
export function wideStart(bytes: Bytes, at: number): number {
  let start = at;
  while (start > at - 3 && isContinuation(bytes[start])) start--;
  return start + wideLength(bytes, start) > at ? start : -1;
}

export const isWideCharacter = (bytes: Bytes): boolean => bytes.length > 1 && wideLength(bytes, 0) === bytes.length;

/** Reads UTF-8, with U+FFFD for what is none. A byte order mark stays. */
export function textOf(bytes: Bytes): string {
  // Making a decoder costs more than all else that is done with a typical letter.
  if (bytes.length === 2 && isWideCharacter(bytes))
    return String.fromCharCode(((bytes[0] & 0x1f) << 6) | (bytes[1] & 0x3f));
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(bytes));
}

export const utf8Of = (text: string): Uint8Array => new TextEncoder().encode(text);

/** What one pass over a file or an output finds. The lists hold offsets. */
export interface Survey {
  readonly invalid: number[];
  /** The valid characters of several bytes. */
  readonly wide: number[];
  /** Those that may be invisible or combining. */
  readonly unusual: number[];
  /** Most of its bytes above 127 are not UTF-8, so the rest are only by chance. */
  readonly legacy: boolean;
}

/** Takes the bytes of a character as one number. */
function isUnusual(code: number): boolean {
  if (code < 0x10000) return code === 0xc2a0 || code === 0xc2ad || code >> 9 === 0xcc >> 1;
  if (code < 0xe30000) return code >= 0xe28080 && code < 0xe28400 && (code < 0xe28090 || code >= 0xe280a8);
  return code === 0xe38080 || code === 0xe38299 || code === 0xe3829a || code === 0xefbbbf || code >> 8 === 0xefb8;
}

export function survey(bytes: Uint8Array): Survey {
  const [invalid, wide, unusual]: number[][] = [[], [], []];
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    // Most are of two bytes, which need no further look.
    const length = bytes[at] >= 0xc2 && bytes[at] < 0xe0 && isContinuation(bytes[at + 1]) ? 2 : wideLength(bytes, at);
    (length === 0 ? invalid : wide).push(at);
    if (length === 0) continue;
    const pair = (bytes[at] << 8) | bytes[at + 1];
    if (isUnusual(length === 2 ? pair : (pair << 8) | bytes[at + 2])) unusual.push(at);
    at += length - 1;
  }
  return { invalid, wide, unusual, legacy: invalid.length > wide.length };
}
