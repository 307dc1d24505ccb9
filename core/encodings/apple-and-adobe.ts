// The Mac's pages and Adobe's two symbol fonts. Dependencies have older or other editions of them than Tcl has.
import type { Encoding } from "./encoding.ts";
import { loadSingleByte } from "./iconv-data.ts";
import { singleByte, TableEncoding } from "./table.ts";

/** The code point for a byte; 0 empties it. */
type Corrections = Readonly<Record<number, number>>;

const APPLE_LOGO = 0xf8ff;
const UNASSIGNED = 0xf8a0;
const OMEGA = { 0xbd: 0x3a9 };
const EURO = { 0xdb: 0x20ac };

export const MAC_CORRECTIONS: Readonly<Record<string, Corrections>> = {
  macRoman: { ...OMEGA, ...EURO, 0xf0: APPLE_LOGO },
  macIceland: { ...OMEGA, ...EURO, 0xf0: APPLE_LOGO },
  macCroatian: { ...OMEGA, ...EURO, 0xd8: APPLE_LOGO },
  macRomania: { 0xf0: APPLE_LOGO },
  macTurkish: { ...OMEGA, 0xf0: APPLE_LOGO, 0xf5: UNASSIGNED },
  macGreek: { 0xaf: 0xb7, 0xff: UNASSIGNED },
  macCyrillic: { 0xa2: 0x490, 0xb6: 0x491, 0xff: 0x20ac },
};

export async function macPage(name: string): Promise<Encoding> {
  const upperHalf = [...(await loadSingleByte(name))];
  for (const [byte, codePoint] of Object.entries(MAC_CORRECTIONS[name])) {
    upperHalf[Number(byte) - 0x80] = String.fromCharCode(codePoint);
  }
  return singleByte(name, upperHalf.join(""));
}

/** Adobe has look-alikes for three signs, private codes for the serif ®, © and ™, and a euro sign that came later. */
const SYMBOL_CORRECTIONS = {
  0x27: 0x220d,
  0x6d: 0x3bc,
  0xa0: 0,
  0xd2: 0xae,
  0xd3: 0xa9,
  0xd4: 0x2122,
  0xe0: 0x22c4,
  0xf0: APPLE_LOGO,
};

export async function symbolFont(name: string): Promise<Encoding> {
  const { Encodings } = await import("@cantoo/pdf-lib/standard-fonts");
  const font = name === "symbol" ? Encodings.Symbol : Encodings.ZapfDingbats;
  const toUnicode = Uint16Array.from({ length: 256 }, (_, byte) => (byte < 0xa0 ? byte : 0));
  // Of two characters for one glyph, the lower is the letter and the higher a sign.
  for (const codePoint of font.supportedCodePoints.toSorted((a, b) => b - a)) {
    const { code } = font.encodeUnicodeCodePoint(codePoint);
    // Only the Mac reaches the glyphs that lie among the control codes.
    if (name === "macDingbats" || code < 0x80 || code >= 0xa0) toUnicode[code] = codePoint;
  }
  if (name === "symbol") Object.assign(toUnicode, SYMBOL_CORRECTIONS);
  // As in Tcl, a symbol font also takes its own codes: `a` is written where alpha is.
  const reverse = [...toUnicode.keys()].filter((byte) => toUnicode[byte]).map((byte) => [byte, byte] as const);
  return new TableEncoding({ name, width: "single", toUnicode, reverse });
}
