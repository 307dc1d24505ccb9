// Guesses the encoding of a file that is not UTF-8, and converts it.

import { encodingTitle } from "../encodings/catalog.ts";
import { commonEncoding } from "../encodings/common.ts";
import { detectEncoding } from "../encodings/detect.ts";
import { scoreSingleByte } from "../encodings/detect-scores.ts";
import { decode } from "../encodings/text.ts";
import { recordFor } from "./declarations.ts";
import type { Fix } from "./finding.ts";
import { editing, type Replacement } from "./fixes.ts";
import type { Scene, Spot } from "./scene.ts";
import type { SourceFile } from "./source-file.ts";
import { utf8Of } from "./utf8.ts";

const SAMPLE_SIZE = 2000;
/** Less than the 1 that each letter scores for reading as ordinary text. */
const RECORD_WEIGHT = 0.3;

export const isMultiByte = (name: string): boolean => /jis|jp|932|utf-16/.test(name);

/** A few bytes fit many encodings. The job itself says more: by its engine, and by the letters that its table has. */
function supportFor(scene: Scene, { bytes, survey }: SourceFile, name: string): number {
  if (name.startsWith("utf-16")) return Infinity;
  const encoding = commonEncoding(name);
  if (!encoding || isMultiByte(name))
    return encoding && scene.japanese && survey.invalid.length > 1 ? SAMPLE_SIZE : -SAMPLE_SIZE;
  const letters = new Set(
    decode(
      encoding,
      Uint8Array.from(survey.invalid.slice(0, 200), (at) => bytes[at]),
    ),
  );
  const { score } = scoreSingleByte(
    encoding,
    bytes.subarray(Math.max(0, survey.invalid[0] - 1)).subarray(0, SAMPLE_SIZE),
  );
  const recorded = [...letters].filter((letter) => recordFor(scene, utf8Of(letter))).length;
  // The commonest code page breaks a tie.
  return score + RECORD_WEIGHT * recorded + (name === "cp1252" ? 0.01 : 0);
}

/** The likely encoding of what is not UTF-8 in a file. */
export class Guess {
  readonly name: string;
  /** Such as `probably Windows-1250`. */
  readonly title: string;
  private readonly encoding;

  constructor(
    scene: Scene,
    private readonly file: SourceFile,
  ) {
    const { name, certain, alternatives } = detectEncoding(file.bytes);
    const isSure = certain && name !== "utf-8";
    const candidates = isSure ? [name] : [name, ...alternatives, "cp1252"].filter((each) => each !== "utf-8");
    const support = candidates.map((each) => (isSure ? 0 : supportFor(scene, file, each)));
    this.name = candidates[support.indexOf(Math.max(...support))];
    this.title = `${isSure ? "" : "probably "}${encodingTitle(this.name)}`;
    this.encoding = commonEncoding(this.name);
  }

  decode(bytes: Uint8Array): string | undefined {
    try {
      return this.encoding && decode(this.encoding, bytes, { strict: true });
    } catch {
      return undefined;
    }
  }

  /** Leaves alone what is UTF-8 already: whole lines of it and, in a file that is mostly so, every character. */
  conversion(scene: Scene, at: Spot): Fix | undefined {
    const { bytes, survey } = this.file;
    const isSingleByte = !isMultiByte(this.name);
    const stretches = isSingleByte || (!survey.legacy && survey.wide.length > 0) ? [] : [[0, bytes.length]];
    const staysIn = (byte: number | undefined): boolean =>
      (survey.legacy || !isSingleByte) && byte !== undefined && byte !== 10 && byte !== 13;
    for (const offset of survey.invalid) {
      if (offset < (stretches.at(-1)?.[1] ?? 0)) continue;
      let [start, end] = [offset, offset + 1];
      while (staysIn(bytes[start - 1])) start--;
      while (staysIn(bytes[end])) end++;
      stretches.push([start, end]);
    }
    const replacements = stretches.map(([start, end]): Replacement => {
      const text = this.decode(bytes.subarray(start, end))?.replace(/^\ufeff/, "");
      return [text === undefined ? undefined : { ...at, start, end }, text ?? ""];
    });
    return editing(scene, `Convert ${at.file} from ${encodingTitle(this.name)} to UTF-8`, replacements);
  }
}

const guesses = (): Guess[] => [];

/** Made once for each file. */
export const guessFor = (scene: Scene, file: SourceFile): Guess =>
  (scene.once(guesses)[file.source] ??= new Guess(scene, file));
