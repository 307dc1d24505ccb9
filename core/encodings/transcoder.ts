import { joinBytes } from "../bytes/join.ts";
import type { Encoding } from "./encoding.ts";
import { fromUtf8, toUtf8, type Conversion, type ConversionState } from "./stream.ts";
import { decodingError, encodingError } from "./text.ts";
import { UTF8 } from "./unicode.ts";

/** One call of `toUtf8` or `fromUtf8`. Its `bytes` are its own. */
export interface TranscoderCall extends Conversion {
  readonly direction: "toUtf8" | "fromUtf8";
  readonly source: Uint8Array;
  readonly start: boolean;
  readonly end: boolean;
}

export interface TranscoderOptions {
  readonly strict?: boolean;
  /** The size of each call's destination. Default: as large as needed. */
  readonly capacity?: number;
}

/** Converts a stream between two encodings, through UTF-8, and shows each call that this takes. */
export class Transcoder {
  /** How many bytes of the input have been converted. */
  offset = 0;
  /** The start of a character whose end has yet to come. */
  pending: Uint8Array = new Uint8Array();
  readonly #from: Encoding;
  readonly #to: Encoding;
  readonly #options: TranscoderOptions;
  readonly #states: Partial<Record<TranscoderCall["direction"], ConversionState>> = {};

  constructor(from: Encoding, to: Encoding, options: TranscoderOptions = {}) {
    this.#from = from;
    this.#to = to;
    this.#options = options;
  }

  /**
   * Takes the next block. The output is the bytes of the `fromUtf8` calls. When strict, throws a `ConversionError`
   * with the input's offset after the call that met the fault; throws a `RangeError` if `capacity` holds no character.
   */
  *push(block: Uint8Array, end: boolean): Generator<TranscoderCall> {
    let source = this.pending.length > 0 ? joinBytes([this.pending, block]) : block;
    for (;;) {
      const before = this.#states.toUtf8;
      const call = this.#call("toUtf8", source, end);
      yield call;
      this.#checkProgress(call);
      const finished = end && call.result !== "NOSPACE";
      const unknownAt = yield* this.#write(call.bytes, finished || call.result === "SYNTAX");
      if (unknownAt !== undefined) throw this.#unknown(call, before, unknownAt);
      this.offset += call.read;
      this.pending = source = source.subarray(call.read);
      const truncated = finished && call.result === "MULTIBYTE";
      if (call.result === "SYNTAX" || (truncated && this.#options.strict)) {
        throw decodingError(this.#from, truncated, this.offset, source);
      }
      if (call.result !== "NOSPACE") return;
    }
  }

  /** Gives the offset in `utf8` of a character that the target lacks. */
  *#write(utf8: Uint8Array, end: boolean): Generator<TranscoderCall, number | undefined> {
    if (utf8.length === 0 && !end) return undefined;
    for (let done = 0; ;) {
      const call = this.#call("fromUtf8", utf8.subarray(done), end);
      yield call;
      this.#checkProgress(call);
      done += call.read;
      if (call.result === "OK") return undefined;
      if (call.result === "UNKNOWN") {
        // The output so far should still be a well-formed stream.
        if (this.#to.shifts) yield* this.#write(new Uint8Array(), true);
        return done;
      }
    }
  }

  #call(direction: TranscoderCall["direction"], source: Uint8Array, end: boolean): TranscoderCall {
    const { strict, capacity } = this.#options;
    const state = this.#states[direction];
    const start = state === undefined;
    const destination = capacity === undefined ? undefined : new Uint8Array(capacity);
    const options = { state, start, end, stopOnError: strict, destination };
    const conversion =
      direction === "toUtf8" ? toUtf8(this.#from, source, options) : fromUtf8(this.#to, source, options);
    this.#states[direction] = conversion.state;
    return { ...conversion, direction, source, start, end };
  }

  #checkProgress({ result, read, written }: Conversion): void {
    if (result === "NOSPACE" && read === 0 && written === 0) {
      throw new RangeError(`A destination of ${this.#options.capacity} B is too small for the next character.`);
    }
  }

  /** Decodes again, into just the room before the fault, to learn where it lies in the input. */
  #unknown(call: TranscoderCall, state: ConversionState | undefined, at: number): Error {
    const { read } = toUtf8(this.#from, call.source, { state, end: call.end, destination: new Uint8Array(at) });
    const reading = UTF8.read(call.bytes, at, 0, true);
    return encodingError(this.#to, this.offset + read, reading.kind === "character" ? reading.codePoint : 0);
  }
}
