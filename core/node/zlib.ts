import { constants, deflateRawSync, inflateRawSync } from "node:zlib";
import type { Compressor } from "../bytes/deflated.ts";

/** A `Buffer`'s `slice` makes no copy, which the engine counts on. */
const plain = ({ buffer, byteOffset, length }: Buffer): Uint8Array => new Uint8Array(buffer, byteOffset, length);

export const ZLIB: Compressor = {
  deflate: (bytes) => plain(deflateRawSync(bytes, { level: 5 })),
  inflate: (packed, size) =>
    plain(inflateRawSync(packed, { chunkSize: size + constants.Z_MIN_CHUNK, maxOutputLength: size + 1 })),
};
