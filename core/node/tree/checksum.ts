import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { isReadableFile } from "../disk.ts";
import type { Archive } from "./supplier.ts";

/** Whether the file at `path` is that archive, whole. */
export async function isIntact(path: string, { algorithm, checksum }: Archive): Promise<boolean> {
  if (!isReadableFile(path)) return false;
  const hash = createHash(algorithm);
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  return hash.digest("hex") === checksum.toLowerCase();
}
