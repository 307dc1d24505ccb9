/** Such as `C4 8D`. */
export function hexBytes(bytes: ArrayLike<number>): string {
  return Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join(" ");
}

/** Such as `U+010D`. */
export function codePointLabel(codePoint: number): string {
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
}

export function startsWithBytes(source: Uint8Array, offset: number, prefix: readonly number[]): boolean {
  return prefix.every((byte, index) => source[offset + index] === byte);
}
