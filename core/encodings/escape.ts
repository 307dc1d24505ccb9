import { INCOMPLETE, type Encoding, type Reading, type Shifts, type ShiftState, type Writing } from "./encoding.ts";
import type { TableEncoding } from "./table.ts";

export interface EscapeTable {
  readonly table: TableEncoding;
  readonly sequence: readonly number[];
}

/** Tcl's type E. The state is the index of the table in use. */
export class EscapeEncoding implements Encoding {
  readonly name: string;
  readonly nullSize = 1;
  readonly shifts: Shifts;
  readonly #tables: readonly TableEncoding[];
  /** `init` and `final` may turn up anywhere, and leave the state as it is. */
  readonly #commands: readonly { readonly sequence: readonly number[]; readonly state?: ShiftState }[];
  readonly #firstBytes: ReadonlySet<number>;
  readonly #longest: number;

  constructor(
    name: string,
    tables: readonly EscapeTable[],
    init: readonly number[] = [],
    final: readonly number[] = [],
  ) {
    this.name = name;
    this.shifts = { init, final, states: tables.map(({ table, sequence }) => ({ name: table.name, sequence })) };
    this.#tables = tables.map(({ table }) => table);
    this.#commands = [
      { sequence: init },
      { sequence: final },
      ...tables.map(({ sequence }, state) => ({ sequence, state })),
    ].filter(({ sequence }) => sequence.length > 0);
    this.#firstBytes = new Set(this.#commands.map(({ sequence }) => sequence[0]));
    this.#longest = Math.max(1, ...this.#commands.map(({ sequence }) => sequence.length));
  }

  read(source: Uint8Array, offset: number, state: ShiftState, last: boolean): Reading {
    if (this.#firstBytes.has(source[offset])) return this.#readCommand(source, offset, state, last);
    const table = this.#tables[state];
    const reading = table.read(source, offset);
    // Unlike a table on its own, Tcl's escape encodings take a whole code and give NUL for it.
    if (reading.kind === "invalid") return { kind: "invalid", length: table.lengthFrom(source[offset]), substitute: 0 };
    return reading;
  }

  #readCommand(source: Uint8Array, offset: number, state: ShiftState, last: boolean): Reading {
    const left = source.length - offset;
    for (const { sequence, state: entered = state } of this.#commands) {
      if (!startsWithBytes(source, offset, sequence.slice(0, left))) continue;
      if (sequence.length <= left) return { kind: "shift", length: sequence.length, state: entered };
      if (!last) return INCOMPLETE;
    }
    // Tcl skips as many bytes as its longest sequence has.
    if (left < this.#longest && !last) return INCOMPLETE;
    return { kind: "invalid", length: Math.min(this.#longest, left) };
  }

  write(codePoint: number, state: ShiftState): Writing | undefined {
    const unshifted = this.#tables[state].write(codePoint, state);
    if (unshifted) return unshifted;
    for (let next = 0; next < this.#tables.length; next++) {
      const shifted = this.#tables[next].write(codePoint, next);
      if (shifted) return { bytes: [...this.shifts.states[next].sequence, ...shifted.bytes], state: next };
    }
    return undefined;
  }

  fallback(state: ShiftState): Writing {
    return this.#tables[state].fallback(state);
  }
}

function startsWithBytes(source: Uint8Array, offset: number, prefix: readonly number[]): boolean {
  return prefix.every((byte, index) => source[offset + index] === byte);
}
