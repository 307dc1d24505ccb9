// The internal codes of pTeX and upTeX, and conversions between them and other encodings.
import { announcedLength, isContinuation } from "../../bytes/utf8.ts";
import { createJisX0208, JIS_VARIANTS, jisToShiftJis, type JisX0208 } from "../../encodings/jis.ts";
import { SINCE } from "../../tex/data/release.ts";

export const FILE_ENCODINGS = ["utf8", "euc", "sjis", "jis"] as const;

export type FileEncoding = (typeof FILE_ENCODINGS)[number];
export type InternalEncoding = "euc" | "sjis" | "uptex";

export const ENCODING_TITLES = {
  utf8: "UTF-8",
  euc: "EUC-JP",
  sjis: "Shift_JIS",
  jis: "ISO-2022-JP",
  uptex: "UTF-8",
} as const;

/** upTeX's codes beyond this stand for Unicode's again. */
const UNICODE_SIZE = 0x110000;

/** Characters that are read as the JIS character that they resemble. */
const LOOK_ALIKES: Readonly<Record<number, number | undefined>> = {
  0x203e: 0x2131,
  0x2014: 0x213d,
  0x22ef: 0x2144,
  0x00a5: 0x216f,
};

export const within = (value: number, first: number, last: number): boolean => value >= first && value <= last;

const isEucByte = (byte: number): boolean => within(byte, 0xa1, 0xfe);

/** Whether the byte starts a character of two bytes. */
export function isLead(encoding: "euc" | "sjis", byte: number): boolean {
  return encoding === "euc" ? isEucByte(byte) : within(byte, 0x81, 0x9f) || within(byte, 0xe0, 0xfc);
}

export function isTrail(encoding: "euc" | "sjis", byte: number): boolean {
  return encoding === "euc" ? isEucByte(byte) : within(byte, 0x40, 0xfc) && byte !== 0x7f;
}

const isPair = (encoding: "euc" | "sjis", code: number): boolean =>
  isLead(encoding, code >> 8) && isTrail(encoding, code & 0xff);

/** The JIS code of an EUC-JP or Shift_JIS code, or 0. */
export function pairToJis(encoding: "euc" | "sjis", code: number): number {
  if (!isPair(encoding, code)) return 0;
  if (encoding === "euc") return code & 0x7f7f;
  const [lead, trail] = [code >> 8, code & 0xff];
  const cell = trail - (trail < 0x7f ? 0x40 : 0x41);
  const row = 2 * (lead - (lead < 0xa0 ? 0x81 : 0xc1)) + Math.floor(cell / 94);
  return 0x2121 + (row << 8) + (cell % 94);
}

function jisToPair(encoding: "euc" | "sjis", jis: number): number {
  if (!within(jis >> 8, 0x21, 0x7e) || !within(jis & 0xff, 0x21, 0x7e)) return 0;
  return encoding === "euc" ? jis | 0x8080 : jisToShiftJis(jis);
}

/** Takes overlong forms and surrogates too, as the real engines do. */
export function decodeUtf8(units: ArrayLike<number>, at: number, length: number): number {
  let point = units[at] & (0x7f >> length);
  for (let next = 1; next < length; next++) point = (point << 6) | (units[at + next] & 0x3f);
  return point;
}

/** With the real engines' bounds, which are one too low for U+FFFF and U+10FFFF. */
function encodeUtf8(point: number): number[] {
  if (point < 0x80 || point >= 0x10ffff) return [point < 0x80 ? point : 0];
  const length = point < 0x800 ? 2 : point < 0xffff ? 3 : 4;
  const bytes = Array.from({ length }, (_, at) => 0x80 | ((point >> (6 * (length - 1 - at))) & 0x3f));
  bytes[0] |= (0xf00 >> length) & 0xff;
  return bytes;
}

const pairBytes = (code: number): number[] => (code > 0xff ? [code >> 8, code & 0xff] : [code]);

