// CMaps that lead from codes to Unicode: a font's ToUnicode map, or one by which dvipdfmx converts a string.

import { binaryText } from "../binary-text.ts";
import { reader } from "../source-file.ts";

/** Text from UTF-16 in hexadecimal digits. */
export const textOfUnits = (digits: string): string =>
  (digits.match(/.{1,4}/g) ?? []).map((unit) => String.fromCharCode(parseInt(unit, 16))).join("");

const digitStrings = (text: string): string[] =>
  Array.from(text.matchAll(/<([\da-f\s]*)>/gi), ([, digits]) => digits.replace(/\s/g, ""));

const bytesOf = (digits = ""): number[] => (digits.match(/../g) ?? []).map((pair) => parseInt(pair, 16));

/** The codes of a range may differ only in their last byte. */
const LONGEST_RANGE = 256;

/** Tells each code, its number of bytes and its text. A viewer passes over what it cannot read, and so does this. */
export function scanMappings(source: string, set: (code: number, length: number, text: string) => void): void {
  for (const [, kind, body] of source.replace(/%.*/g, "").matchAll(/beginbf(char|range)([^]*?)(?:endbf|$)/g)) {
    const line = kind === "char" ? /<[^<>]*>\s*<[^<>]*>/g : /<[^<>]*>\s*<[^<>]*>\s*(?:<[^<>]*>|\[[^[\]]*\])/g;
    for (const [written] of body.matchAll(line)) {
      const [first = "", ...rest] = digitStrings(written);
      const start = parseInt(first, 16);
      const count = kind === "char" ? 1 : Math.min(parseInt(rest.shift() ?? "", 16) - start + 1, LONGEST_RANGE);
      const targets = rest.map(textOfUnits);
      const [base] = targets;
      const textAt = (step: number): string => {
        if (written.endsWith("]")) return targets[step] ?? "";
        return base && base.slice(0, -1) + String.fromCharCode(base.charCodeAt(base.length - 1) + step);
      };
      for (let step = 0; step < count && targets.length > 0; step++) set(start + step, first.length / 2, textAt(step));
    }
  }
}

export interface CMap {
  /** The text of the code at this offset, unless it has none, and how many bytes it takes. */
  read(bytes: Uint8Array, at: number): [text: string | undefined, length: number];
}

const LONGEST_CODE = 4;
/** One code may have several lengths, as 41 and 00 41 do. */
const keyOf = (code: number, length: number): number => code * (LONGEST_CODE + 1) + length;

export const readCMap = reader("bad CMap", (file): CMap => {
  const source = binaryText(file);
  const texts = new Map<number, string>();
  scanMappings(source, (code, length, text) => texts.set(keyOf(code, length), text));
  const bounds = digitStrings(/begincodespacerange([^]*?)endcodespacerange/.exec(source)?.[1] ?? "");
  const spaces = bounds.flatMap((low, at) =>
    at % 2 === 0 ? { low: bytesOf(low), high: bytesOf(bounds[at + 1]) } : [],
  );
  /** Bytes that are no code at all are passed over one by one. */
  const lengthAt = (bytes: Uint8Array, at: number): number =>
    spaces.find(({ low, high }) =>
      low.every((least, step) => least <= bytes[at + step] && bytes[at + step] <= high[step]),
    )?.low.length || 1;
  return {
    read(bytes, at) {
      for (let length = 1, code = 0; length <= LONGEST_CODE && at + length <= bytes.length; length++) {
        code = 256 * code + bytes[at + length - 1];
        const text = texts.get(keyOf(code, length));
        if (text !== undefined) return [text, length];
      }
      return [undefined, lengthAt(bytes, at)];
    },
  };
});
