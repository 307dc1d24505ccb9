// Finds the character of a bookmark or title that a byte belongs to, and the byte that speaks for it.

import type { Stream } from "../origins/stream.ts";
import type { Bookmark, PdfCharacter, PdfString, PdfView } from "./pdf-view.ts";
import type { Provenance } from "./provenance.ts";

export interface ShownCharacter extends PdfCharacter {
  readonly encoding: PdfString["encoding"];
  /** Such as `a bookmark` or `the Title`. */
  readonly within: string;
}

const titlesOf = ({ title, children }: Bookmark): PdfString[] => [title, ...children.flatMap(titlesOf)];

export function shownCharacters({ bookmarks, information }: PdfView): Map<number, ShownCharacter> {
  const byOffset = new Map<number, ShownCharacter>();
  const add = ({ characters, encoding }: PdfString, within: string): void => {
    for (const character of characters) {
      const shown = { ...character, encoding, within };
      for (let at = character.output.start; at < character.output.end; at++) byOffset.set(at, shown);
    }
  };
  for (const title of bookmarks.flatMap(titlesOf)) add(title, "a bookmark");
  for (const { key, value } of information) add(value, `the ${key}`);
  return byOffset;
}

/** In `\001\131` the backslashes are the package's and the last digits the character's: takes the best tied byte. */
export function leadingByte(provenance: Provenance, stream: Stream, { output }: PdfCharacter): number {
  const tieAt = (offset: number): number => provenance.firstTie(stream.origin(offset));
  let best = output.end - 1;
  for (let at = best - 1; at >= output.start; at--) if (tieAt(at) > tieAt(best)) best = at;
  return best;
}
