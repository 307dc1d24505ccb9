// The text that a glyph's name stands for, by Adobe's rules for such names.

import adobeNames from "aglfn";
import { textOfUnits } from "./cmap.ts";

const SURROGATE = /[\ud800-\udfff]/;

function spelledOut(name: string): string | undefined {
  if (/^uni([\dA-F]{4})+$/.test(name))
    return SURROGATE.test(textOfUnits(name.slice(3))) ? undefined : textOfUnits(name.slice(3));
  const code = /^u[\dA-F]{4,6}$/.test(name) ? parseInt(name.slice(1), 16) : Infinity;
  return code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) ? String.fromCodePoint(code) : undefined;
}

/** A dot starts a variant's suffix, and underscores join the parts of a ligature. `listed` knows the plain names. */
export function textOfGlyph(name: string, listed: (name: string) => string | undefined): string | undefined {
  const parts = name.split(".")[0].split("_");
  const texts = parts.map((part) => (part === "" ? undefined : (listed(part) ?? spelledOut(part))));
  return parts.length > 1 ? texts.join("") : texts[0];
}

/** Older names, which Adobe's list for new fonts leaves out, that TeX's fonts still use. */
function olderNames(): [string, string][] {
  const numbered = (first: number, letters: string): [string, string][] =>
    Array.from(letters, (letter, index) => [`afii${first + index}`, letter]);
  const cyrillic = "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯҐЂЃЄЅІЇЈЉЊЋЌЎ";
  const withComma = Array.from("ĢģĶķĻļŅņŖŗȘșŢţ", (letter): [string, string] => [
    `${letter.normalize("NFD")[0]}commaaccent`,
    letter,
  ]);
  return [
    ...numbered(10017, cyrillic),
    ...numbered(10065, cyrillic.toLowerCase()),
    ...withComma,
    ...Object.entries({ ff: "ff", fi: "fi", fl: "fl", ffi: "ffi", ffl: "ffl", dotlessj: "ȷ", afii61352: "№" }),
    ...Object.entries({ afii10145: "Џ", afii10193: "џ", onesuperior: "¹", twosuperior: "²", threesuperior: "³" }),
  ];
}

const VIEWER_NAMES: ReadonlyMap<string, string> = new Map([
  ...adobeNames.map(({ glyphName, unicodeValue }): [string, string] => [glyphName, textOfUnits(unicodeValue)]),
  ...olderNames(),
]);

/** What a viewer makes of a glyph's name where the font has no ToUnicode map. */
export const viewerTextOfGlyph = (name: string): string | undefined =>
  textOfGlyph(name, (part) => VIEWER_NAMES.get(part));
