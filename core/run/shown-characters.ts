// Finds the character of a bookmark or title that a byte belongs to, and the byte that speaks for it.

import type { Stream } from "../origins/stream.ts";
import type { DocumentString, PdfCharacter } from "./pdf-view.ts";
import type { Provenance } from "./provenance.ts";

export interface ShownCharacter extends PdfCharacter {
  readonly within: DocumentString;
}

export function shownCharacters(strings: readonly DocumentString[]): Map<number, ShownCharacter> {
  const byOffset = new Map<number, ShownCharacter>();
  for (const within of strings) {
    for (const character of within.characters) {
      const shown = { ...character, within };
      for (let at = character.output.start; at < character.output.end; at++) byOffset.set(at, shown);
    }
  }
  return byOffset;
}

/** In `\001\131` the backslashes are the package's and the last digits the character's: takes the best tied byte. */
export function leadingByte(provenance: Provenance, stream: Stream, { output }: PdfCharacter): number {
  const tieAt = (offset: number): number => provenance.firstTie(stream.origin(offset));
  let best = output.end - 1;
  for (let at = best - 1; at >= output.start; at--) if (tieAt(at) > tieAt(best)) best = at;
  return best;
}
