// All that journeys, tables and findings may know of a finished pTeX or upTeX job. They name the kinds of its steps,
// and ask here for the rest: what a step's fields hold, where a table lies, and how a character is encoded.

import type { Origin, OriginTable } from "../../origins/origin-table.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { ENCODING_TITLES, FILE_ENCODINGS, type FileEncoding } from "./codes.ts";
import { guessAt } from "./file-encoding.ts";
import type { Guess } from "./guess.ts";
import type { Japanese } from "./japanese.ts";
import { japaneseOf } from "./japanese-of.ts";
import { JapaneseStep, Kcat, Table } from "./slots.ts";
import { characterOfGlyph, earlierReading, isGarbled, type Layer, layersOf, type Reading } from "./tracing.ts";

export { JapaneseStep, type Layer };

/** The steps by which input conversion changes the bytes of a line. */
export const JAPANESE_CONVERSIONS: readonly number[] = [JapaneseStep.Converted, JapaneseStep.Escaped];
/** Those, and the steps by which the line's bytes become tokens. */
export const JAPANESE_READINGS: readonly number[] = [...JAPANESE_CONVERSIONS, JapaneseStep.Token, JapaneseStep.Bytes];

const CATEGORY_NAMES = ["kanji", "kana", "other", "hangul"];

export interface EncodingGuess {
  readonly encoding: FileEncoding;
  readonly title: string;
  readonly fit: Guess["fit"];
}

/** Undefined in the engines that know no Japanese. */
export function japaneseView(tex: Engine): JapaneseView | undefined {
  const japanese = japaneseOf(tex);
  return japanese && new JapaneseView(tex, japanese);
}

/** A `character` is a number in the engine's internal code, which means nothing but to these methods. */
export class JapaneseView {
  /** Whether strings keep track of which bytes are Japanese, as they do since TeX Live 2022. */
  readonly distinguishes: boolean;
  /** Whether the internal code is Unicode. */
  readonly isUnicode: boolean;
  /** The name of the internal code, such as `EUC-JP`. */
  readonly internalTitle: string;
  /** The watched slots that hold `\kcatcode`. */
  readonly kcatcodeSlots = { first: Table.Kcatcode as number, last: Table.Xspcode - 1 } as const;
  private readonly origins: OriginTable;

  constructor(
    private readonly tex: Engine,
    private readonly japanese: Japanese,
  ) {
    this.origins = tex.origins;
    this.distinguishes = japanese.distinguishes;
    this.isUnicode = japanese.code.isUnicode;
    this.internalTitle = ENCODING_TITLES[japanese.code.name];
  }

  // Characters

  /** For people: the character, or U+FFFD. */
  text(character: number): string {
    return this.japanese.code.text(character);
  }

  dviCode(character: number): number {
    return this.japanese.code.toDvi(character);
  }

  isAssigned(character: number): boolean {
    return this.japanese.code.toUnicode(character) !== 0;
  }

  fromUnicode(codePoint: number): number {
    return this.japanese.code.fromUnicode(codePoint);
  }

  internalBytes(character: number): number[] {
    return this.japanese.code.bytesOf(character);
  }

  /** Whether some Japanese character has this byte in the internal code. */
  usesByte(byte: number): boolean {
    return this.japanese.code.lengthFor(byte) > 1 || this.japanese.code.isTrail(byte);
  }

  /** Undefined for a glyph of an 8-bit font. */
  characterOfGlyph(origin: Origin): number | undefined {
    return characterOfGlyph(this.origins, origin);
  }

  /** The side of a Japanese font's full-width glyphs, and whether it is for vertical lines. */
  squareOf(font: number): { em: number; vertical: boolean } {
    const { metrics } = this.tex.fonts[font];
    return { em: metrics.widths[0], vertical: "vertical" in metrics && metrics.vertical === true };
  }

  // Files

  /** The guess at its file's encoding under which this byte was read, if there was one. */
  guessAt({ source, start }: { source: number; start: number }): EncodingGuess | undefined {
    const guess = guessAt(this.tex, source, start);
    return guess && { encoding: guess.encoding, title: ENCODING_TITLES[guess.encoding], fit: guess.fit };
  }

