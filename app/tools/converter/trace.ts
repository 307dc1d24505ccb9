import { ConversionError, Transcoder, type Encoding, type TranscoderCall } from "../../../core/internal-api.ts";

export interface Settings {
  readonly chunk: number;
  readonly capacity: number;
  readonly strict: boolean;
}

export interface Step {
  readonly call: TranscoderCall;
  /** The part of the source that the call left for the next one. */
  readonly pending: Uint8Array;
  /** The table in use after the call, for an encoding that shifts. */
  readonly shift: string | undefined;
  /** How much of the input has been handed over, how much has been read, and how much output there is by now. */
  readonly given: number;
  readonly read: number;
  readonly written: number;
}

export interface Trace {
  readonly steps: readonly Step[];
  readonly output: Uint8Array;
  /** Why the conversion did not finish cleanly. */
  readonly fault: string | undefined;
}

/** Runs a whole conversion and keeps every call. */
export function traceConversion(
  from: Encoding,
  to: Encoding,
  input: Uint8Array,
  { chunk, capacity, strict }: Settings,
): Trace {
  const transcoder = new Transcoder(from, to, { capacity, strict });
  const steps: Step[] = [];
  const output: number[] = [];
  let read = 0;
  let given = 0;
  let fault: string | undefined;
  try {
    do {
      const block = input.subarray(given, given + chunk);
      given += block.length;
      for (const call of transcoder.push(block, given === input.length)) {
        const isReading = call.direction === "toUtf8";
        if (isReading) read += call.read;
        else output.push(...call.bytes);
        const shift = (isReading ? from : to).shifts?.states[call.state.shift].name;
        steps.push({ call, pending: call.source.subarray(call.read), shift, given, read, written: output.length });
      }
    } while (given < input.length);
    if (read < input.length) fault = `The input ends inside a character, which is left out (offset ${read}).`;
  } catch (error) {
    if (!(error instanceof ConversionError || error instanceof RangeError)) throw error;
    fault = error instanceof ConversionError ? `Stopped at ${error.message}.` : error.message;
  }
  return { steps, output: Uint8Array.from(output), fault };
}

export function explain({ call, pending }: Step): string {
  switch (call.result) {
    case "OK":
      return call.end
        ? "All of the source was converted. This was the last block, so the state is reset."
        : "All of the source was converted.";
    case "NOSPACE":
      return "The destination is full. No character is split: the rest waits for the next call.";
    case "MULTIBYTE":
      if (call.end) return "The source ends inside a sequence, and nothing more will come.";
      return `The source ends inside a sequence. Its ${pending.length === 1 ? "byte is" : "bytes are"} passed again, with the next chunk.`;
    case "SYNTAX":
      return "The pending bytes start with a sequence that this encoding does not have.";
    case "UNKNOWN":
      return "The target has no code for the first pending character.";
  }
}
