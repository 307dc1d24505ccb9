// Reads JFM files, the metrics of Japanese fonts.
import {
  BadMetrics,
  CharTag,
  KERN,
  type Metrics,
  parseMetrics,
  scaleFixWord,
  STOP,
} from "../../tex/data/fonts/metrics.ts";
import { makeGlue, Order } from "../../tex/data/nodes/glue.ts";
import { glueNode, kernNode, type Node } from "../../tex/data/nodes/nodes.ts";

/** What a box display says of a JFM's glue. */
export const FROM_JFM = "refer from jfm";

const HORIZONTAL_ID = 11;
const VERTICAL_ID = 9;
const SIZES_END = 28;

export type FontEncoding = "jis" | "ucs";

/** A JFM file's "characters" are classes, and a table gives each Japanese character its class. */
export interface JapaneseMetrics extends Metrics {
  readonly vertical: boolean;
  /** How the file numbers characters, if not as the engine does. */
  readonly encoding?: FontEncoding;
  /** By DVI code. All other characters are of class 0. */
  readonly classes: ReadonlyMap<number, number>;
  /** The glue or kern between two classes, by `pairOf`. */
  readonly spaces: ReadonlyMap<number, Node>;
}

export const pairOf = (left: number, right: number): number => (left << 8) | right;

function check(condition: boolean): void {
  if (!condition) throw new BadMetrics();
}

/** The tables that stand where a TFM file has its ligature program, its kerns and its extensible characters. */
type SpaceTables = readonly [program: Uint8Array, kerns: Uint8Array, glues: Uint8Array];

/** The node that each instruction asks for. One that only points to another has none. */
function nodesOfProgram([program, kerns, glues]: SpaceTables, { size, exists }: Metrics): (Node | undefined)[] {
  const amount = (table: Uint8Array, index: number): number => scaleFixWord(table, 4 * index, size);
  return Array.from({ length: program.length / 4 }, (_, index) => {
    const [skip, right, operation, remainder] = program.subarray(4 * index);
    if (skip > STOP) return void check(4 * (256 * operation + remainder) < program.length);
    check(exists[right] === 1 && (skip === STOP || 4 * (index + skip + 1) < program.length));
    if (operation >= KERN) return kernNode(amount(kerns, 256 * (operation - KERN) + remainder));
    const [width, stretch, shrink] = [0, 1, 2].map((part) => amount(glues, 3 * (256 * operation + remainder) + part));
    return glueNode(makeGlue(width, stretch, Order.Finite, shrink), FROM_JFM);
  });
}

/** `infos` has four bytes for each class from `first` on. */
function readSpaces(infos: Uint8Array, first: number, tables: SpaceTables, metrics: Metrics): Map<number, Node> {
  const [program] = tables;
  const nodes = nodesOfProgram(tables, metrics);
  const spaces = new Map<number, Node>();
  for (let info = 0; info < infos.length; info += 4) {
    if ((infos[info + 2] & 3) !== CharTag.LigKern) continue;
    let at = 4 * infos[info + 3];
    check(at < program.length);
    if (program[at] > STOP) at = 4 * (256 * program[at + 2] + program[at + 3]);
    for (; ; at += 4 * (program[at] + 1)) {
      const [pair, node] = [pairOf(first + info / 4, program[at + 1]), nodes[at / 4]];
      if (node && !spaces.has(pair)) spaces.set(pair, node);
      if (program[at] >= STOP) break;
    }
  }
  return spaces;
}

/** Reads a TFM file, or a JFM file. That is read as the TFM that is left without its classes and spaces, plus those. */
export function parseAnyMetrics(bytes: Uint8Array, sizeFor: (designSize: number) => number): Metrics {
  const half = (index: number): number => (bytes[2 * index] << 8) | bytes[2 * index + 1];
  const [id, classCount, words, header, first, last, ...sizes] = Array.from({ length: 14 }, (_, index) => half(index));
  if (id !== HORIZONTAL_ID && id !== VERTICAL_ID) return parseMetrics(bytes, sizeFor);
  let end = SIZES_END;
  const tables = [header, classCount, last - first + 1, ...sizes].map((size) => bytes.subarray(end, (end += 4 * size)));
  check(end === 4 * words && end <= bytes.length);
  const [headerBytes, classBytes, infos, widths, heights, depths, italics, program, kerns, glues, params] = tables;
  const untagged = infos.map((byte, at) => (at % 4 === 2 ? byte & ~3 : byte));
  const body = [headerBytes, untagged, widths, heights, depths, italics, params].flatMap((table) => [...table]);
  const plainSizes = [6 + body.length / 4, header, first, last, ...sizes.slice(0, 4), 0, 0, 0, sizes[7]];
  const plain = parseMetrics(Uint8Array.from([...plainSizes.flatMap((size) => [size >> 8, size]), ...body]), sizeFor);
  const classes = new Map<number, number>();
  for (let at = 0; at < classBytes.length; at += 4) {
    classes.set((classBytes[at + 2] << 16) | (classBytes[at] << 8) | classBytes[at + 1], classBytes[at + 3]);
  }
  const spaces = readSpaces(infos, first, [program, kerns, glues], plain);
  const metrics: JapaneseMetrics = { ...plain, vertical: id === VERTICAL_ID, classes, spaces };
  return metrics;
}
