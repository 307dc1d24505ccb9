import { Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { Decompress } from "fzstd";
import xz from "xz-decompress";

export type Chunks = AsyncIterable<Uint8Array>;

async function* fromXz(chunks: Chunks): Chunks {
  yield* new xz.XzReadableStream(Readable.toWeb(Readable.from(chunks)) as ReadableStream) as unknown as Chunks;
}

async function* fromZstandard(chunks: Chunks): Chunks {
  const ready: Uint8Array[] = [];
  const decompress = new Decompress((bytes) => ready.push(bytes.slice()));
  for await (const chunk of chunks) {
    decompress.push(chunk);
    yield* ready.splice(0);
  }
  decompress.push(new Uint8Array(), true);
  yield* ready;
}

/** By the ending of the file's name. TeX Live and Debian use xz, and Ubuntu Zstandard. */
export function decompressed(fileName: string, chunks: Chunks): Chunks {
  if (fileName.endsWith(".xz")) return fromXz(chunks);
  if (fileName.endsWith(".zst")) return fromZstandard(chunks);
  return fileName.endsWith(".gz") ? Readable.from(chunks).compose(createGunzip()) : chunks;
}
