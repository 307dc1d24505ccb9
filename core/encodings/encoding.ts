/** What a stateful encoding remembers between characters, such as the table in use. A stream starts in state 0. */
export type ShiftState = number;

/** What starts at one offset of the source. */
export type Reading =
  | { readonly kind: "character"; readonly length: number; readonly codePoint: number }
  | { readonly kind: "shift"; readonly length: number; readonly state: ShiftState }
  /** `substitute` is the code point that a lenient conversion gives; without one, the bytes are skipped. */
  | { readonly kind: "invalid"; readonly length: number; readonly substitute?: number }
  /** The source ends inside a sequence. */
  | { readonly kind: "incomplete" };

/** The bytes of one character, after any shift sequence that it needs, and the state that they leave. */
export interface Writing {
  readonly bytes: readonly number[];
  readonly state: ShiftState;
}

/** The sequences of a stateful encoding. */
export interface Shifts {
  /** Written before the first character of a stream. */
  readonly init: readonly number[];
  /** Written after the last one. */
  readonly final: readonly number[];
  /** For each state, its name and the sequence that enters it. */
  readonly states: readonly { readonly name: string; readonly sequence: readonly number[] }[];
}

/** Converts one character at a time; buffers, counts and flags are the business of `toUtf8` and `fromUtf8`. */
export interface Encoding {
  readonly name: string;
  /** How many zero bytes end a string. */
  readonly nullSize: 1 | 2;
  readonly shifts?: Shifts;
  /** `last` says that no more bytes will follow `source`. */
  read(source: Uint8Array, offset: number, state: ShiftState, last: boolean): Reading;
  /** Undefined for a character that the encoding lacks. */
  write(codePoint: number, state: ShiftState): Writing | undefined;
  /** What a lenient conversion writes for such a character. */
  fallback(state: ShiftState): Writing;
  /** Called when the last holder has released the encoding. */
  dispose?(): void;
}

export const INCOMPLETE: Reading = Object.freeze({ kind: "incomplete" });
export const REPLACEMENT_CHARACTER = 0xfffd;

/** An encoding that cannot be found or loaded. */
export class EncodingError extends Error {
  override readonly name: string = "EncodingError";
}

/** A malformed `.enc` file. */
export class EncodingFileError extends EncodingError {
  override readonly name = "EncodingFileError";
  readonly file: string;
  readonly line: number;
  readonly reason: string;

  constructor(file: string, line: number, reason: string) {
    super(`${file}:${line}: ${reason}`);
    this.file = file;
    this.line = line;
    this.reason = reason;
  }
}

/** The first fault of a strict conversion. */
export class ConversionError extends Error {
  override readonly name = "ConversionError";
  readonly result: "MULTIBYTE" | "SYNTAX" | "UNKNOWN";
  /** In the source: bytes, or UTF-16 units where it is a string. */
  readonly offset: number;

  constructor(result: ConversionError["result"], offset: number, message: string) {
    super(message);
    this.result = result;
    this.offset = offset;
  }
}
