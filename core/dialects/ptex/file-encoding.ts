// Decides which encoding a file is read in, and remembers the guesses for journeys and findings.
import type { Engine } from "../../tex/data/engine.ts";
import type { StatePart } from "../../tex/data/hooks.ts";
import type { LineSource } from "../../tex/data/state/line-source.ts";
import { type FileEncoding, within } from "./codes.ts";
import { type Guess, guessEncoding } from "./guess.ts";
import type { Japanese } from "./japanese.ts";

interface Guessed extends Guess {
  /** The offset from which the file declares its encoding instead. */
  readonly overruledAt?: number;
}

/** By the file's index in the origin table. */
const GUESSES: StatePart<Map<number, Guessed>> = {
  name: "guessed encodings",
  initial: () => new Map(),
  clone: (guesses) => new Map(guesses),
};

/** A byte order mark and then ASCII make a file UTF-8, whatever the flags say. */
const isMarkedUtf8 = (bytes: Uint8Array): boolean =>
  bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf && within(bytes[3], 1, 0x7e);

/** Asked at the first line that needs it, so that a file of ASCII costs no guess. */
export function encodingOfFile({ code, distinguishes }: Japanese, tex: Engine, file: LineSource): FileEncoding {
  if (file.encoding) return file.encoding;
  const { bytes } = tex.origins.sources[file.file];
  if (isMarkedUtf8(bytes)) return "utf8";
  if (!tex.host.guessInputEnc || !distinguishes) return tex.host.kanji;
  const guess = guessEncoding(bytes, tex.host.kanji, code);
  tex.part(GUESSES).set(file.file, guess);
  file.lookedAhead = guess.end;
  return (file.encoding = guess.encoding);
}

/** For `\epTeXinputencoding`, which holds from the next line. */
export function declareEncoding(tex: Engine, file: LineSource, encoding: FileEncoding): void {
  file.encoding = encoding;
  const guesses = tex.part(GUESSES);
  const guess = guesses.get(file.file);
  if (guess) guesses.set(file.file, { overruledAt: file.next, ...guess });
}

/** The guess under which this byte of a file was read. */
export function guessAt(tex: Engine, source: number, offset: number): Guess | undefined {
  const guess = tex.part(GUESSES).get(source);
  return guess && offset < (guess.overruledAt ?? Infinity) ? guess : undefined;
}
