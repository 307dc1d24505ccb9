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

/** The cells of the half-open range of `bytes`. */
export function cellsOf(bytes: Uint8Array, from: number, to: number, encoding: Encoding): Cell[] {
  const characters = splitCharacters(encoding, bytes.subarray(from, to));
  const cells: Cell[] = [];
  for (let index = 0; index < characters.length; index++) {
    const { text } = characters[index];
    const start = from + characters[index].start;
    const end = from + characters[index].end;
    const next = text === "^" ? characters.slice(index, index + 4) : [];
    const hats = HATS.exec(next.map((character) => character.text ?? " ").join(""))?.[0];
    if (hats) {
      index += hats.length - 1;
      cells.push({ start, end: from + characters[index].end, text: hats, kind: "hats" });
    } else if (text === undefined) {
      for (let at = start; at < end; at++) {
        cells.push({ start: at, end: at + 1, text: `<${hex(bytes[at])}>`, kind: "invalid" });
      }
    } else {
      cells.push({ start, end, ...appearance(text, end - start) });
    }
  }
  return cells;
}

function appearance(text: string, length: number): Pick<Cell, "text" | "kind"> {
  if (text === "\n") return { text: "", kind: "line-end" };
  if (length === 1 && text >= " " && text <= "~") return { text, kind: "ascii" };
  if (text === "") return { text: "ESC", kind: "mark" };
  const label = text === "\t" ? "TAB" : text === "\r" ? "CR" : markLabel(text.codePointAt(0)!);
  return label ? { text: label, kind: "mark" } : { text, kind: "other" };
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
