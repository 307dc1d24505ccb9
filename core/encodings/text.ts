import { codePointLabel, hexBytes } from "../bytes/hex.ts";
import { ConversionError, REPLACEMENT_CHARACTER, type Encoding } from "./encoding.ts";
import { closingBytes, toUtf8 } from "./stream.ts";

export interface TextOptions {
  /** Throw a `ConversionError` at the first fault. Default: false. */
  readonly strict?: boolean;
  /** The bytes end in the encoding's null, as a C string does. Default: false. */
  readonly nullTerminated?: boolean;
}

export interface Character {
  readonly start: number;
  readonly end: number;
  /** Undefined for an invalid byte, and empty for a shift sequence. */
  readonly text: string | undefined;
}

/** The fault that a strict decoding met at the start of `rest`. */
export function decodingError(
  encoding: Encoding,
  truncated: boolean,
  offset: number,
  rest: Uint8Array,
): ConversionError {
  const bytes = hexBytes(rest.subarray(0, 4));
  return truncated
    ? new ConversionError(
        "MULTIBYTE",
        offset,
        `offset ${offset}: the input ends inside a ${encoding.name} character (${bytes})`,
      )
    : new ConversionError(
        "SYNTAX",
        offset,
        `offset ${offset}: byte ${hexBytes([rest[0]])} starts an invalid ${encoding.name} sequence`,
      );
}

export function encodingError(encoding: Encoding, offset: number, codePoint: number): ConversionError {
  const message = `offset ${offset}: ${codePointLabel(codePoint)} cannot be represented in ${encoding.name}`;
  return new ConversionError("UNKNOWN", offset, message);
}

function beforeNull({ nullSize }: Encoding, bytes: Uint8Array): Uint8Array {
  let length = 0;
  while (length < bytes.length && (bytes[length] !== 0 || bytes[length + nullSize - 1] !== 0)) length += nullSize;
  return bytes.subarray(0, length);
}

/** Converts a whole buffer to a string. A character cut off at its end becomes U+FFFD. */
export function decode(encoding: Encoding, bytes: Uint8Array, options: TextOptions = {}): string {
  const source = options.nullTerminated ? beforeNull(encoding, bytes) : bytes;
  const { result, read, bytes: utf8 } = toUtf8(encoding, source, { stopOnError: options.strict });
  if (options.strict && result !== "OK")
    throw decodingError(encoding, result === "MULTIBYTE", read, source.subarray(read));
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(utf8);
  return result === "OK" ? text : text + String.fromCharCode(REPLACEMENT_CHARACTER);
}

/** Converts a whole string to bytes. */
export function encode(encoding: Encoding, text: string, options: TextOptions = {}): Uint8Array {
  const bytes = [...(encoding.shifts?.init ?? [])];
  let state = 0;
  let offset = 0;
  for (const character of text) {
    const codePoint = character.codePointAt(0)!;
    const exact = encoding.write(codePoint, state);
    if (!exact && options.strict) throw encodingError(encoding, offset, codePoint);
    const writing = exact ?? encoding.fallback(state);
    bytes.push(...writing.bytes);
    state = writing.state;
    offset += character.length;
  }
  bytes.push(...closingBytes(encoding, state));
  if (options.nullTerminated) bytes.push(...new Uint8Array(encoding.nullSize));
  return Uint8Array.from(bytes);
}

/** Visits every byte once, for display: nothing is substituted or skipped. `codePoint` is -1 for an invalid byte. */
export function scanCharacters(
  encoding: Encoding,
  bytes: Uint8Array,
  onCharacter: (codePoint: number, start: number, end: number) => void,
  onShift?: (state: number, start: number, end: number) => void,
): void {
  let state = 0;
  for (let start = 0, end; start < bytes.length; start = end) {
    const reading = encoding.read(bytes, start, state, true);
    // The bytes that Tcl skips after an unknown escape are usually text, so they are read again.
    const isOneByte = reading.kind === "incomplete" || (reading.kind === "invalid" && reading.substitute === undefined);
    end = start + (isOneByte ? 1 : reading.length);
    if (reading.kind === "character") onCharacter(reading.codePoint, start, end);
    else if (reading.kind === "shift") {
      state = reading.state;
      onShift?.(state, start, end);
    } else for (let offset = start; offset < end; offset++) onCharacter(-1, offset, offset + 1);
  }
}

/** The characters of a buffer with their offsets, which cover it without a gap. */
export function splitCharacters(encoding: Encoding, bytes: Uint8Array): Character[] {
  const characters: Character[] = [];
  scanCharacters(
    encoding,
    bytes,
    (codePoint, start, end) =>
      characters.push({ start, end, text: codePoint < 0 ? undefined : String.fromCodePoint(codePoint) }),
    (_state, start, end) => characters.push({ start, end, text: "" }),
  );
  return characters;
}
