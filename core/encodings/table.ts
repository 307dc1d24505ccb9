import { INCOMPLETE, type Encoding, type Reading, type ShiftState, type Writing } from "./encoding.ts";

/** A code is a byte, or a lead byte times 256 plus a trail byte. */
export interface CodeTable {
  readonly name: string;
  readonly width: "single" | "double" | "mixed";
  /** The code point of each code, 0 where there is none. */
  readonly toUnicode: Uint16Array;
  /** In a mixed table, the bytes that start a pair. */
  readonly leadBytes?: Iterable<number>;
  /** Default: `?`. */
  readonly fallback?: number;
  /** `[codePoint, code]` pairs for writing only. They win over the inverse of `toUnicode`. */
  readonly reverse?: Iterable<readonly [number, number]>;
}

/** Tcl's types S, D and M. Where several codes share a character, the highest is written. */
export class TableEncoding implements Encoding {
  readonly name: string;
  readonly nullSize: 1 | 2;
  readonly #table: CodeTable;
  readonly #isLead = new Uint8Array(256);
  #fromUnicode: Uint16Array | undefined;

  constructor(table: CodeTable) {
    this.name = table.name;
    this.nullSize = table.width === "double" ? 2 : 1;
    this.#table = table;
    if (table.width === "double") this.#isLead.fill(1);
    if (table.width === "mixed") for (const byte of table.leadBytes ?? []) this.#isLead[byte] = 1;
  }

  read(source: Uint8Array, offset: number): Reading {
    const first = source[offset];
    const length = 1 + this.#isLead[first];
    if (offset + length > source.length) return INCOMPLETE;
    const code = length === 2 ? (first << 8) | source[offset + 1] : first;
    const codePoint = this.#table.toUnicode[code];
    if (codePoint || code === 0) return { kind: "character", length, codePoint };
    // As in Tcl, the first byte stands for its Latin-1 character and reading resumes after it, unless it is zero.
    return { kind: "invalid", length: first === 0 ? length : 1, substitute: first };
  }

  /** How many bytes a code with this first byte has. */
  lengthFrom(byte: number): number {
    return 1 + this.#isLead[byte];
  }

  write(codePoint: number, state: ShiftState): Writing | undefined {
    this.#fromUnicode ??= this.#invert();
    const code = this.#fromUnicode[codePoint];
    return code || codePoint === 0 ? this.#writing(code, state) : undefined;
  }

  fallback(state: ShiftState): Writing {
    return this.#writing(this.#table.fallback ?? 0x3f, state);
  }

  #writing(code: number, state: ShiftState): Writing {
    return { bytes: this.#isLead[code >> 8] ? [code >> 8, code & 0xff] : [code & 0xff], state };
  }

  #invert(): Uint16Array {
    const { toUnicode, reverse = [] } = this.#table;
    const fromUnicode = new Uint16Array(0x10000);
    for (let code = 0; code < toUnicode.length; code++) if (toUnicode[code]) fromUnicode[toUnicode[code]] = code;
    for (const [codePoint, code] of reverse) fromUnicode[codePoint] = code;
    return fromUnicode;
  }
}

/** Marks a gap in the strings that `singleByte` takes. */
export const GAP = "\ufffd";

/** `characters` are those of the highest bytes; the bytes below them keep their own value. */
export function singleByte(name: string, characters: string): TableEncoding {
  const first = 256 - characters.length;
  const toUnicode = Uint16Array.from({ length: 256 }, (_, byte) => {
    if (byte < first) return byte;
    return characters[byte - first] === GAP ? 0 : characters.charCodeAt(byte - first);
  });
  return new TableEncoding({ name, width: "single", toUnicode });
}
