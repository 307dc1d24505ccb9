import { dialectNamed, type DialectParts } from "../dialects/dialects.ts";
import type { Dialect } from "../tex/data/dialect.ts";
import { readFormat } from "../tex/dump/format-file.ts";
import type { State } from "../tex/data/state/state.ts";
import type { Format } from "./job.ts";

/** What a `Format` really is. Jobs copy its state and never change it. */
export class LoadedFormat implements Format {
  constructor(
    readonly name: string,
    readonly dialect: Dialect,
    readonly state: State,
  ) {}
}

/** Reads the output of a `\dump`. Throws `FormatError` if it is damaged or from another release. */
export function loadFormatWith(bytes: Uint8Array, parts: DialectParts): Format {
  const { name, dialect, state } = readFormat(bytes, (name) => dialectNamed(name, parts));
  return new LoadedFormat(name, dialect, state);
}
