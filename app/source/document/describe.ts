import { codePointLabel, encodingTitle, hexBytes } from "../../../core/internal-api.ts";
import { byteOffsetOf, characterRange, lineAt, type TextDocument, type TextOffset } from "./document.ts";
import { markLabel, rawByteOf } from "./marks.ts";

export interface CharacterFacts {
  /** The character, or the name of one that cannot be seen. */
  readonly shown: string;
  /** Such as `C4 8D`; empty for a character that the encoding lacks. */
  readonly bytes: string;
  readonly offset: number;
  /** Undefined for a raw byte and a line end. */
  readonly codePoint?: number;
  /** The code point, or why there is none. */
  readonly meaning: string;
}

/** How a character, or the stand-in of a raw byte, appears in a list. */
export function shownCharacter(character: string): string {
  const codePoint = character.codePointAt(0)!;
  const raw = rawByteOf(codePoint);
  if (raw !== undefined) return hexBytes([raw]);
  return markLabel(codePoint) ?? (character === " " ? "␣" : /\p{M}/u.test(character) ? `◌${character}` : character);
}

export function describeCharacter(document: TextDocument, at: TextOffset): CharacterFacts | undefined {
  const { start, end } = characterRange(document, at);
  if (start === end) return undefined;
  const character = document.text.slice(start, end);
  const codePoint = character.codePointAt(0)!;
  const offset = byteOffsetOf(document, start);
  const facts = {
    shown: shownCharacter(character),
    offset,
    bytes: hexBytes(document.bytes.subarray(offset, document.offsets[end])),
  };
  if (character === "\n") return { ...facts, shown: document.lineEnds[lineAt(document, start)], meaning: "line end" };
  if (rawByteOf(codePoint) === undefined) return { ...facts, codePoint, meaning: codePointLabel(codePoint) };
  return { ...facts, meaning: `no character in ${encodingTitle(document.encoding.name)}` };
}

/** Undefined also where the names cannot be fetched. */
export async function unicodeName(codePoint: number): Promise<string | undefined> {
  const names = await import("unicode-name").catch(() => undefined);
  return names?.unicodeReadableName(codePoint);
}
