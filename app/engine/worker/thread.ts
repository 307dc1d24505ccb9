// The worker has one thread, and hears of a newer edit only when it lets go of it.
import type { FromWorker } from "./protocol.ts";

/** How long the engine keeps the thread before the worker looks for a newer edit. */
export const SLICE_MILLISECONDS = 3;
/** Work that cannot be cancelled is done at once if it took no longer than this the last time. */
export const BRIEF_MILLISECONDS = 12;
const LULL_MILLISECONDS = 300;

export interface Thread {
  post(message: FromWorker, transfer?: ArrayBuffer[]): void;
  /** Resolves once the messages that are waiting have been received. */
  pause(): Promise<void>;
}

/** Longer than the gap between two keys of someone typing. */
export const lull = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, LULL_MILLISECONDS));
