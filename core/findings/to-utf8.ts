// The edits that convert a file to UTF-8.

import type { NamedFile } from "../encodings/project-encodings.ts";
import type { Reader } from "../encodings/reader.ts";
import type { Edit } from "./finding.ts";
import { survey, utf8Of } from "./utf8.ts";

export const isMultiByte = (name: string): boolean => /jis|jp|kr|^gb|big5|cp9[345]\d|utf-16/.test(name);

export function readStrictly(read: Reader | undefined, bytes: Uint8Array): string | undefined {
  try {
    return read?.(bytes, true);
  } catch {
    return undefined;
  }
}

/**
 * Leaves alone what is UTF-8 already: whole lines of it and, in a file that is mostly so, every character.
 * Undefined if the rest is not all in that encoding.
 */
export function editsToUtf8({ name, bytes }: NamedFile, from: string, read: Reader | undefined): Edit[] | undefined {
  const { invalid, wide, legacy } = survey(bytes);
  const isSingleByte = !isMultiByte(from);
  const stretches = isSingleByte || (!legacy && wide.length > 0) ? [] : [[0, bytes.length]];
  const staysIn = (byte: number | undefined): boolean =>
    (legacy || !isSingleByte) && byte !== undefined && byte !== 10 && byte !== 13;
  for (const offset of invalid) {
    if (offset < (stretches.at(-1)?.[1] ?? 0)) continue;
    let [start, end] = [offset, offset + 1];
    while (staysIn(bytes[start - 1])) start--;
    while (staysIn(bytes[end])) end++;
    stretches.push([start, end]);
  }
  const edits: Edit[] = [];
  for (const [start, end] of stretches) {
    const text = readStrictly(read, bytes.subarray(start, end));
    if (text === undefined) return undefined;
    edits.push({ file: name, start, end, bytes: utf8Of(text.replace(/^\ufeff/, "")) });
  }
  return edits;
}
