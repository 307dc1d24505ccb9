import picocolors from "picocolors";
import { isContinuation } from "../../bytes/utf8.ts";
import { decodeFileName, inert, type Place } from "../../internal-api.ts";

export type Palette = ReturnType<typeof picocolors.createColors>;

export const paletteFor = (colour: boolean): Palette => picocolors.createColors(colour);

const CONTEXT_BYTES = 60;

export const inertBytes = (bytes: Uint8Array): string => inert(decodeFileName(bytes));

export const placeName = ({ file, line }: Pick<Place, "file" | "line">): string => `${inert(file)}:${line}`;

function columnsOf(text: string): number {
  const wide = text.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\uff01-\uff60]/gu);
  return [...text.replace(/\p{M}/gu, "")].length + (wide?.length ?? 0);
}

/** The line that holds a span, and under it a mark, so that the span shows without colour too. */
export function excerpt(bytes: Uint8Array, span: { start: number; end: number }, palette: Palette): string[] {
  const endsLine = (at: number): boolean => at < 0 || at >= bytes.length || bytes[at] === 0x0a || bytes[at] === 0x0d;
  const withinCharacter = (at: number): boolean => isContinuation(bytes[at]);
  const goesOn = (at: number, distance: number): boolean => distance < CONTEXT_BYTES + (withinCharacter(at) ? 3 : 0);
  let from = span.start;
  while (!endsLine(from - 1) && goesOn(from, span.start - from)) from--;
  let end = span.start;
  while (end < span.end && !endsLine(end) && goesOn(end, end - span.start)) end++;
  let to = end;
  while (!endsLine(to) && goesOn(to, to - end)) to++;

  const before = (endsLine(from - 1) ? "" : "…") + inertBytes(bytes.subarray(from, span.start));
  const marked = inertBytes(bytes.subarray(span.start, end));
  const after = inertBytes(bytes.subarray(end, to)) + (endsLine(to) ? "" : "…");
  const mark = " ".repeat(columnsOf(before)) + palette.cyan("^".repeat(Math.max(1, columnsOf(marked))));
  return [before + palette.bold(marked) + after, mark].map((line) => `  ${palette.dim("|")} ${line}`);
}

/** One entry a line, so that the file can be searched and compared. */
export function jsonArray(entries: readonly unknown[]): string {
  return `[${entries.map((entry) => `\n${JSON.stringify(entry)}`).join(",")}\n]\n`;
}