/** The code in which an engine holds Japanese characters. Conversions give 0 where there is no such character. */
export class InternalCode {
  readonly isUnicode: boolean;
  private readonly limit: number;
  private table: JisX0208 | undefined = undefined;

  constructor(
    readonly name: InternalEncoding,
    year = 2022,
  ) {
    this.limit = year >= SINCE.japaneseMends ? 2 ** 24 : Infinity;
    this.isUnicode = name === "uptex";
  }

  /** In a code of two bytes, the real engines look no further than those. */
  isCharacter(code: number): boolean {
    return code >= 0 && (this.name === "uptex" ? code < this.limit : isPair(this.name, code & 0xffff));
  }

  /** The length of a character that starts with this byte. */
  lengthFor(lead: number): number {
    return this.name === "uptex" ? announcedLength(lead) : isLead(this.name, lead) ? 2 : 1;
  }

  isTrail(byte: number): boolean {
    return this.name === "uptex" ? isContinuation(byte) : isTrail(this.name, byte);
  }

  /** The length of the character that these units spell, whatever their flags; 1 if they spell none. */
  lengthAt(units: ArrayLike<number>, at: number, end = units.length): number {
    const length = this.lengthFor(units[at] & 0xff);
    for (let next = at + 1; next < at + length; next++) if (next >= end || !this.isTrail(units[next] & 0xff)) return 1;
    return length;
  }

  codeAt(units: ArrayLike<number>, at: number, length: number): number {
    if (length === 1) return units[at] & 0xff;
    return this.isUnicode ? decodeUtf8(units, at, length) : ((units[at] & 0xff) << 8) | (units[at + 1] & 0xff);
  }

  bytesOf(code: number): number[] {
    return this.isUnicode ? encodeUtf8(this.toUnicode(code)) : pairBytes(code);
  }

  fromJis(jis: number): number {
    if (this.name !== "uptex") return jisToPair(this.name, jis);
    return this.jisToUnicode(jis & 0xffff);
  }

  toJis(code: number): number {
    return this.name === "uptex" ? this.unicodeToJis(this.toUnicode(code)) : pairToJis(this.name, code);
  }

  fromPair(encoding: "euc" | "sjis", code: number): number {
    return encoding === this.name ? code : this.fromJis(pairToJis(encoding, code));
  }

  fromUnicode(point: number): number {
    return this.isUnicode ? point : this.fromJis(this.unicodeToJis(point));
  }

  toUnicode(code: number): number {
    if (!this.isUnicode) return this.jisToUnicode(this.toJis(code));
    return code > UNICODE_SIZE ? code % UNICODE_SIZE : code;
  }

  /** Metric and DVI files number characters by JIS, or by Unicode where that is the internal code. */
  toDvi(code: number): number {
    return this.isUnicode ? this.toUnicode(code) : this.toJis(code);
  }

  fromDvi(code: number): number {
    return this.isUnicode ? code : this.fromJis(code);
  }

  /** What is written for a character: a null byte where the encoding lacks it. */
  encode(code: number, encoding: FileEncoding): number[] {
    if (encoding === "utf8") return encodeUtf8(this.toUnicode(code));
    if (encoding === this.name) return pairBytes(code);
    return pairBytes(encoding === "jis" ? this.toJis(code) : jisToPair(encoding, this.toJis(code)));
  }

  /** For people: the character, or U+FFFD. */
  text(code: number): string {
    const point = this.toUnicode(code);
    return String.fromCodePoint(within(point, 1, UNICODE_SIZE - 1) ? point : 0xfffd);
  }

  private get jis(): JisX0208 {
    return (this.table ??= createJisX0208());
  }

  /** pTeX maps as Microsoft does; upTeX only for the cent, pound and not signs. */
  private jisToUnicode(jis: number): number {
    const variant = JIS_VARIANTS.find(([code, standard]) => code === jis && (!this.isUnicode || standard < 0x100));
    return variant?.[2] ?? this.jis.toUnicode(jis);
  }

  private unicodeToJis(point: number): number {
    return LOOK_ALIKES[point] ?? this.jis.fromUnicode(point);
  }
}
