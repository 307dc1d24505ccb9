// A source of lines, and the state of reading its current one. TeX: The Program, §30, 303–304.
import { NO_ORIGIN, type Origin, type OriginTable } from "../../../origins/origin-table.ts";
import type { Host } from "../host.ts";

export const enum LineState {
  MidLine,
  SkippingBlanks,
  NewLine,
}

export interface StoredLine {
  readonly units: readonly number[];
  readonly origins: readonly Origin[];
}

/** A file, the terminal or the text of a `\scantokens`, and its current line. */
export class LineSource {
  /** The line as the tokenizer sees it, with `\endlinechar` if there is one. */
  units: number[] = [];
  /** The origin of each unit, where they no longer follow from `address`. */
  origins: Origin[] | undefined = undefined;
  address = -1;
  position = 0;
  state: number = LineState.NewLine;
  /** pTeX: what was read last was Japanese, so that a line end here is no space. */
  joinsNext = false;
  /** The job's first line, while it is converted. */
  isCommandLine = false;
  number = 0;
  lastOrigin: Origin = NO_ORIGIN;

  /** A file's index in the origin table, or -1. */
  file = -1;
  /** As the log shows it. */
  path = "";
  /** pTeX: the encoding that was guessed for the file, or that it has declared for itself. */
  encoding: Host["kanji"] | undefined = undefined;
  /** How far a dialect has looked into the file, whatever has been read. */
  lookedAhead = 0;
  /** The offset of the next line in the file, or its index in `storedLines`. */
  next = 0;
  storedLines: readonly StoredLine[] = [];
  readNumber = 0;
  /** Whether the log shows parentheses around it. */
  announced = false;
  everyEofRead = false;
  groupsAtStart = -1;
  conditionsAtStart = -1;

  constructor(readonly kind: "terminal" | "file" | "read" | "scantokens") {}

  get end(): number {
    return this.units.length;
  }

  get exhausted(): boolean {
    return this.position >= this.units.length;
  }

  clone(): LineSource {
    const copy = Object.assign(new LineSource(this.kind), this);
    copy.units = this.units.slice();
    copy.origins = this.origins?.slice();
    return copy;
  }

  setLine(units: number[], origins?: Origin[], address = -1): void {
    this.units = units;
    this.origins = origins;
    this.address = address;
    this.position = 0;
    this.state = LineState.NewLine;
  }

  /** The origin of the units from `start` up to `end`. */
  originOf(table: OriginTable, start: number, end = start + 1): Origin {
    if (this.origins === undefined) return this.address < 0 ? NO_ORIGIN : table.span(this.address + start, end - start);
    return end - start === 1 ? (this.origins[start] ?? NO_ORIGIN) : table.join(this.origins.slice(start, end));
  }

  /** Lists the origins one by one, so that units can be changed or removed. */
  listOrigins(table: OriginTable): Origin[] {
    return (this.origins ??= this.units.map((_, at) => this.originOf(table, at)));
  }
}
