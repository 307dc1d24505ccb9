// PDF strings as a viewer decodes them, keeping for each character the stretch of source text that gave it.

import { pdfDocEncodingDecode } from "@cantoo/pdf-lib";
import { validLength } from "../../bytes/utf8.ts";

interface Stretch {
  readonly start: number;
  readonly end: number;
}

export interface StringByte extends Stretch {
  readonly value: number;
}

export interface StringCharacter extends Stretch {
  /** U+FFFD for bytes that mean nothing. */
  readonly text: string;
}

export interface DecodedString {
  readonly encoding: "PDFDocEncoding" | "UTF-16BE" | "UTF-16LE" | "UTF-8";
  readonly characters: readonly StringCharacter[];
}

const UNKNOWN = "\ufffd";
const ESCAPES: Readonly<Record<string, number>> = { n: 10, r: 13, t: 9, b: 8, f: 12 };

function literalBytes(source: string, opening: number, pairsBytes: boolean): { bytes: StringByte[]; end: number } {
  const piece = /\\([0-7]{1,3})|\\(\r\n?|\n)|\\([^])|(\r\n?)|[^]/y;
  const bytes: StringByte[] = [];
  let depth = 1;
  piece.lastIndex = opening + 1;
  for (let found = piece.exec(source); found; found = piece.exec(source)) {
    const [text, octal, continuation, escaped, lineEnd] = found;
    if (pairsBytes && text >= "\x80" && piece.lastIndex < source.length) {
      for (const start of [found.index, piece.lastIndex++])
        bytes.push({ value: source.charCodeAt(start), start, end: start + 1 });
      continue;
    }
    if (text === "(") depth++;
    else if (text === ")" && --depth === 0) return { bytes, end: piece.lastIndex };
    let value = lineEnd ? ESCAPES.n : text.charCodeAt(0);
    if (octal) value = parseInt(octal, 8) & 0xff;
    else if (escaped) value = ESCAPES[escaped] ?? escaped.charCodeAt(0);
    if (!continuation) bytes.push({ value, start: found.index, end: piece.lastIndex });
  }
  return { bytes, end: source.length };
}

function hexBytes(source: string, opening: number): { bytes: StringByte[]; end: number } {
  const closing = source.indexOf(">", opening);
  const end = closing < 0 ? source.length : closing + 1;
  const bytes = Array.from(source.slice(opening, end).matchAll(/([\da-f])(?:\s*([\da-f]))?/gi), (pair) => ({
    value: parseInt(pair[1] + (pair[2] ?? "0"), 16),
    start: opening + pair.index,
    end: opening + pair.index + pair[0].length,
  }));
  return { bytes, end };
}

/** Reads the string whose `(` or `<` stands at this offset. With `pairsBytes`, nothing is special after a high byte. */
export const readString = (
  source: string,
  opening: number,
  pairsBytes = false,
): { bytes: StringByte[]; end: number } =>
  source[opening] === "(" ? literalBytes(source, opening, pairsBytes) : hexBytes(source, opening);

/** The text at this offset, and how many bytes it takes. */
type Decoder = (values: Uint8Array, at: number) => [text: string, length: number];

const utf16 =
  (high: 0 | 1): Decoder =>
  (values, at) => {
    const unit = (from: number): number =>
      from + 1 < values.length ? (values[from + high] << 8) | values[from + 1 - high] : 0xfffd;
    const half = (from: number): number => unit(from) & 0xfc00;
    if (half(at) === 0xd800 && half(at + 2) === 0xdc00) return [String.fromCharCode(unit(at), unit(at + 2)), 4];
    return [half(at) === 0xd800 || half(at) === 0xdc00 ? UNKNOWN : String.fromCharCode(unit(at)), 2];
  };

const utf8: Decoder = (values, at) => {
  const length = validLength(values, at);
  return length ? [new TextDecoder().decode(values.subarray(at, at + length)), length] : [UNKNOWN, 1];
};

const pdfDoc: Decoder = (values, at) => [pdfDocEncodingDecode(values.subarray(at, at + 1)), 1];

const ENCODINGS: readonly (readonly [DecodedString["encoding"], mark: readonly number[], Decoder])[] = [
  ["UTF-16BE", [0xfe, 0xff], utf16(0)],
  ["UTF-16LE", [0xff, 0xfe], utf16(1)],
  ["UTF-8", [0xef, 0xbb, 0xbf], utf8],
  ["PDFDocEncoding", [], pdfDoc],
];

export function decodeString(bytes: readonly StringByte[]): DecodedString {
  const values = Uint8Array.from(bytes, ({ value }) => value);
  const [encoding, mark, decode] = ENCODINGS.find(([, mark]) => mark.every((byte, at) => values[at] === byte))!;
  const characters: StringCharacter[] = [];
  for (let at = mark.length; at < bytes.length;) {
    const [text, length] = decode(values, at);
    characters.push({ text, start: bytes[at].start, end: bytes[Math.min(at + length, bytes.length) - 1].end });
    at += length;
  }
  return { encoding, characters };
}

/** The entries of a dictionary's text whose values are strings. Of two with one key, viewers take the later. */
export function dictionaryStrings(source: string, pairsBytes = false): Map<string, StringByte[]> {
  const entries = new Map<string, StringByte[]>();
  const token = /%[^\r\n]*|<<|>>|[[\]]|\/[^\s/()<>[\]%]*|[^\s]/g;
  let key: string | undefined;
  let depth = 0;
  for (let found = token.exec(source); found; found = token.exec(source)) {
    const [text] = found;
    if (text === "(" || text === "<") {
      const { bytes, end } = readString(source, found.index, pairsBytes);
      if (key !== undefined && depth === 0) entries.set(key, bytes);
      token.lastIndex = end;
    } else if (text === "<<" || text === "[") depth++;
    else if (text === ">>" || text === "]") depth--;
    if (!text.startsWith("%")) key = key === undefined && text.startsWith("/") ? text.slice(1) : undefined;
  }
  return entries;
}

export const stringEntries = (source: string): Map<string, DecodedString> =>
  new Map(Array.from(dictionaryStrings(source), ([key, bytes]) => [key, decodeString(bytes)]));
