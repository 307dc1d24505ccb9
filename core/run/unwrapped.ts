import { StepKind } from "../origins/origin-table.ts";
import type { Stream } from "../origins/stream.ts";
import type { Engine } from "../tex/data/engine.ts";

const NEWLINE = 10;

/** Bytes of the log or the terminal, with the lines that TeX broke for their length joined again. */
export function unwrapped({ origins }: Engine, stream: Stream, start = 0, end = stream.length): Uint8Array {
  const isWrap = (at: number): boolean => origins.kind(stream.origin(at)) === StepKind.Wrap;
  return stream.bytes(start, end).filter((byte, at) => byte !== NEWLINE || !isWrap(start + at));
}
