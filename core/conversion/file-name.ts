const ESCAPE_BASE = 0xdc00;

function sequenceLength(lead: number): number {
  return lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** UTF-8, except that each invalid byte becomes the lone surrogate U+DC00 + byte, so that no name is lost. */
export function decodeFileName(bytes: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let name = "";
  for (let at = 0; at < bytes.length;) {
    const length = sequenceLength(bytes[at]);
    try {
      name += length === 1 ? String.fromCharCode(bytes[at]) : decoder.decode(bytes.subarray(at, at + length));
      at += length;
    } catch {
      name += String.fromCharCode(ESCAPE_BASE + bytes[at++]);
    }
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
