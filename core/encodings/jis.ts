/** The cells of JIS X 0208 that Microsoft and the Web map otherwise: `[JIS code, JIS's choice, Microsoft's]`. */
export const JIS_VARIANTS: readonly (readonly [code: number, standard: number, microsoft: number])[] = [
  [0x2141, 0x301c, 0xff5e],
  [0x2142, 0x2016, 0x2225],
  [0x215d, 0x2212, 0xff0d],
  [0x2171, 0x00a2, 0xffe0],
  [0x2172, 0x00a3, 0xffe1],
  [0x224c, 0x00ac, 0xffe2],
];

/** Vendors fill the other rows. */
export function isStandardJisRow(firstByte: number): boolean {
  return (firstByte >= 0x21 && firstByte <= 0x28) || (firstByte >= 0x30 && firstByte <= 0x74);
}

/** Where Shift_JIS text has characters of those rows: NEC's symbols, such as ①, and IBM's kanji, such as 髙. */
export function vendorCharacters(bytes: Uint8Array): number[] {
  const offsets: number[] = [];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === 0x87 || byte >= 0xed) offsets.push(at);
    if (byte > 0x80 && (byte < 0xa0 || byte >= 0xe0)) at++;
  }
  return offsets;
}

export function jisToShiftJis(code: number): number {
  const row = (code >> 8) - 0x21;
  const cell = (code & 0xff) - 0x21 + (row % 2) * 94;
  return (((row >> 1) + (row < 62 ? 0x81 : 0xc1)) << 8) | (cell + (cell < 0x3f ? 0x40 : 0x41));
}

/** The code point of each JIS code, from the runtime's own EUC-JP decoder. */
export function runtimeJisX0208(): Uint16Array {
  const codes: number[] = [];
  for (let first = 0x21; first <= 0x7e; first++) {
    if (isStandardJisRow(first)) for (let second = 0x21; second <= 0x7e; second++) codes.push((first << 8) | second);
  }
  // A line feed after each code keeps them in step, however a decoder treats an empty cell.
  const source = new Uint8Array(codes.length * 3).fill(0x0a);
  codes.forEach((code, index) => {
    source[index * 3] = (code >> 8) | 0x80;
    source[index * 3 + 1] = code | 0x80;
  });
  const cells = new TextDecoder("euc-jp").decode(source).split("\n");
  const table = new Uint16Array(0x10000);
  codes.forEach((code, index) => {
    if (cells[index].length === 1 && cells[index] !== "\ufffd") table[code] = cells[index].charCodeAt(0);
  });
  for (const [code, standard] of JIS_VARIANTS) table[code] = standard;
  return table;
}

/** Codes run from 0x2121 to 0x7426. Both directions give 0 for none. */
export interface JisX0208 {
  toUnicode(code: number): number;
  /** Takes Microsoft's variants too. */
  fromUnicode(codePoint: number): number;
}

export function createJisX0208(): JisX0208 {
  const toUnicode = runtimeJisX0208();
  const fromUnicode = new Uint16Array(0x10000);
  for (let code = 0x2121; code <= 0x7426; code++) if (toUnicode[code]) fromUnicode[toUnicode[code]] = code;
  for (const [code, , microsoft] of JIS_VARIANTS) fromUnicode[microsoft] = code;
  return { toUnicode: (code) => toUnicode[code] ?? 0, fromUnicode: (codePoint) => fromUnicode[codePoint] ?? 0 };
}
