// ToUnicode maps, which tell a viewer the text of each slot of a font: writing ours, and reading a document's own.

import { hex } from "../../bytes/hex.ts";
import { scanMappings } from "./cmap.ts";

/** A section of a CMap may have at most this many lines. */
const SECTION_LENGTH = 100;

const unitsOf = (text: string): string => Array.from(text.split(""), (unit) => hex(unit.charCodeAt(0), 4)).join("");

export function writeToUnicode(name: string, texts: readonly (string | undefined)[]): string {
  const lines = texts.flatMap((text, slot) => (text === undefined ? [] : `<${hex(slot)}> <${unitsOf(text)}>`));
  const sections: string[] = [];
  for (let at = 0; at < lines.length; at += SECTION_LENGTH) {
    const section = lines.slice(at, at + SECTION_LENGTH);
    sections.push(`${section.length} beginbfchar`, ...section, "endbfchar");
  }
  const ordering = name.replace(/[^\w.-]/g, "-");
  return [
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
    `/CIDSystemInfo << /Registry (TeX) /Ordering (${ordering}) /Supplement 0 >> def`,
    `/CMapName /TeX-${ordering}-0 def /CMapType 2 def`,
    "1 begincodespacerange <00> <FF> endcodespacerange",
    ...sections,
    "endcmap CMapName currentdict /CMap defineresource pop end end\n",
  ].join("\n");
}

export function readToUnicode(source: string): (string | undefined)[] {
  const texts = new Array<string | undefined>(256).fill(undefined);
  scanMappings(source, (slot, _length, text) => {
    if (slot < 256) texts[slot] = text;
  });
  return texts;
}