  // \kcatcode

  /** The ranges of characters that share a value, each with the slot that holds it. */
  kcatcodeRanges(): { first: number; last: number; name: string; slot: number }[] {
    return this.japanese.ranges.all.map(({ key, ...range }) => ({ ...range, slot: Table.Kcatcode + key }));
  }

  rangeName(character: number): string {
    return this.japanese.ranges.rangeOf(character).name;
  }

  /** Whether characters with this value are read as 8-bit ones. */
  meansBytes(kcatcode: number): boolean {
    return kcatcode === Kcat.NotCjk;
  }

  // One step

  /** Whether the step made a Japanese token, from a line or from a string. */
  isToken(step: Origin): boolean {
    return this.is(step, JapaneseStep.Token) || this.is(step, JapaneseStep.Retokenized);
  }

  /** Whether output conversion took bytes for a character in this step. */
  isWritten(step: Origin): boolean {
    return this.is(step, JapaneseStep.Written);
  }

  /** Of a `Converted`, `Token`, `Bytes`, `Retokenized` or `Written` step. */
  characterOf(step: Origin): number {
    return this.origins.code(step);
  }

  /** The assignment to `\kcatcode` that decided a `Token` or `Bytes` step. */
  settingOf(step: Origin): Origin {
    return this.origins.cause(step);
  }

  /** Of a `Token` or `Retokenized` step. */
  categoryOf(step: Origin): { kcatcode: number; name: string } {
    const kcatcode = this.origins.detail(step);
    return { kcatcode, name: CATEGORY_NAMES[kcatcode - Kcat.Kanji] };
  }

  /** The one byte of its character that a `Bytes` step stands for. Undefined for other steps. */
  byteOf(step: Origin): number | undefined {
    return this.is(step, JapaneseStep.Bytes) ? this.origins.detail(step) : undefined;
  }

  /** The command that made the string of a `Retokenized` step. */
  commandOf(step: Origin): Origin {
    return this.origins.cause(step);
  }

  /** Whether a `Retokenized` character is one that `\kansuji` or `\Uchar` made, and so has no source but that. */
  isMadeByCommand(step: Origin): boolean {
    return this.origins.parent(step) === this.commandOf(step);
  }

  /** What a `Converted` step did: the encoding that it read, and whether it joined a kana and its mark. */
  inputConversion(step: Origin): { from: string; joinsMark: boolean } {
    const detail = this.origins.detail(step);
    return { from: ENCODING_TITLES[FILE_ENCODINGS[detail >> 1]], joinsMark: (detail & 1) !== 0 };
  }

  /** The byte that an `Escaped` step wrote in `^^` notation, and its character's code point, 0 if it is not UTF-8. */
  escape(step: Origin): { byte: number; codePoint: number } {
    return { byte: this.origins.code(step), codePoint: this.origins.detail(step) };
  }

  /** What a `Written` step wrote, and in which encoding. */
  outputConversion(step: Origin): { to: string; bytes: number[] } {
    const isOnTerminal = this.origins.detail(step) !== 0;
    const encoding = isOnTerminal ? "utf8" : this.tex.host.kanji;
    return { to: ENCODING_TITLES[encoding], bytes: this.japanese.code.encode(this.characterOf(step), encoding) };
  }

  // The way to a step

  /** The stages of a character's way, with all its bytes at each. The earliest first. */
  layersOf(origin: Origin): Layer[] {
    return layersOf(this.origins, origin);
  }

  /** What the engine had last taken these bytes for before this step. */
  earlierReading(step: Origin): Reading | undefined {
    return earlierReading(this.origins, step);
  }

  /** Whether this step made a Japanese character of bytes that were first read as 8-bit characters. */
  isGarbled(step: Origin): boolean {
    return isGarbled(this.origins, step);
  }

  private is(step: Origin, kind: JapaneseStep): boolean {
    return (this.origins.kind(step) as number) === kind;
  }
}
