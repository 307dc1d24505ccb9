import { useEffect, useReducer } from "react";
import { EncodingRegistry, ProjectEncodings, UTF8, type Encoding, type NamedFile } from "../../../core/internal-api.ts";

const registry = new EncodingRegistry();
/** The page holds every encoding that it has used. */
const loaded = new Map<string, Encoding>([["utf-8", UTF8]]);
const failures = new Map<string, string>();

const guesses = new WeakMap<readonly NamedFile[], ProjectEncodings>();

/** The guess that the findings make too. */
export function encodingsOf(files: readonly NamedFile[]): ProjectEncodings {
  if (!guesses.has(files)) guesses.set(files, new ProjectEncodings(files));
  return guesses.get(files)!;
}

export async function loadEncoding(name: string): Promise<Encoding> {
  const encoding = loaded.get(name) ?? (await registry.get(name));
  loaded.set(name, encoding);
  failures.delete(name);
  return encoding;
}

export interface EncodingLoad {
  /** Undefined while it loads, and after a failure. */
  readonly encoding: Encoding | undefined;
  readonly failure: string | undefined;
}

/** An encoding that failed is asked for again whenever a view turns to it. */
export function useEncodingLoad(name: string): EncodingLoad {
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const encoding = loaded.get(name);
  useEffect(() => {
    if (encoding) return;
    void loadEncoding(name)
      .catch((error: unknown) => failures.set(name, error instanceof Error ? error.message : String(error)))
      .then(refresh);
  }, [name, encoding]);
  return { encoding, failure: failures.get(name) };
}

export function useEncoding(name: string): Encoding | undefined {
  return useEncodingLoad(name).encoding;
}
