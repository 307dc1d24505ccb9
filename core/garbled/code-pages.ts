// The encodings that garble text, as a careless program applies them.
import { encodingTitle } from "../encodings/catalog.ts";
import { commonEncoding } from "../encodings/common.ts";
import type { Encoding } from "../encodings/encoding.ts";
import { singleByte } from "../encodings/table.ts";
import { scanCharacters } from "../encodings/text.ts";
import { UTF8 } from "../encodings/unicode.ts";

export const LOST = "\ufffd";

/** In each list, an earlier one wins a tie. */
export const SINGLE_BYTE = [
  "cp1252",
  "iso8859-1",
  "cp1250",
  "iso8859-2",
  "cp1251",
  "koi8-r",
  "cp852",
  "cp866",
  "macRoman",
];
export const JAPANESE = ["shiftjis", "euc-jp"];

export const UPPER_BYTES = Array.from({ length: 128 }, (_, index) => 0x80 + index);

function load(name: string): Encoding {
  if (name === "utf-8") return UTF8;
  if (name === "iso8859-1") return singleByte(name, String.fromCharCode(...UPPER_BYTES));
  return name === "macRoman"
    ? singleByte(name, new TextDecoder("macintosh").decode(Uint8Array.from(UPPER_BYTES)))
    : commonEncoding(name)!;
}

export function titleOf(name: string): string {
  return name === "iso8859-1" ? "Latin-1" : encodingTitle(name);
}

/** Builds each table once. */
export class CodePages {
  readonly #loaded = new Map<string, Encoding>();

  #get(name: string): Encoding {
    if (!this.#loaded.has(name)) this.#loaded.set(name, load(name));
    return this.#loaded.get(name)!;
  }

  /** A byte that is no character gives `LOST`. */
  read(name: string, bytes: ArrayLike<number>): string {
    let text = "";
    scanCharacters(this.#get(name), Uint8Array.from(bytes), (codePoint) => {
      text += codePoint < 0 ? LOST : String.fromCodePoint(codePoint);
    });
    return text;
  }

  /** The bytes that show as this character. Windows shows the gaps of its pages as the controls of that number. */
  bytesOf(name: string, character: string): number[] | undefined {
    // Tables differ on whether the Mac's omega is the letter or the sign for ohms.
    const codePoint = (character === "\u2126" ? "\u03a9" : character).codePointAt(0)!;
    if (codePoint < 0x80) return [codePoint];
    const bytes = character === LOST ? undefined : this.#get(name).write(codePoint, 0)?.bytes;
    if (bytes) return [...bytes];
    return codePoint < 0xa0 && this.read(name, [codePoint]) === LOST ? [codePoint] : undefined;
  }

  /** Undefined if the encoding lacks one of the characters. */
  write(name: string, text: string): number[] | undefined {
    const parts = Array.from(text, (character) => this.bytesOf(name, character));
    return parts.includes(undefined) ? undefined : (parts as number[][]).flat();
  }
}
