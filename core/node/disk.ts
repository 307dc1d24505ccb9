import * as fs from "node:fs";
import { isAbsolute } from "node:path";
import { decodeFileName, encodeFileName } from "../internal-api.ts";

/** Unlike path.resolve, leaves `..` to the system, which follows symbolic links first. */
export function within(folder: string, path: string): string {
  return isAbsolute(path) ? path : `${folder}/${path}`;
}

/** Paths are strings in which a byte that is not UTF-8 is a lone surrogate, as in `Job`. */
export function systemPath(path: string): Buffer {
  return Buffer.from(encodeFileName(path));
}

function statusOf(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(systemPath(path), { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function permits(path: string, mode: number): boolean {
  try {
    fs.accessSync(systemPath(path), mode);
    return true;
  } catch {
    return false;
  }
}

export const exists = (path: string): boolean => statusOf(path) !== undefined;
export const isFolder = (path: string): boolean => statusOf(path)?.isDirectory() ?? false;
export const isWritable = (path: string): boolean => permits(path, fs.constants.W_OK);

export function isReadableFile(path: string): boolean {
  return statusOf(path)?.isDirectory() === false && permits(path, fs.constants.R_OK);
}

export const modifiedAt = (path: string): Date => statusOf(path)?.mtime ?? new Date();

/** Changes when the file does. */
export function stampOf(path: string): string {
  const status = statusOf(path);
  return status ? `${status.size} ${status.mtimeMs}` : "absent";
}

export function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(systemPath(folder), "buffer").map((name) => decodeFileName(name));
  } catch {
    return [];
  }
}

/** In the order that the system gives, which is the one that kpathsea searches in. */
export function unsortedNamesIn(folder: string): string[] {
  const names: string[] = [];
  try {
    const entries = fs.opendirSync(systemPath(folder), { encoding: "latin1" });
    for (let entry; (entry = entries.readSync());) names.push(decodeFileName(Buffer.from(entry.name, "latin1")));
    entries.closeSync();
  } catch {
    return namesIn(folder);
  }
  return names;
}

/** With no symbolic link in it. Undefined where there is no such file. */
export function realPath(path: string): string | undefined {
  try {
    return decodeFileName(fs.realpathSync.native(systemPath(path), "buffer"));
  } catch {
    return undefined;
  }
}

/** Reads at most one byte more than `limit`, which is enough to show that a huge or endless file exceeds it. */
export function readBytes(path: string, limit = Infinity): Uint8Array {
  const descriptor = fs.openSync(systemPath(path), "r");
  try {
    const chunks: Buffer[] = [];
    const chunkSize = Math.max(fs.fstatSync(descriptor).size, 1 << 12);
    for (let total = 0; total <= limit;) {
      const chunk = Buffer.allocUnsafe(Math.min(chunkSize, limit + 1 - total));
      const count = fs.readSync(descriptor, chunk);
      if (count === 0) break;
      chunks.push(chunk.subarray(0, count));
      total += count;
    }
    return new Uint8Array(Buffer.concat(chunks));
  } finally {
    fs.closeSync(descriptor);
  }
}
