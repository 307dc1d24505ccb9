// TFM files of our own, so that tests can typeset without TeX Live. Sizes are in points.

type Word = number[];

const enum Tag {
  None,
  Program,
  Larger,
  Extensible,
}

interface Metrics {
  designSize: number;
  /** A character's word of indices, if the font has it. */
  character: (character: string) => Word | undefined;
  widths: number[];
  heights: number[];
  depths: number[];
  italics: number[];
  program: Word[];
  kerns: number[];
  recipes: Word[];
  parameters: number[];
}

function tfm(font: Metrics): Uint8Array {
  const bytes = (value: number) => [24, 16, 8, 0].map((shift) => (Math.round(value * 2 ** 20) >> shift) & 255);
  const fixed = (sizes: number[]) => sizes.map((points) => bytes(points / font.designSize));
  const characters = Array.from({ length: 128 }, (_, code) => font.character(String.fromCharCode(code)) ?? bytes(0));
  const boxes = [font.widths, font.heights, font.depths, font.italics].map(fixed);
  const tables = [...boxes, font.program, fixed(font.kerns), font.recipes, fixed(font.parameters)];
  const words = [bytes(0), bytes(font.designSize), ...characters, ...tables.flat()];
  const sizes = [6 + words.length, 2, 0, 127, ...tables.map((table) => table.length)];
  return Uint8Array.from([...sizes.flatMap((size) => [size >> 8, size & 255]), ...words.flat()]);
}

const PROGRAM_OF: Record<string, Word> = { f: [Tag.Program, 0], A: [Tag.Program, 1] };
const FI_LIGATURE = [128, 105, 0, 12];
const AV_KERN = [128, 86, 128, 0];

const PLAIN: Metrics = {
  designSize: 10,
  character: (character) =>
    /[a-zA-Z.\f-]/.test(character) ? [1, 1 << 4, ...(PROGRAM_OF[character] ?? [Tag.None, 0])] : undefined,
  widths: [0, 5],
  heights: [0, 7],
  depths: [0],
  italics: [0],
  program: [FI_LIGATURE, AV_KERN],
  kerns: [-1],
  recipes: [],
  parameters: [0, 3, 2, 1, 4, 10, 1, ...Array(15).fill(1)],
};

/** The letters, "-" and "." are 5pt by 7pt; "fi" makes slot 12 and "AV" kerns by -1pt. */
export const testFont = () => tfm(PLAIN);

const SPECIAL_CHARACTERS: Record<string, Word> = {
  f: [1, 1 << 4, (1 << 2) | Tag.Program, 0],
  A: [1, 1 << 4, Tag.Program, 1],
  y: [1, (1 << 4) | 1, Tag.None, 0],
  "(": [1, 1 << 4, Tag.Larger, "[".charCodeAt(0)],
  "[": [1, (2 << 4) | 1, Tag.Larger, "|".charCodeAt(0)],
  "|": [1, 1 << 4, Tag.Extensible, 0],
};
const KERN_BEFORE_Z = [128, 90, 128, 1];
const BOUNDARY_PROGRAM = [255, 0, 0, 2];
const TEXT_PARAMETERS = [0, 3, 2, 1, 4, 18, 1];

/** A design size of 16pt makes every figure exact, and a quad of 18pt makes 1mu 1pt. */
const SAMPLE: Metrics = {
  designSize: 16,
  character: (character) =>
    SPECIAL_CHARACTERS[character] ?? (/[!-~\f]/.test(character) ? [1, 1 << 4, Tag.None, 0] : undefined),
  widths: [0, 5],
  heights: [0, 7, 12],
  depths: [0, 2],
  italics: [0, 1],
  program: [FI_LIGATURE, AV_KERN, KERN_BEFORE_Z, BOUNDARY_PROGRAM],
  kerns: [-1, 2],
  recipes: [[0, 0, 0, "|".charCodeAt(0)]],
  parameters: [...TEXT_PARAMETERS, 9, 6, 7, 8, 5, 4.5, 4, 3.5, 1.5, 2.5, 3, 0.5, 20, 10, 2],
};

/**
 * Like `testFont`, for all of visible ASCII. Also, "y" is 2pt deep, "f" has an italic correction of 1pt, a word that
 * starts with "Z" starts with a kern, and "(" grows to "[" and then to a stack of "|". Serves as math family 2.
 */
export const sampleFont = () => tfm(SAMPLE);

/** `sampleFont` with the parameters of math family 3: rules are 0.5pt thick. */
export const extensionFont = () => tfm({ ...SAMPLE, parameters: [...TEXT_PARAMETERS, 0.5, 1, 2, 3, 4, 1.5] });
