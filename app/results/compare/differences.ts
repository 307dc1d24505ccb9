import { diffArrays } from "diff";
import { validLength } from "../../../core/internal-api.ts";

/** For each side, 1 at every byte that the other side does not have there. */
export type Differences = readonly [Uint8Array, Uint8Array];

/** Past this many changes, the exact ones no longer help a reader, and finding them takes quadratic time. */
const MAX_CHANGES = 1000;
const latin1 = new TextDecoder("latin1");

/** Matches lines first, and then the characters of the lines that differ. */
export function differences(a: Uint8Array, b: Uint8Array): Differences {
  const marks = [new Uint8Array(a.length), new Uint8Array(b.length)] as const;
  const [textA, textB] = [latin1.decode(a), latin1.decode(b)];
  for (const lines of unmatched(linesOf(textA), linesOf(textB))) {
    const [unitsA, unitsB] = [unitsOf(a, textA, lines.a), unitsOf(b, textB, lines.b)];
    for (const units of unmatched(unitsA, unitsB)) {
      marks[0].fill(1, lines.a.start + units.a.start, lines.a.start + units.a.end);
      marks[1].fill(1, lines.b.start + units.b.start, lines.b.start + units.b.end);
    }
  }
  return marks;
}

interface Range {
  start: number;
  end: number;
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** A ^^ form or a UTF-8 character differs as a whole; a byte that two of them share is no likeness. */
function unitsOf(bytes: Uint8Array, text: string, { start, end }: Range): string[] {
  const units: string[] = [];
  for (let at = start; at < end; at += units.at(-1)!.length) {
    const isHats = text[at] === "^" && /^\^\^[0-9a-f]{2}$/.test(text.slice(at, at + 4));
    units.push(text.slice(at, at + (isHats ? 4 : validLength(bytes, at, end) || 1)));
  }
  return units;
}

/** The stretches between the common pieces, as offsets in the pieces joined. */
function unmatched(a: string[], b: string[]): { a: Range; b: Range }[] {
  const lengthOf = (pieces: readonly string[]) => pieces.reduce((sum, piece) => sum + piece.length, 0);
  const changes = diffArrays(a, b, { maxEditLength: MAX_CHANGES });
  if (!changes) return [{ a: { start: 0, end: lengthOf(a) }, b: { start: 0, end: lengthOf(b) } }];
  const stretches: { a: Range; b: Range }[] = [];
  let [atA, atB] = [0, 0];
  for (const { added, removed, value } of changes) {
    const last = stretches.at(-1);
    const continues = last?.a.end === atA && last.b.end === atB;
    if ((added || removed) && !continues) stretches.push({ a: { start: atA, end: atA }, b: { start: atB, end: atB } });
    if (!added) atA += lengthOf(value);
    if (!removed) atB += lengthOf(value);
    if (added || removed) [stretches.at(-1)!.a.end, stretches.at(-1)!.b.end] = [atA, atB];
  }
  return stretches;
}
