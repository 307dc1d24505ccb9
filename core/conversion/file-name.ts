import { validLength } from "../bytes/utf8.ts";

const ESCAPE_BASE = 0xdc00;

/** UTF-8, except that each invalid byte becomes the lone surrogate U+DC00 + byte, so that no name is lost. */
export function decodeFileName(bytes: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let name = "";
  for (let at = 0; at < bytes.length;) {
    const length = validLength(bytes, at);
    if (length > 1) name += decoder.decode(bytes.subarray(at, at + length));
    else name += String.fromCharCode(length === 1 ? bytes[at] : ESCAPE_BASE + bytes[at]);
    at += length || 1;
  }
  return name;
}

/** The inverse of `decodeFileName`. */
export function encodeFileName(name: string): Uint8Array {
  const encoder = new TextEncoder();
  const bytes: number[] = [];
  for (const character of name) {
    const code = character.charCodeAt(0);
    if (code < 0x80) bytes.push(code);
    else if (code >= ESCAPE_BASE + 0x80 && code <= ESCAPE_BASE + 0xff) bytes.push(code - ESCAPE_BASE);
    else bytes.push(...encoder.encode(character));
  }
  return Uint8Array.from(bytes);
}
