// Reads and checks TFM files, and looks up their ligatures and kerns. TeX: The Program, §539–547, 560–576.
import { UNITY } from "../arithmetic.ts";
import { unitsToString } from "../state/names.ts";

/** Stands for the edge of a word, and for no character at all. */
export const BOUNDARY = 256;
export const NO_INSTRUCTION = -1;

export const STOP = 128;
export const KERN = 128;
const MIN_PARAMS = 7;

export const enum CharTag {
  None,
  LigKern,
  Larger,
  Extensible,
}

export interface LigKern {
  readonly kern: number | undefined;
  /** For a ligature: its character, which neighbours stay, and how many characters the cursor then passes. */
  readonly code: number;
  readonly keepsLeft: boolean;
  readonly keepsRight: boolean;
  readonly passes: number;
}

/** A TFM file at one size. The arrays have an entry for every code. */
export interface Metrics {
  readonly checksum: number;
  readonly designSize: number;
  readonly size: number;
  readonly codingScheme: string;
  readonly exists: Uint8Array;
  readonly widths: Int32Array;
  readonly heights: Int32Array;
  readonly depths: Int32Array;
  readonly italics: Int32Array;
  readonly tags: Uint8Array;
  /** The next larger character, or the index of a recipe. */
  readonly links: Uint8Array;
  /** Top, middle, bottom and repeated piece of each extensible character. */
  readonly recipes: Uint8Array;
  /** Four bytes an instruction, as in the file. */
  readonly program: Uint8Array;
  readonly kerns: Int32Array;
  /** For each left character and for `BOUNDARY`. */
  readonly programStarts: Int32Array;
  readonly boundaryCharacter: number;
  /** Numbered from 1. */
  readonly params: readonly number[];
}

export class BadMetrics extends Error {}

function check(condition: boolean): void {
  if (!condition) throw new BadMetrics();
}

export function emptyMetrics(): Metrics {
  return {
    checksum: 0,
    designSize: 0,
    size: 0,
    codingScheme: "",
    exists: new Uint8Array(256),
    widths: new Int32Array(256),
    heights: new Int32Array(256),
    depths: new Int32Array(256),
    italics: new Int32Array(256),
    tags: new Uint8Array(256),
    links: new Uint8Array(256),
    recipes: new Uint8Array(0),
    program: new Uint8Array(0),
    kerns: new Int32Array(0),
    programStarts: new Int32Array(BOUNDARY + 1).fill(NO_INSTRUCTION),
    boundaryCharacter: BOUNDARY,
    params: new Array<number>(MIN_PARAMS + 1).fill(0),
  };
}

function decodeInstruction({ program, kerns }: Metrics, at: number): LigKern {
  const operation = program[at + 2];
  const code = program[at + 3];
  const kern = operation >= KERN ? kerns[256 * (operation - KERN) + code] : undefined;
  // An operation that means nothing acts as a plain ligature.
  const known = operation < 4 || (operation >= 5 && operation <= 7) || operation === 11 ? operation : 0;
  return { kern, code, keepsLeft: (known & 2) !== 0, keepsRight: (known & 1) !== 0, passes: known >> 2 };
}

/** The index in the program of the first instruction for this pair, or `NO_INSTRUCTION`. */
export function ligKernIndex({ program, programStarts }: Metrics, left: number, right: number): number {
  const start = programStarts[left];
  if (start === NO_INSTRUCTION || right === BOUNDARY) return NO_INSTRUCTION;
  for (let at = start * 4; ; at += (program[at] + 1) * 4) {
    if (program[at + 1] === right && program[at] <= STOP) return at;
    if (program[at] >= STOP) return NO_INSTRUCTION;
  }
}

export function findLigKern(metrics: Metrics, left: number, right: number): LigKern | undefined {
  const at = ligKernIndex(metrics, left, right);
  return at === NO_INSTRUCTION ? undefined : decodeInstruction(metrics, at);
}

