// Guesses the encoding of a file that is not UTF-8, and converts it.

import { encodingTitle } from "../encodings/catalog.ts";
import { commonEncoding } from "../encodings/common.ts";
import { scoreSingleByte } from "../encodings/detect-scores.ts";
import { ProjectEncodings } from "../encodings/project-encodings.ts";
import { type Reader, readerFor } from "../encodings/reader.ts";
import { decode } from "../encodings/text.ts";
import { recordFor } from "./declarations.ts";
import type { Fix } from "./finding.ts";
import { editing } from "./fixes.ts";
import type { Scene, Spot } from "./scene.ts";
import type { SourceFile } from "./source-file.ts";
import { editsToUtf8, isMultiByte, readStrictly } from "./to-utf8.ts";
import { textOf, utf8Of, wideLength } from "./utf8.ts";

const SAMPLE_SIZE = 2000;
/** Less than the 1 that each letter scores for reading as ordinary text. */
const RECORD_WEIGHT = 0.3;

const encodingsOf = ({ project, ownFiles }: Scene): ProjectEncodings => new ProjectEncodings(project ?? ownFiles);

/** A few bytes fit many encodings. The job itself says more: by its engine, and by the letters that its table has. */
function supportFor(scene: Scene, { bytes, survey }: SourceFile, name: string): number {
  if (name.startsWith("utf-16")) return Infinity;
  const encoding = commonEncoding(name === "cp932" ? "shiftjis" : name);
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
  const inUtf8 = new Set(
    survey.wide.slice(0, SAMPLE_SIZE).map((at) => textOf(bytes.subarray(at, at + wideLength(bytes, at)))),
  );
  const shared = survey.legacy ? 0 : [...letters].filter((letter) => inUtf8.has(letter)).length;
  // The commonest code page breaks a tie.
  return score + RECORD_WEIGHT * recorded + shared + (name === "cp1252" ? 0.01 : 0);
}

/** The likely encoding of what is not UTF-8 in a file. */
export class Guess {
  readonly name: string;
  /** Such as `probably Windows-1250`. */
  readonly title: string;
  private readonly read: Reader | undefined;

  constructor(
    scene: Scene,
    private readonly file: SourceFile,
  ) {
    const shown = scene.project?.find(({ bytes }) => bytes === file.bytes);
    const { name, certain, alternatives } = scene.once(encodingsOf).of(shown ?? file);
    const isSure = certain && name !== "utf-8";
    const isMixed = name === "utf-8";
    const candidates = [name, ...alternatives, "cp1252", ...(isMixed ? ["cp1250", "cp1251"] : [])].filter(
      (each) => each !== "utf-8",
    );
    // No finding may name another encoding than the editor beside it does.
    const support = candidates.map((each) => (isSure || (shown && !isMixed) ? 0 : supportFor(scene, file, each)));
    this.name = candidates[support.indexOf(Math.max(...support))];
    this.title = `${isSure ? "" : "probably "}${encodingTitle(this.name)}`;
    this.read = readerFor(this.name);
  }

  decode(bytes: Uint8Array): string | undefined {
    return readStrictly(this.read, bytes);
  }

  conversion(scene: Scene, at: Spot): Fix | undefined {
    const edits = editsToUtf8(this.file, this.name, this.read);
    const replacements = edits?.map(({ start, end, bytes }) => [{ ...at, start, end }, bytes] as const);
    return replacements && editing(scene, `Convert ${at.file} from ${encodingTitle(this.name)} to UTF-8`, replacements);
  }
}

const guesses = (): Guess[] => [];

/** Made once for each file. */
export const guessFor = (scene: Scene, file: SourceFile): Guess =>
  (scene.once(guesses)[file.source] ??= new Guess(scene, file));
