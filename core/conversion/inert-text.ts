import { codePointLabel, hex } from "../bytes/hex.ts";

const BYTE_SURROGATES = 0xdc00;

/**
 * Spells out whatever a terminal or a renderer would obey or hide: escapes and other controls, direction marks,
 * and the invalid bytes that `decodeFileName` keeps.
 */
export function inert(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (character) => {
    const code = character.codePointAt(0)!;
    const isByte = code < 0x80 || code >> 8 === BYTE_SURROGATES >> 8;
    return isByte ? `<${hex(code & 0xff)}>` : `<${codePointLabel(code)}>`;
  });
}
