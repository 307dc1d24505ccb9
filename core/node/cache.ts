import { createHash, randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { cacheFolder } from "./cache-folder.ts";
import { stampOf } from "./disk.ts";
import { errorCode, type Environment } from "./host.ts";

const UNUSED_FOR_MS = 30 * 24 * 60 * 60 * 1000;

export function digest(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 16);
}

export interface Derived {
  readonly bytes: Uint8Array;
  /** The files that the bytes were made from. */
  readonly sources: readonly string[];
}

interface Header {
  readonly digest: string;
  readonly stamps: readonly (readonly [path: string, stamp: string])[];
}

/** An entry is a line of JSON and then the bytes. A missing, damaged or stale one gives undefined. */
function readEntry(path: string): Derived | undefined {
  try {
    const entry = fs.readFileSync(path);
    const headerEnd = entry.indexOf("\n");
    const header = JSON.parse(entry.toString("utf8", 0, headerEnd)) as Header;
    const bytes = entry.subarray(headerEnd + 1);
    const sound = header.digest === digest(bytes) && header.stamps.every(([file, stamp]) => stampOf(file) === stamp);
    return sound ? { bytes, sources: header.stamps.map(([file]) => file) } : undefined;
  } catch {
    return undefined;
  }
}

function removeOldEntries(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const { atimeMs, mtimeMs } = fs.statSync(join(folder, name));
    if (Date.now() - Math.max(atimeMs, mtimeMs) > UNUSED_FOR_MS) fs.rmSync(join(folder, name));
  }
}

function writeEntry(path: string, { bytes, sources }: Derived): void {
  const header: Header = { digest: digest(bytes), stamps: sources.map((file) => [file, stampOf(file)]) };
  try {
    fs.mkdirSync(dirname(path), { recursive: true });
    // Renaming is atomic, so a job that runs at the same time never reads half an entry.
    const draft = `${path}.${randomUUID()}`;
    fs.writeFileSync(draft, Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), bytes]));
    fs.renameSync(draft, path);
    removeOldEntries(dirname(path));
  } catch (error) {
    // A full or read-only cache only costs time.
    if (!errorCode(error)) throw error;
  }
}

/** What `cached` would give without deriving anything. */
export function cachedOnly(env: Environment, name: string): Derived | undefined {
  return readEntry(join(cacheFolder(env), name));
}

/** Gives what `derive` gave last time, unless one of its sources has changed since. */
export function cached(env: Environment, name: string, derive: () => Derived): Derived {
  const path = join(cacheFolder(env), name);
  const entry = readEntry(path);
  if (entry) return entry;
  const derived = derive();
  writeEntry(path, derived);
  return derived;
}
