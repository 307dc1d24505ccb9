// JFM files of our own, so that tests can set Japanese text without TeX Live. Sizes are in points.

interface Jfm {
  readonly vertical?: boolean;
  /** The codes of the characters of classes 1, 2 and so on, which are half as wide as the others. */
  readonly narrow: readonly number[];
  /** For each class from 0 on, the index of its first instruction. */
  readonly starts?: readonly number[];
  readonly program?: readonly (readonly number[])[];
  readonly kerns?: readonly number[];
  readonly glues?: readonly number[];
}

const fixWord = (points: number) => [24, 16, 8, 0].map((shift) => ((points * 2 ** 20) / 10) >> shift);

/** Characters are 10pt wide, 7.5pt high and 2.5pt deep. */
export function jfm({ vertical, narrow, starts = [], program = [], kerns = [], glues = [] }: Jfm): Uint8Array {
  const classes = [0, ...narrow].map((code, index) => [code >> 8, code, 0, index]);
  const infos = classes.map((_, index) => [index === 0 ? 1 : 2, 0x11, Number(index in starts), starts[index] ?? 0]);
  const sizes = [[0, 10, 5], [0, 7.5], [0, 2.5], [0], kerns, glues, [0, 0, 0, 0, 10, 10, 0]].map((t) => t.map(fixWord));
  const tables = [...sizes.slice(0, 4), program, ...sizes.slice(4)];
  const words = [fixWord(0), fixWord(100), ...classes, ...infos, ...tables.flat()];
  const counts = [vertical ? 9 : 11, classes.length, 7 + words.length, 2, 0, narrow.length];
  const head = [...counts, ...tables.map((table) => table.length)].flatMap((count) => [count >> 8, count]);
  return Uint8Array.from([...head, ...words.flat()]);
}

/** In Unicode: "、" has glue after it and "「" before it, and a kern comes between two "、". */
export const spacedJfm = (vertical: boolean): Uint8Array =>
  jfm({
    vertical,
    narrow: [0x3001, 0x300c],
    starts: [0, 1],
    program: [
      [128, 2, 0, 0],
      [0, 1, 128, 0],
      [128, 0, 0, 0],
    ],
    kerns: [-1.25],
    glues: [5, 0, 2.5],
  });
