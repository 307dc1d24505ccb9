import type { Encoding, ShiftState } from "./encoding.ts";
import { UTF8 } from "./unicode.ts";

/**
 * - `OK`: all of the source was converted.
 * - `NOSPACE`: the destination is full. Call again with the rest.
 * - `MULTIBYTE`: the source ends inside a character. Call again with the rest and further bytes.
 * - `SYNTAX`: the source has an invalid sequence at `read`. Only with `stopOnError`.
 * - `UNKNOWN`: the target lacks the character at `read`. Only with `stopOnError`.
 */
export type ConversionResult = "OK" | "NOSPACE" | "MULTIBYTE" | "SYNTAX" | "UNKNOWN";

export interface ConversionOptions {
  /** The `state` of the call before. Default: none; the source is then taken for a whole stream. */
  readonly state?: ConversionState;
  /** The first block: forget the state. Default: true without a `state`. */
  readonly start?: boolean;
  /** The last block: return to the initial shift state. Default: true unless `state` or `start` is given. */
  readonly end?: boolean;
  /** Stop at a fault, where otherwise a fallback character is written. Default: false. */
  readonly stopOnError?: boolean;
  /** Where to write. No character is split, and no terminating null is added. Default: as large as needed. */
  readonly destination?: Uint8Array;
}

export interface ConversionState {
  /** An index into the encoding's `shifts.states`. */
  readonly shift: ShiftState;
  /** Whether the encoding's `init` sequence has been dealt with. */
  readonly started: boolean;
}

export interface Conversion {
  readonly result: ConversionResult;
  /** Bytes taken from the source. */
  readonly read: number;
  /** The length of `bytes`. */
  readonly written: number;
  /** Characters in `bytes`. */
  readonly characters: number;
  /** A view of the destination. */
  readonly bytes: Uint8Array;
  readonly state: ConversionState;
}

const INITIAL_STATE: ConversionState = { shift: 0, started: false };

class Destination {
  length = 0;
  #buffer: Uint8Array;
  readonly #bounded: boolean;

  constructor(buffer: Uint8Array | undefined, expected: number) {
    this.#buffer = buffer ?? new Uint8Array(expected + 16);
    this.#bounded = buffer !== undefined;
  }

  /** Takes all of the bytes, or none. */
  append(bytes: readonly number[]): boolean {
    const needed = this.length + bytes.length;
    if (needed > this.#buffer.length) {
      if (this.#bounded) return false;
      const larger = new Uint8Array(needed * 2);
      larger.set(this.#buffer);
      this.#buffer = larger;
    }
    for (const byte of bytes) this.#buffer[this.length++] = byte;
    return true;
  }

  get bytes(): Uint8Array {
    return this.#buffer.subarray(0, this.length);
  }
}

/** One side is UTF-8, which has no state, so the state belongs to the other. */
function convert(from: Encoding, to: Encoding, source: Uint8Array, options: ConversionOptions): Conversion {
  const { end = options.state === undefined && options.start === undefined, stopOnError = false } = options;
  const before = (options.start ? undefined : options.state) ?? INITIAL_STATE;
  const destination = new Destination(options.destination, source.length);
  let { shift, started } = before;
  let read = 0;
  let characters = 0;
  const stop = (result: ConversionResult): Conversion => {
    const state = result === "OK" && end ? INITIAL_STATE : { shift, started };
    return { result, read, written: destination.length, characters, bytes: destination.bytes, state };
  };

  if (!started && to.shifts && !destination.append(to.shifts.init)) return stop("NOSPACE");
  started = true;
  while (read < source.length) {
    const reading = from.read(source, read, shift, end);
    if (reading.kind === "incomplete") return stop("MULTIBYTE");
    if (reading.kind === "invalid" && stopOnError) return stop("SYNTAX");
    if (reading.kind === "shift") shift = reading.state;
    else {
      const codePoint = reading.kind === "character" ? reading.codePoint : reading.substitute;
      if (codePoint !== undefined) {
        const writing = to.write(codePoint, shift) ?? (stopOnError ? undefined : to.fallback(shift));
        if (!writing) return stop("UNKNOWN");
        if (!destination.append(writing.bytes)) return stop("NOSPACE");
        if (to !== UTF8) shift = writing.state;
        characters++;
      }
    }
    read += reading.length;
  }
  return stop(end && !destination.append(closingBytes(to, shift)) ? "NOSPACE" : "OK");
}

/** What ends a stream that is in this state. */
export function closingBytes({ shifts }: Encoding, state: ShiftState): readonly number[] {
  if (!shifts) return [];
  return state === 0 ? shifts.final : [...shifts.states[0].sequence, ...shifts.final];
}

/** Converts a block of `encoding` to UTF-8. */
export function toUtf8(encoding: Encoding, source: Uint8Array, options: ConversionOptions = {}): Conversion {
  return convert(encoding, UTF8, source, options);
}

/** Converts a block of UTF-8 to `encoding`. */
export function fromUtf8(encoding: Encoding, source: Uint8Array, options: ConversionOptions = {}): Conversion {
  return convert(UTF8, encoding, source, options);
}
