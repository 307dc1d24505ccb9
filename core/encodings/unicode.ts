import { announcedLength, isContinuation } from "../bytes/utf8.ts";
import { INCOMPLETE, REPLACEMENT_CHARACTER, type Encoding, type Reading, type Writing } from "./encoding.ts";

const isSurrogate = (codePoint: number): boolean => codePoint >= 0xd800 && codePoint <= 0xdfff;
const isLowSurrogate = (unit: number): boolean => unit >= 0xdc00 && unit <= 0xdfff;
const joinSurrogates = (high: number, low: number): number => 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00);

/** The smallest code point that needs a sequence of that length. */
const SMALLEST = [0, 0, 0x80, 0x800, 0x10000];

/** Reads by bit pattern alone, so surrogates come back as characters. */
function readSequence(source: Uint8Array, offset: number, last: boolean): Reading {
  const lead = source[offset];
  if (lead < 0x80) return { kind: "character", length: 1, codePoint: lead };
  // As in Tcl, a stray byte stands for the Latin-1 character of its value.
  const stray = { kind: "invalid", length: 1, substitute: lead } as const;
  // C0 starts no character, but it may start the NUL below.
  const length = lead === 0xc0 ? 2 : announcedLength(lead);
  if (length === 1) return stray;
  let codePoint = lead & (0x7f >> length);
  for (let index = 1; index < length; index++) {
    if (offset + index >= source.length) return last ? stray : INCOMPLETE;
    const byte = source[offset + index];
    if (!isContinuation(byte)) return stray;
    codePoint = (codePoint << 6) | (byte & 0x3f);
  }
  // Tcl and Java spell NUL as C0 80.
  if (length === 2 && codePoint === 0) return { kind: "invalid", length, substitute: 0 };
  return codePoint < SMALLEST[length] || codePoint > 0x10ffff ? stray : { kind: "character", length, codePoint };
}

function readUtf8(source: Uint8Array, offset: number, _state: number, last: boolean): Reading {
  const first = readSequence(source, offset, last);
  if (first.kind !== "character" || !isSurrogate(first.codePoint)) return first;
  const lone = { kind: "invalid", length: 3, substitute: REPLACEMENT_CHARACTER } as const;
  if (isLowSurrogate(first.codePoint)) return lone;
  // CESU-8 spells a character beyond U+FFFF as two surrogates.
  const second = offset + 3 < source.length ? readSequence(source, offset + 3, last) : INCOMPLETE;
  if (second.kind === "incomplete") return last ? lone : INCOMPLETE;
  if (second.kind !== "character" || !isLowSurrogate(second.codePoint)) return lone;
  return { kind: "invalid", length: 6, substitute: joinSurrogates(first.codePoint, second.codePoint) };
}

function writeUtf8(codePoint: number): Writing | undefined {
  if (codePoint < 0x80) return { bytes: [codePoint], state: 0 };
  if (isSurrogate(codePoint)) return undefined;
  const tail = (shift: number): number => 0x80 | ((codePoint >> shift) & 0x3f);
  if (codePoint < 0x800) return { bytes: [0xc0 | (codePoint >> 6), tail(0)], state: 0 };
  if (codePoint < 0x10000) return { bytes: [0xe0 | (codePoint >> 12), tail(6), tail(0)], state: 0 };
  return { bytes: [0xf0 | (codePoint >> 18), tail(12), tail(6), tail(0)], state: 0 };
}

export const UTF8: Encoding = {
  name: "utf-8",
  nullSize: 1,
  read: readUtf8,
  write: writeUtf8,
  fallback: () => ({ bytes: [0xef, 0xbf, 0xbd], state: 0 }),
};

/** A byte-order mark is a character like any other: it is neither added nor removed. */
export function utf16(name: "utf-16le" | "utf-16be"): Encoding {
  const high = name === "utf-16le" ? 1 : 0;
  const unitAt = (source: Uint8Array, offset: number): number =>
    (source[offset + high] << 8) | source[offset + 1 - high];
  const bytesOf = (unit: number): number[] => (high ? [unit & 0xff, unit >> 8] : [unit >> 8, unit & 0xff]);
  return {
    name,
    nullSize: 2,
    read(source, offset, _state, last) {
      if (offset + 2 > source.length) return INCOMPLETE;
      const unit = unitAt(source, offset);
      if (!isSurrogate(unit)) return { kind: "character", length: 2, codePoint: unit };
      const lone = { kind: "invalid", length: 2, substitute: REPLACEMENT_CHARACTER } as const;
      if (isLowSurrogate(unit)) return lone;
      if (offset + 4 > source.length) return last ? lone : INCOMPLETE;
      const next = unitAt(source, offset + 2);
      return isLowSurrogate(next) ? { kind: "character", length: 4, codePoint: joinSurrogates(unit, next) } : lone;
    },
    write(codePoint) {
      if (isSurrogate(codePoint)) return undefined;
      if (codePoint < 0x10000) return { bytes: bytesOf(codePoint), state: 0 };
      const beyond = codePoint - 0x10000;
      return { bytes: [...bytesOf(0xd800 + (beyond >> 10)), ...bytesOf(0xdc00 + (beyond & 0x3ff))], state: 0 };
    },
    fallback: () => ({ bytes: bytesOf(REPLACEMENT_CHARACTER), state: 0 }),
  };
}
