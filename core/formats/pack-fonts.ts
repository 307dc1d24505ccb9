// A Type 1 font is under two ciphers, which leave gzip nothing to find. So it travels in the pack without them.
import { binaryText } from "../pdf/binary-text.ts";
import { cipher, Key } from "../pdf/fonts/type1.ts";

const [SEGMENT_MARK, BINARY_SEGMENT, SEGMENT_HEADER] = [0x80, 2, 6];

/** They are found by the text between them alone, and so in the same places whether they are enciphered or not. */
function* outlinesIn(part: Uint8Array): Iterable<Uint8Array> {
  const text = binaryText(part);
  const opening = / (\d{1,5}) (?:RD|-\|) /g;
  for (let match; (match = opening.exec(text));) {
    yield part.subarray(opening.lastIndex, (opening.lastIndex += Number(match[1])));
  }
}

function* binaryPartsOf(font: Uint8Array): Iterable<Uint8Array> {
  const view = new DataView(font.buffer);
  for (let at = 0; font[at] === SEGMENT_MARK && at + SEGMENT_HEADER < font.length;) {
    const end = at + SEGMENT_HEADER + view.getUint32(at + 2, true);
    if (font[at + 1] === BINARY_SEGMENT) yield font.subarray(at + SEGMENT_HEADER, end);
    at = end;
  }
}

export function deciphered(font: Uint8Array): Uint8Array {
  const copy = new Uint8Array(font);
  for (const part of binaryPartsOf(copy)) {
    part.set(cipher(part, Key.PrivatePart, "decrypt"));
    for (const outline of outlinesIn(part)) outline.set(cipher(outline, Key.Outline, "decrypt"));
  }
  return copy;
}

/** Gives back the very bytes that `deciphered` was given, even if they were no font. */
export function enciphered(plain: Uint8Array): Uint8Array {
  const copy = new Uint8Array(plain);
  for (const part of binaryPartsOf(copy)) {
    for (const outline of outlinesIn(part)) outline.set(cipher(outline, Key.Outline, "encrypt"));
    part.set(cipher(part, Key.PrivatePart, "encrypt"));
  }
  return copy;
}
