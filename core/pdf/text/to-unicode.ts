// ToUnicode maps, which tell a viewer the text of each slot of a font: writing ours, and reading a document's own.

import { hex } from "../../bytes/hex.ts";

/** A section of a CMap may have at most this many lines. */
const SECTION_LENGTH = 100;

const unitsOf = (text: string): string => Array.from(text.split(""), (unit) => hex(unit.charCodeAt(0), 4)).join("");

/** Text from UTF-16 in hexadecimal digits. */
export const textOfUnits = (digits: string): string =>
  (digits.match(/.{1,4}/g) ?? []).map((unit) => String.fromCharCode(parseInt(unit, 16))).join("");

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

const digitStrings = (text: string): string[] =>
  Array.from(text.matchAll(/<([\da-f\s]*)>/gi), ([, digits]) => digits.replace(/\s/g, ""));

/** A viewer passes over what it cannot read, and so does this. */
export function readToUnicode(source: string): (string | undefined)[] {
  const texts = new Array<string | undefined>(256).fill(undefined);
  const set = (slot: number, text: string): void => {
    if (slot < 256) texts[slot] = text;
  };
  for (const [, kind, body] of source.replace(/%.*/g, "").matchAll(/beginbf(char|range)([^]*?)(?:endbf|$)/g)) {
    const line = kind === "char" ? /<[^<>]*>\s*<[^<>]*>/g : /<[^<>]*>\s*<[^<>]*>\s*(?:<[^<>]*>|\[[^[\]]*\])/g;
    for (const [written] of body.matchAll(line)) {
      const [first, ...rest] = digitStrings(written);
      const start = parseInt(first, 16);
      const count = kind === "char" ? 1 : Math.min(parseInt(rest.shift() ?? "", 16), 255) - start + 1;
      const targets = rest.map(textOfUnits);
      for (let step = 0; step < count && targets.length > 0; step++) {
        const [base] = targets;
        if (written.endsWith("]")) set(start + step, targets[step] ?? "");
        else
          set(start + step, base && base.slice(0, -1) + String.fromCharCode(base.charCodeAt(base.length - 1) + step));
      }
    }
  }
  return texts;
}
