import { hex, splitCharacters, type Encoding } from "../../../core/internal-api.ts";
import { markLabel } from "../../source/document/marks.ts";

/** What the reader takes for one character of an output. */
export interface Cell {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** Only `ascii` is known to be one byte and one column wide. */
  readonly kind: "ascii" | "other" | "hats" | "invalid" | "mark" | "line-end";
}

const HATS = /^\^\^(?:[0-9a-f]{2}|[?-_])/;

const hatsIn = (characters: readonly { text?: string }[]): string | undefined =>
  HATS.exec(characters.map(({ text = " " }) => text).join(""))?.[0];

/** The cells of the half-open range of `bytes`. */
export function cellsOf(bytes: Uint8Array, from: number, to: number, encoding: Encoding): Cell[] {
  const characters = splitCharacters(encoding, bytes.subarray(from, to));
  const cells: Cell[] = [];
  for (let index = 0; index < characters.length; index++) {
    const { text } = characters[index];
    const start = from + characters[index].start;
    const end = from + characters[index].end;
    const hats = text === "^" && hatsIn(characters.slice(index, index + 4));
    if (hats) {
      index += hats.length - 1;
      cells.push({ start, end: from + characters[index].end, text: hats, kind: "hats" });
    } else if (text === undefined) {
      for (let at = start; at < end; at++) {
        cells.push({ start: at, end: at + 1, text: `<${hex(bytes[at])}>`, kind: "invalid" });
      }
    } else {
      cells.push(cellFor(text, start, end));
    }
  }
  return cells;
}

function cellFor(text: string, start: number, end: number): Cell {
  if (text === "\n") return { start, end, text: "", kind: "line-end" };
  if (end - start === 1 && text >= " " && text <= "~") return { start, end, text, kind: "ascii" };
  if (text === "") return { start, end, text: "ESC", kind: "mark" };
  const label = text === "\t" ? "TAB" : text === "\r" ? "CR" : markLabel(text.codePointAt(0)!);
  return { start, end, text: label ?? text, kind: label ? "mark" : "other" };
}

/** The index of the row that holds this offset. `rowStarts` ends with the output's length. */
export function rowAt(rowStarts: Uint32Array, offset: number): number {
  let low = 0;
  let high = rowStarts.length - 2;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (rowStarts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
