import type { EngineName, FileKind, FoundFile } from "../../../core/internal-api.ts";

export interface FormatProgress {
  readonly loaded: number;
  /** 0 where it is not known. */
  readonly total: number;
  /** What the server says of a format that it is still building. */
  readonly building?: string;
}

/** Where TeX Live's formats and files come from. Each method throws `PackError`. */
export interface Source {
  find(engine: EngineName, name: string, kind: FileKind): FoundFile | undefined;
  format(
    engine: EngineName,
    onProgress: (progress: FormatProgress) => void,
  ): Promise<{ url: string; bytes: Uint8Array }>;
}

/** Nothing is kept of a failure, so the next call tries again. */
export function remembered<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as Value;
}
