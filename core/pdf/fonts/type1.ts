// Reads a Type 1 font, binary (.pfb) or hexadecimal (.pfa), into its clear text, its glyphs and the text between them.

import { joinBytes } from "../../bytes/join.ts";
import { binaryBytes, binaryText } from "../binary-text.ts";
import { ByteReader } from "../byte-reader.ts";
import { reader, refuse } from "../source-file.ts";
import { emptyVector, type GlyphNames, STANDARD_ENCODING } from "./encoding-vector.ts";

/** A glyph or a subroutine. */
export interface Outline {
  /** Its whole definition, as it stands in the private part. */
  readonly text: string;
  /** Where its encrypted program lies in `text`. */
  readonly start: number;
  readonly length: number;
}

export interface Type1Font {
  readonly name: string | undefined;
  readonly encoding: GlyphNames;
  readonly boundingBox: readonly number[] | undefined;
  readonly italicAngle: number;
  readonly stemWidth: number | undefined;
  readonly clearText: string;
  /** The private part in order: text, subroutines, text, glyphs, text. */
  readonly privateParts: readonly (string | Outline)[];
  readonly subroutines: ReadonlyMap<number, Outline>;
  readonly glyphs: ReadonlyMap<string, Outline>;
  /** How many random bytes open each program. */
  readonly padding: number;
  /** The file holds a second font for the first to build on, so nothing can safely be left out. */
  readonly synthetic: boolean;
}

export const enum Key {
  PrivatePart = 55665,
  Outline = 4330,
}

const SEGMENT_MARK = 128;
const LAST_SEGMENT = 3;
const ENDS_EARLY = "unexpected end of file";

/** The cipher of the format. Its running key depends on the encrypted bytes, whichever way it goes. */
export function cipher(bytes: Uint8Array, start: Key, direction: "encrypt" | "decrypt"): Uint8Array {
  const result = new Uint8Array(bytes.length);
  const encrypted = direction === "encrypt" ? result : bytes;
  let key: number = start;
  for (let at = 0; at < bytes.length; at++) {
    result[at] = bytes[at] ^ (key >> 8);
    key = (Math.imul(encrypted[at] + key, 52845) + 22719) & 0xffff;
  }
  return result;
}

function withoutSegmentHeaders(bytes: Uint8Array): Uint8Array {
  const input = new ByteReader(bytes);
  const segments: Uint8Array[] = [];
  while (!input.done) {
    if (input.unsigned() !== SEGMENT_MARK) refuse("invalid marker");
    if (input.unsigned() === LAST_SEGMENT) break;
    segments.push(input.take(input.take(4).reduceRight((length, byte) => length * 256 + byte, 0)));
  }
  return joinBytes(segments);
}

function splitParts(file: Uint8Array): { clearText: string; privateText: string } {
  const bytes = file[0] === SEGMENT_MARK ? withoutSegmentHeaders(file) : file;
  const text = binaryText(bytes);
  const opening = /currentfile eexec[ \t\r\n]+/.exec(text) ?? refuse(ENDS_EARLY);
  const start = opening.index + opening[0].length;
  const digits = /^[\da-f]{4}/i.test(text.slice(start, start + 4)) && text.slice(start).match(/[\da-f]{2}/gi);
  const encrypted = digits ? Uint8Array.from(digits, (pair) => parseInt(pair, 16)) : bytes.subarray(start);
  const privateText = binaryText(cipher(encrypted, Key.PrivatePart, "decrypt").subarray(4));
  const closing = /currentfile\s+closefile/.exec(privateText) ?? refuse(ENDS_EARLY);
  return {
    clearText: `${text.slice(0, opening.index)}currentfile eexec\n`,
    privateText: `${privateText.slice(0, closing.index)}currentfile closefile\n`,
  };
}

