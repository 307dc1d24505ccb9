// Numbers and bytes in hexadecimal, as all our messages show them.

/** In capitals, and padded with zeros to `width`. */
export const hex = (value: number, width = 2): string => value.toString(16).toUpperCase().padStart(width, "0");

/** Such as `C4 8D`. */
export const hexBytes = (bytes: ArrayLike<number>): string => Array.from(bytes, (byte) => hex(byte)).join(" ");

/** Such as `U+010D`. */
export const codePointLabel = (codePoint: number): string => `U+${hex(codePoint, 4)}`;

/** Such as `^^e8`. TeX reads only small letters in this form. */
export const hatsHex = (byte: number): string => `^^${hex(byte).toLowerCase()}`;
