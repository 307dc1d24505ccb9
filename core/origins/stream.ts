import { IntLog } from "./int-log.ts";
import type { Origin } from "./origin-table.ts";

export type StreamKind = "terminal" | "log" | "written" | "specials" | "typeset" | "pdf-strings";

export interface HeldUnit {
  readonly byte: number;
  readonly origin: Origin;
}

const WIDTH = 3;

/** One output, with the origin of every byte. */
export class Stream {
  /** Characters on the current line, where lines wrap. */
  column = 0;
  open = true;
  /** For the log and a written file, where it lies. */
  path: string | undefined = undefined;
  /** For a written file, the origin of each character of its name. */
  spelling: readonly Origin[] = [];
  /** For an output conversion: the start of a character that waits for its end, and ISO-2022-JP's state. */
  held: readonly HeldUnit[] = [];
  shifted = false;
  private cells = new IntLog();

  constructor(
    public name: string,
    readonly kind: StreamKind,
  ) {}

  clone(): Stream {
    const copy = new Stream(this.name, this.kind);
    copy.column = this.column;
    copy.open = this.open;
    copy.path = this.path;
    copy.spelling = this.spelling;
    copy.held = this.held;
    copy.shifted = this.shifted;
    copy.cells = this.cells.clone();
    return copy;
  }

  get length(): number {
    return this.cells.length / WIDTH;
  }

  /** `tag` is the category of the token printed or, in the typeset stream, a glyph's flags. */
  append(byte: number, tag: number, origin: Origin, occasion: Origin): void {
    this.cells.push(byte | (tag << 8));
    this.cells.push(origin);
    this.cells.push(occasion);
  }

  byte(offset: number): number {
    return this.cells.at(offset * WIDTH) & 0xff;
  }

  tag(offset: number): number {
    return this.cells.at(offset * WIDTH) >> 8;
  }

  origin(offset: number): Origin {
    return this.cells.at(offset * WIDTH + 1);
  }

  /** An `Occasion` step or, in the typeset stream, the font. */
  occasion(offset: number): Origin {
    return this.cells.at(offset * WIDTH + 2);
  }

  bytes(start = 0, end = this.length): Uint8Array {
    const bytes = new Uint8Array(end - start);
    for (let offset = start; offset < end; offset++) bytes[offset - start] = this.cells.at(offset * WIDTH);
    return bytes;
  }
}
