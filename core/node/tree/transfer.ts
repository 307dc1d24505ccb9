// Reads one file of a repository, from the network or from a folder.
import { createReadStream } from "node:fs";
import { fileURLToPath } from "node:url";
import { exists } from "../disk.ts";
import { errorCode, UsageError } from "../host.ts";

const SILENCE_MILLISECONDS = 60_000;

export interface Transferred {
  readonly bytes: Buffer;
  /** Where the redirects led. */
  readonly url: string;
}

export interface Transfer {
  readonly limit: number;
  readonly signal: AbortSignal;
  readonly onProgress?: (bytes: number) => void;
}

async function open(url: string, signal: AbortSignal) {
  if (url.startsWith("file:")) {
    const path = fileURLToPath(url);
    return exists(path) ? { url, body: createReadStream(path, { signal }) } : undefined;
  }
  const response = await fetch(url, { signal });
  if (response.ok) return { url: response.url, body: (response.body ?? []) as unknown as AsyncIterable<Uint8Array> };
  await response.body?.cancel();
  // Some hosts say 403 of what they do not have.
  if (response.status === 404 || response.status === 403) return undefined;
  throw new Error(`the server answered ${response.status}`);
}

/** Undefined if there is no such file. */
export async function transfer(url: string, { limit, signal, onProgress }: Transfer): Promise<Transferred | undefined> {
  const ending = new AbortController();
  const stop = (): void => ending.abort();
  const silence = setTimeout(() => ending.abort(new Error("the server fell silent")), SILENCE_MILLISECONDS);
  signal.addEventListener("abort", stop);
  try {
    signal.throwIfAborted();
    const opened = await open(url, ending.signal);
    if (!opened) return undefined;
    const chunks: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of opened.body as AsyncIterable<Uint8Array>) {
      if ((length += chunk.length) > limit) throw new Error("it is larger than it should be");
      chunks.push(chunk);
      silence.refresh();
      onProgress?.(length);
    }
    return { bytes: Buffer.concat(chunks), url: opened.url };
  } catch (error) {
    signal.throwIfAborted();
    const { cause = error } = error as Error;
    const reason = (cause as Error).message || errorCode(cause);
    throw new UsageError(`Could not download ${url}: ${reason}.`, { cause: error });
  } finally {
    clearTimeout(silence);
    signal.removeEventListener("abort", stop);
  }
}