/** The ways in which fonts fill their encoding: with a name, with a copy of a slot, and with a copy of several. */
const ENCODING_STEP = new RegExp(
  [
    /dup\s+(?:(\d+)#)?(\w+)\s*\/(\S+)\s+put/.source,
    /dup dup (\d+) exch (\d+) get put/.source,
    /dup dup (\d+) (\d+) getinterval (\d+) exch/.source,
  ].join("|"),
  "g",
);

function builtInEncoding(clearText: string): GlyphNames {
  const [, definition] = /\/Encoding\b([^]*?)\bdef\b/.exec(clearText.replace(/%.*/g, "")) ?? refuse(ENDS_EARLY);
  const predefined = /^\s+([A-Za-z]\w*)\s+$/.exec(definition)?.[1];
  if (predefined === "StandardEncoding") return STANDARD_ENCODING;
  if (predefined) refuse(`cannot subset font (unknown predefined encoding \`${predefined}')`);
  const names = emptyVector();
  if (/^\s*\[/.test(definition)) {
    const listed = Array.from(definition.matchAll(/\/([^\s/\]]+)/g), ([, name]) => name);
    return Object.assign(names, listed.slice(0, 256));
  }
  for (const [, radix, slot, name, to, from, first, count, target] of definition.matchAll(ENCODING_STEP)) {
    if (to) names.copyWithin(+to, +from, +from + 1);
    else if (target) names.copyWithin(+target, +first, +first + +count);
    else if (parseInt(slot, Number(radix ?? 10)) < 256) names[parseInt(slot, Number(radix ?? 10))] = name;
  }
  return names;
}

function splitOutlines(text: string): Pick<Type1Font, "privateParts" | "subroutines" | "glyphs" | "synthetic"> {
  const privateParts: (string | Outline)[] = [];
  const subroutines = new Map<number, Outline>();
  const glyphs = new Map<string, Outline>();
  const opening = /(?:dup\s+(\d+)|\/([^\s/]+))\s+(\d+)\s+(?:RD|-\|) /g;
  const closing = /\s*(?:noaccess\s+)?[^\s/]+\s*/y;
  let synthetic = false;
  let at = 0;
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    const [head, number, name, length] = found;
    closing.lastIndex = opening.lastIndex + Number(length);
    if (!closing.test(text)) refuse(ENDS_EARLY);
    if (found.index > at) privateParts.push(text.slice(at, found.index));
    at = opening.lastIndex = closing.lastIndex;
    const outline = { text: text.slice(found.index, at), start: head.length, length: Number(length) };
    privateParts.push(outline);
    synthetic ||= name === undefined && subroutines.has(Number(number));
    if (name === undefined) subroutines.set(Number(number), outline);
    else if (!glyphs.has(name)) glyphs.set(name, outline);
  }
  if (glyphs.size === 0) refuse("the font has no glyphs");
  return { privateParts: [...privateParts, text.slice(at)], subroutines, glyphs, synthetic };
}

/** The numbers that follow a key, with or without brackets around them. */
export function numbersAfter(key: string, text: string): number[] {
  const written = new RegExp(`/${key}[\\s[{]+([-+.\\de\\s]*)`).exec(text)?.[1] ?? "";
  return (written.match(/\S+/g) ?? []).map(Number).filter(Number.isFinite);
}

export const readType1 = reader(ENDS_EARLY, (bytes): Type1Font => {
  const { clearText, privateText } = splitParts(bytes);
  const [type = 1] = numbersAfter("FontType", clearText);
  if (type !== 1) refuse(`Type${type} fonts unsupported by pdfTeX`);
  const [padding = 4] = numbersAfter("lenIV", privateText);
  if (padding < 0) refuse("negative value of lenIV is not supported");
  const box = numbersAfter("FontBBox", clearText);
  return {
    name: /\/FontName\s*\/(\S+)/.exec(clearText)?.[1],
    encoding: builtInEncoding(clearText),
    boundingBox: box.length === 4 ? box : undefined,
    italicAngle: numbersAfter("ItalicAngle", clearText)[0] ?? 0,
    stemWidth: numbersAfter("StdVW", privateText)[0],
    clearText,
    padding,
    ...splitOutlines(privateText),
  };
});

export function programOf({ padding }: Type1Font, { text, start, length }: Outline): Uint8Array {
  return cipher(binaryBytes(text.slice(start, start + length)), Key.Outline, "decrypt").subarray(padding);
}
