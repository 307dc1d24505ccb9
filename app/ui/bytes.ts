const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export function hexByte(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, "0");
}

export function hexBytes(bytes: Iterable<number>): string {
  return Array.from(bytes, hexByte).join(" ");
}

/** The length of the valid UTF-8 character at this offset, or 0. */
export function utf8Length(bytes: ArrayLike<number>, offset: number, end = bytes.length): number {
  const lead = bytes[offset];
  if (lead < 0x80) return 1;
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (length === 0 || offset + length > end) return 0;
  // These bounds rule out overlong forms, surrogates and what lies past U+10FFFF.
  const low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (bytes[offset + 1] < low || bytes[offset + 1] > high) return 0;
  for (let index = 2; index < length; index++) if (bytes[offset + index] >> 6 !== 2) return 0;
  return length;
}

/** Undefined unless all the bytes are valid UTF-8. */
export function utf8Text(bytes: ArrayLike<number>): string | undefined {
  for (let offset = 0, length; offset < bytes.length; offset += length) {
    if ((length = utf8Length(bytes, offset)) === 0) return undefined;
  }
  return strictUtf8.decode(Uint8Array.from(bytes));
}

/** Text with a visible stand-in for each control character and space. */
export function visible(text: string): string {
  return text.replace(/[\p{C}\p{Z}]/gu, (character) => {
    const code = character.codePointAt(0)!;
    if (code === 0x20) return "␣";
    if (code < 0x20) return String.fromCharCode(0x2400 + code);
    return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  });
}

/** With commas between thousands; `toLocaleString` is slow enough to show in a keystroke's profile. */
export function numberText(number: number): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function counted(count: number, noun: string): string {
  return `${numberText(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function sizeText(bytes: number): string {
  if (bytes < 1000) return counted(bytes, "byte");
  return bytes < 1e6 ? `${Math.round(bytes / 1000)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