/** Multiplies a fix word by the size, with the low bits that every TeX drops. */
export function scaleFixWord(bytes: Uint8Array, at: number, size: number): number {
  check(bytes[at] === 0 || bytes[at] === 255);
  let dropped = 0;
  while (size >> dropped >= 1 << 23) dropped++;
  const fixWord = (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
  return Math.floor((((size >> dropped) << dropped) * fixWord) / (1 << 20)) | 0;
}

function checkProgram(metrics: Metrics): void {
  const { program, exists, kerns, boundaryCharacter } = metrics;
  for (let at = 0; at < program.length; at += 4) {
    const [skip, next, operation, remainder] = [program[at], program[at + 1], program[at + 2], program[at + 3]];
    if (skip > STOP) check((256 * operation + remainder) * 4 < program.length);
    else {
      check(next === boundaryCharacter || exists[next] === 1);
      check(operation < KERN ? exists[remainder] === 1 : 256 * (operation - KERN) + remainder < kerns.length);
      check(skip === STOP || at + (skip + 1) * 4 < program.length);
    }
  }
}

function linkCharacters(metrics: Metrics, first: number, last: number): void {
  const { tags, links, program, programStarts, recipes, exists } = metrics;
  const target = (at: number): number => 256 * program[at + 2] + program[at + 3];
  for (let code = first; code <= last; code++) {
    let link = links[code];
    if (tags[code] === CharTag.Extensible) check(link * 4 < recipes.length);
    else if (tags[code] === CharTag.LigKern) {
      check(link * 4 < program.length);
      programStarts[code] = program[link * 4] > STOP ? target(link * 4) : link;
    } else if (tags[code] === CharTag.Larger) {
      check(link >= first && link <= last);
      while (link < code && tags[link] === CharTag.Larger) link = links[link];
      check(link !== code);
    }
  }
  if (program.at(-4) === 255) programStarts[BOUNDARY] = target(program.length - 4);
  recipes.forEach((piece, at) => check((piece === 0 && at % 4 !== 3) || exists[piece] === 1));
}

/** Reads a TFM file. `sizeFor` gives the size to load it at. Throws `BadMetrics`. */
export function parseMetrics(bytes: Uint8Array, sizeFor: (designSize: number) => number): Metrics {
  check(bytes.length >= 24);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const sizes = Array.from({ length: 12 }, (_, index) => view.getInt16(2 * index));
  const [words, headerWords, first, last, ...tableSizes] = sizes;
  check(sizes.every((size) => size >= 0) && first <= last + 1 && last < 256 && headerWords >= 2);
  check(tableSizes.slice(0, 4).every((size) => size > 0));
  const charactersAt = 24 + 4 * headerWords;
  let end = charactersAt + 4 * (last - first + 1);
  const tables = tableSizes.map((size) => bytes.subarray(end, (end += 4 * size)));
  check(end === 4 * words && end <= bytes.length);

  const designSize = view.getInt32(28) >> 4;
  check(designSize >= UNITY);
  const size = sizeFor(designSize);
  const scaled = (table: Uint8Array): Int32Array =>
    new Int32Array(table.length / 4).map((_, index) => scaleFixWord(table, 4 * index, size));
  const [widths, heights, depths, italics] = tables.slice(0, 4).map(scaled);
  check([widths, heights, depths, italics].every((table) => table[0] === 0));
  const [program, kerns, recipes, paramWords] = tables.slice(4);
  const slant = paramWords.length > 0 ? view.getInt32(end - paramWords.length) >> 4 : 0;
  const params = [0, slant, ...scaled(paramWords.subarray(4))];
  while (params.length <= MIN_PARAMS) params.push(0);

  const metrics: Metrics = {
    ...emptyMetrics(),
    checksum: view.getInt32(24),
    designSize,
    size,
    codingScheme: headerWords >= 12 ? unitsToString(bytes, 33, 33 + Math.min(bytes[32], 39)) : "",
    recipes: new Uint8Array(recipes),
    program: new Uint8Array(program),
    kerns: scaled(kerns),
    boundaryCharacter: program[0] === 255 ? program[1] : BOUNDARY,
    params,
  };
  for (let code = first, at = charactersAt; code <= last; code++, at += 4) {
    const [width, height, depth, italic] = [bytes[at], bytes[at + 1] >> 4, bytes[at + 1] & 15, bytes[at + 2] >> 2];
    check(width < widths.length && height < heights.length && depth < depths.length && italic < italics.length);
    metrics.exists[code] = width > 0 ? 1 : 0;
    metrics.widths[code] = widths[width];
    metrics.heights[code] = heights[height];
    metrics.depths[code] = depths[depth];
    metrics.italics[code] = italics[italic];
    metrics.tags[code] = bytes[at + 2] & 3;
    metrics.links[code] = bytes[at + 3];
  }
  checkProgram(metrics);
  linkCharacters(metrics, first, last);
  return metrics;
}
