// The shape of UTF-8, for code that looks at bytes one by one. Converting between encodings is core/encodings' job.

export const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

/** How many bytes a character that starts with this one has; 1 for a byte that starts no longer character. */
export function announcedLength(lead: number): number {
  if (!(lead >= 0xc2 && lead <= 0xf4)) return 1;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The length of the well-formed character at this offset, or 0. */
export function validLength(bytes: ArrayLike<number>, at: number, end = bytes.length): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  const length = announcedLength(lead);
  if (length === 1 || at + length > end) return 0;
  // These bounds rule out overlong forms, surrogates and what lies past U+10FFFF.
  const low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (bytes[at + 1] < low || bytes[at + 1] > high) return 0;
  for (let index = 2; index < length; index++) if (!isContinuation(bytes[at + index])) return 0;
  return length;
}

export function isValidUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
