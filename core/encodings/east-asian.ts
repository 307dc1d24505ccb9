// Each encoding here lays out one or more 94 × 94 character sets. A set is indexed by its two 7-bit bytes.
import type { Encoding } from "./encoding.ts";
import { JIS_VARIANTS, jisToShiftJis } from "./jis.ts";
import { TableEncoding } from "./table.ts";

export const YEN = 0xa5;
export const OVERLINE = 0x203e;
/** Half-width katakana lie at A1 to DF. */
const KATAKANA_SHIFT = 0xff61 - 0xa1;

type Pairs = (readonly [codePoint: number, code: number])[];

function withAscii(end = 0x80): Uint16Array {
  const toUnicode = new Uint16Array(0x10000);
  for (let byte = 0; byte < end; byte++) toUnicode[byte] = byte;
  return toUnicode;
}

export function addKatakana(toUnicode: Uint16Array, lead: number): Uint16Array {
  for (let byte = 0xa1; byte <= 0xdf; byte++) toUnicode[(lead << 8) | byte] = byte + KATAKANA_SHIFT;
  return toUnicode;
}

function layOut(toUnicode: Uint16Array, set: Uint16Array, place: (code: number) => number): Uint16Array {
  for (let code = 0x2121; code <= 0x7e7e; code++) if (set[code]) toUnicode[place(code)] = set[code];
  return toUnicode;
}

const toEuc = (code: number): number => code | 0x8080;
const microsoftVariants = (place: (code: number) => number): Pairs =>
  JIS_VARIANTS.map(([code, , microsoft]) => [microsoft, place(code)]);

/** One or two bytes a character; a byte leads if any pair starts with it. */
export function mixedTable(name: string, toUnicode: Uint16Array, reverse: Pairs = []): TableEncoding {
  const leadBytes = new Set<number>();
  for (let code = 0x100; code < toUnicode.length; code++) if (toUnicode[code]) leadBytes.add(code >> 8);
  return new TableEncoding({ name, width: "mixed", toUnicode, leadBytes, reverse });
}

/** A set on its own. Its fallback is its full-width question mark, or else its inverted one. */
export function rawSet(name: string, set: Uint16Array): TableEncoding {
  const fallback = set.indexOf(set.includes(0xff1f) ? 0xff1f : 0xbf);
  const reverse = name === "jis0208" ? microsoftVariants((code) => code) : [];
  return new TableEncoding({ name, width: "double", toUnicode: set, fallback, reverse });
}

/** The bytes below `end` stand for themselves. */
export function euc(name: string, set: Uint16Array, end = 0x80): TableEncoding {
  return mixedTable(name, layOut(withAscii(end), set, toEuc));
}

export function jisX0201(): TableEncoding {
  const toUnicode = addKatakana(withAscii(), 0);
  toUnicode[0x7e] = OVERLINE;
  // 5C is TeX's backslash in every set, whatever a Japanese font draws there.
  return new TableEncoding({ name: "jis0201", width: "single", toUnicode, reverse: [[YEN, 0x5c]] });
}

export function shiftJis(jisX0208: Uint16Array): Encoding {
  const toUnicode = layOut(addKatakana(withAscii(), 0), jisX0208, jisToShiftJis);
  return mixedTable("shiftjis", toUnicode, microsoftVariants(jisToShiftJis));
}

/** JIS X 0212, where it is given, follows the byte 8F. */
export function eucJp(jisX0208: Uint16Array, jisX0212?: Uint16Array): Encoding {
  const toUnicode = layOut(addKatakana(withAscii(), 0x8e), jisX0208, toEuc);
  const main = mixedTable("euc-jp", toUnicode, microsoftVariants(toEuc));
  if (!jisX0212) return main;
  const supplement = mixedTable("jis0212", layOut(new Uint16Array(0x10000), jisX0212, toEuc));
  return {
    name: main.name,
    nullSize: 1,
    read(source, offset) {
      if (source[offset] !== 0x8f) return main.read(source, offset);
      if (offset + 1 === source.length) return { kind: "incomplete" };
      const reading = supplement.read(source, offset + 1);
      if (reading.kind === "character" && reading.length === 2) return { ...reading, length: 3 };
      return reading.kind === "incomplete" ? reading : { kind: "invalid", length: 1, substitute: 0x8f };
    },
    write(codePoint, state) {
      const usual = main.write(codePoint, state);
      const rare = usual ? undefined : supplement.write(codePoint, state);
      return rare ? { bytes: [0x8f, ...rare.bytes], state } : usual;
    },
    fallback: (state) => main.fallback(state),
  };
}
