import { isContinuation, type Special } from "../../../core/internal-api.ts";

/** A longer line goes on in further rows, so that no row is costly to draw. */
export const MAX_ROW_BYTES = 400;
const LINE_FEED = 0x0a;

interface Rows {
  readonly rowStarts: Uint32Array;
  readonly rowNumbers: Uint32Array;
}

class RowList {
  private readonly starts: number[] = [];
  private readonly numbers: number[] = [];

  add(bytes: Uint8Array, start: number, end: number, number: number): void {
    this.starts.push(start);
    this.numbers.push(number);
    while (end - start > MAX_ROW_BYTES) {
      start = characterStart(bytes, start + MAX_ROW_BYTES);
      this.starts.push(start);
      this.numbers.push(0);
    }
  }

  finish(end: number): Rows {
    this.starts.push(end);
    return { rowStarts: Uint32Array.from(this.starts), rowNumbers: Uint32Array.from(this.numbers) };
  }
}

/** Steps back so as not to cut a UTF-8 character in two. */
function characterStart(bytes: Uint8Array, offset: number): number {
  for (let back = 0; back < 4; back++) if (!isContinuation(bytes[offset - back])) return offset - back;
  return offset;
}

export function rowsOfLines(bytes: Uint8Array): Rows {
  const rows = new RowList();
  for (let start = 0, line = 1; start < bytes.length; line++) {
    const end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    rows.add(bytes, start, end, line);
    start = end;
  }
  return rows.finish(bytes.length);
}

export function rowsOfSpecials(bytes: Uint8Array, specials: readonly Special[]): Rows {
  const rows = new RowList();
  for (const { start, end, page } of specials) rows.add(bytes, start, end, page + 1);
  return rows.finish(bytes.length);
}
