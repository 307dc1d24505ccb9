// Reads whole files as text at once, for code that cannot wait for the registry.
import { encodingTitle } from "./catalog.ts";
import { commonEncoding } from "./common.ts";
import { decode } from "./text.ts";

/** With `strict`, throws at a byte that is no character. */
export type Reader = (bytes: Uint8Array, strict?: boolean) => string;

/** The runtime knows most encodings by our name for them or by their title. */
function runtimeReader(label: string): Reader | undefined {
  try {
    const { encoding } = new TextDecoder(label);
    return (bytes, strict) => new TextDecoder(encoding, { fatal: strict, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Undefined for an encoding whose table has to be fetched. */
export function readerFor(name: string): Reader | undefined {
  const own = commonEncoding(name);
  if (own) return (bytes, strict) => decode(own, bytes, { strict });
  return runtimeReader(name) ?? runtimeReader(encodingTitle(name));
}
