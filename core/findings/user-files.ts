// The files in a job's folder, whether or not TeX read them.

import type { FinishedRun } from "../run/finished-run.ts";

const LF = 10;
const CR = 13;

export function contentOf(run: FinishedRun, name: string): Uint8Array | undefined {
  const { files, findFile } = run.job;
  return files?.get(name) ?? run.source(name) ?? (files ? undefined : findFile?.(`./${name}`, "tex")?.bytes);
}

const lineStarts = new WeakMap<Uint8Array, number[]>();

function startsOfLines(bytes: Uint8Array): number[] {
  const starts = [0];
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) starts.push(at + 1);
  }
  return starts;
}

export function lineStartsOf(bytes: Uint8Array): readonly number[] {
  if (!lineStarts.has(bytes)) lineStarts.set(bytes, startsOfLines(bytes));
  return lineStarts.get(bytes)!;
}

/** From 1. */
export function lineAt(bytes: Uint8Array, offset: number): number {
  const starts = lineStartsOf(bytes);
  let low = 0;
  for (let high = starts.length; low < high;) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
