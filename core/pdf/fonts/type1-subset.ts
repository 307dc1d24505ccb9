// Writes a Type 1 font for embedding: with only the glyphs in use, and slanted or widened as its map entry says.

import { joinBytes } from "../../bytes/join.ts";
import { binaryBytes, binaryText, decimal } from "../binary-text.ts";
import { reading, Recent, refuse, type SourceFile } from "../source-file.ts";
import { NO_GLYPH } from "./encoding-vector.ts";
import type { FontProgram } from "./font-program.ts";
import type { MapEntry } from "./map-file.ts";
import { Needs } from "./type1-needs.ts";
import { cipher, Key, numbersAfter, type Outline, readType1, type Type1Font } from "./type1.ts";

/** The glyphs in use, by name and by slot of the font's own encoding. */
export interface GlyphUse {
  readonly names: Iterable<string>;
  readonly slots: Iterable<number>;
}

const RETURN = 11;
const TAG_LENGTH = 6;
const programs = new Recent<Type1Font, FontProgram>();

/** Six capitals that tell one subset of a font from another. */
function subsetTag(description: string): string {
  let hash = 0;
  for (let at = 0; at < description.length; at++) hash = (hash * 131 + description.charCodeAt(at)) % 26 ** TAG_LENGTH;
  const digits = hash.toString(26).padStart(TAG_LENGTH, "0");
  return digits.replace(/./g, (digit) => String.fromCharCode(65 + parseInt(digit, 26)));
}

function transformed(clearText: string, { slant, extend }: MapEntry): string {
  if (slant === 0 && extend === 0) return clearText;
  const matrix = numbersAfter("FontMatrix", clearText);
  if (matrix.length !== 6) refuse("FontMatrix: an array expected");
  for (const x of [0, 2, 4]) matrix[x] = ((matrix[x] + (matrix[x + 1] * slant) / 1000) * (extend || 1000)) / 1000;
  const numbers = matrix.map((number) => decimal(number, 9)).join(" ");
  return clearText.replace(/\/FontMatrix\s*[[{][^\]}]*./, `/FontMatrix [${numbers}]`);
}

/** Subroutines are called by number, so an unused one stays as one that does nothing. */
function privatePartWith(font: Type1Font, needed: ReadonlySet<Outline>): string {
  const subroutines = new Set(font.subroutines.values());
  const idle = binaryText(cipher(Uint8Array.of(...new Uint8Array(font.padding), RETURN), Key.Outline, "encrypt"));
  const glyphCount = [...needed].filter((outline) => !subroutines.has(outline)).length;
  const write = (part: string | Outline): string => {
    if (typeof part === "string") return part.replace(/(\/CharStrings\s+)\d+/, `$1${glyphCount}`);
    if (needed.has(part)) return part.text;
    if (!subroutines.has(part)) return "";
    const { text, start, length } = part;
    return text.slice(0, start).replace(/\d+(?=\s+\S+ $)/, `${idle.length}`) + idle + text.slice(start + length);
  };
  return font.privateParts.map(write).join("");
}

const wholePrivatePart = ({ privateParts }: Type1Font): string =>
  privateParts.map((part) => (typeof part === "string" ? part : part.text)).join("");

/** A changed font must not be taken for the original by a cache. */
const withoutIdentity = (text: string): string => text.replace(/^\/UniqueID \d+ def/m, "");

function writeProgram(font: Type1Font, entry: MapEntry, names: readonly string[] | undefined): FontProgram {
  const { slant, extend } = entry;
  const needs = names && !font.synthetic ? new Needs(font, names) : undefined;
  const name = [
    needs ? `${subsetTag(`${font.name} ${names}`)}+` : "",
    font.name ?? entry.psName ?? entry.tfm,
    slant ? `-Slant_${slant}` : "",
    extend ? `-Extend_${extend}` : "",
  ].join("");
  const clearText = transformed(font.clearText, entry).replace(/\/FontName\s*\/\S+/, () => `/FontName /${name}`);
  const privateText = needs ? privatePartWith(font, needs.outlines) : wholePrivatePart(font);
  const clear = binaryBytes(withoutIdentity(clearText));
  const encrypted = cipher(binaryBytes(`\0\0\0\0${withoutIdentity(privateText)}`), Key.PrivatePart, "encrypt");
  return {
    name,
    key: "FontFile",
    file: {
      text: `/Length1 ${clear.length} /Length2 ${encrypted.length} /Length3 0`,
      stream: joinBytes([clear, encrypted]),
    },
    boundingBox: font.boundingBox,
    italicAngle: font.italicAngle - (Math.atan(slant / 1000) * 180) / Math.PI,
    stemWidth: font.stemWidth,
    encoding: font.encoding,
    missing: needs?.missing ?? [],
  };
}

/** Without `use`, the whole font. */
export function embedType1(file: SourceFile, entry: MapEntry, use?: GlyphUse): FontProgram {
  const font = readType1(file);
  const used = use && new Set([...use.names, ...Array.from(use.slots, (slot) => font.encoding[slot])]);
  const names = used && [...used].filter((name) => name !== NO_GLYPH).sort();
  return programs.get(font, `${entry.psName} ${entry.slant} ${entry.extend} ${names}`, () =>
    reading(file, "a glyph's outline is damaged", () => writeProgram(font, entry, names)),
  );
}
