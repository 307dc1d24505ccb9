// A file that the job read, and which of its bytes TeX really saw.

import { Cat } from "../tex/data/tokens.ts";
import type { Scene, Spot } from "./scene.ts";
import { lineAt, lineStartsOf } from "./user-files.ts";
import { type Survey, survey, wideLength } from "./utf8.ts";

/** No finding lists more places than this, and no more symptoms are looked for. */
export const MAX_PLACES = 2000;

const LF = 10;
const CR = 13;
const PERCENT = 37;
const BACKSLASH = 92;

/** For each source, when each of its lines was read. */
function lineClocks({ origins, format }: Scene): number[][] {
  const clocks: number[][] = [];
  for (let clock = format?.origins.clock ?? 0; clock < origins.clock; clock++) {
    (clocks[origins.sourceReadAt(clock)] ??= []).push(clock);
  }
  return clocks;
}

/** One opening of a file. */
export class SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  private surveyed: Survey | undefined = undefined;

  constructor(
    private readonly scene: Scene,
    readonly source: number,
  ) {
    ({ name: this.name, bytes: this.bytes } = scene.origins.sources[source]);
  }

  get survey(): Survey {
    return (this.surveyed ??= survey(this.bytes));
  }

  get linesRead(): number {
    return this.scene.once(lineClocks)[this.source]?.length ?? 0;
  }

  /** A line that was read, without its end. From 1. */
  line(line: number): Spot {
    const { bytes, source, name: file, scene } = this;
    const start = lineStartsOf(bytes)[line - 1] ?? bytes.length;
    let end = start;
    while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end++;
    return { source, file, line, clock: scene.once(lineClocks)[source][line - 1], start, end };
  }

  private startOfLineAt(offset: number): number {
    return lineStartsOf(this.bytes)[lineAt(this.bytes, offset) - 1];
  }

  /** The characters at these ascending offsets, but for those in comments and in lines that were never read. */
  *live(offsets: readonly number[]): Generator<Spot> {
    if (offsets.length === 0) return;
    const { bytes, source, name: file, scene } = this;
    const clocks = scene.once(lineClocks)[source] ?? [];
    let [at, line, comment] = [0, 1, -1];
    for (const start of offsets) {
      if (at === 0) [at, line] = [this.startOfLineAt(start), lineAt(bytes, start)];
      for (; at < start; at++) {
        const byte = bytes[at];
        if (byte === LF || (byte === CR && bytes[at + 1] !== LF)) [line, comment] = [line + 1, -1];
        else if (byte === PERCENT && comment < 0 && bytes[at - 1] !== BACKSLASH) comment = at;
      }
      if (line > clocks.length) return;
      const spot = { source, file, line, clock: clocks[line - 1], start, end: start + (wideLength(bytes, start) || 1) };
      if (comment >= 0 && scene.catcode(PERCENT, spot) === Cat.Comment) continue;
      yield spot;
    }
  }

  /** Where these bytes stand. */
  offsetsOf(sought: readonly number[]): number[] {
    const { bytes } = this;
    const offsets: number[] = [];
    for (let at = bytes.indexOf(sought[0]); at >= 0; at = bytes.indexOf(sought[0], at + 1)) {
      if (sought.every((byte, index) => bytes[at + index] === byte)) offsets.push(at);
    }
    return offsets;
  }
}
