import { useEffect, useState } from "react";
import { EncodingRegistry, type Encoding } from "../../../core/internal-api.ts";
import { SERVED_TCL } from "./servedTcl.ts";

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export const encodingNameOf = ({ name }: NamedBytes): string => name.replace(/^.*\/|\.enc$/gi, "");

interface Loaded {
  readonly pair?: readonly [Encoding, Encoding];
  readonly failure?: string;
}

/** Loads two encodings. The user's `.enc` files come before the built-in ones, and may name each other. */
export function useEncodings(from: string, to: string, files: readonly NamedBytes[]): Loaded {
  const [loaded, setLoaded] = useState<Loaded>({});
  useEffect(() => {
    const read = (name: string) => {
      const file = files.findLast((candidate) => encodingNameOf(candidate) === name)!;
      return { path: file.name, bytes: file.bytes };
    };
    const registry = new EncodingRegistry([{ names: () => files.map(encodingNameOf), read }, SERVED_TCL]);
    let isWanted = true;
    Promise.all([registry.get(from), registry.get(to)]).then(
      (pair) => isWanted && setLoaded({ pair }),
      (error: Error) => isWanted && setLoaded({ failure: error.message }),
    );
    return () => {
      isWanted = false;
    };
  }, [from, to, files]);
  return loaded;
}
