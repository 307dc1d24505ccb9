// What a trial has to check on the pages themselves.

import { Tie } from "../../origins/ties.ts";
import type { FinishedRun } from "../../run/finished-run.ts";
import type { Place } from "../../run/run.ts";
import type { Edit } from "../finding.ts";

/** The user's lines whose own text is on a page. */
export function linesOnPages({ streams, provenance }: FinishedRun): Place[] {
  const stream = streams.find(({ kind }) => kind === "typeset");
  const { origins } = provenance.tex;
  const lines = new Map<number, Place>();
  for (let offset = 0; stream && offset < stream.length; offset++) {
    const origin = stream.origin(offset);
    const span = origins.tie(origin) === Tie.Typed ? origins.resolve(origin) : undefined;
    if (!span || lines.has(span.clock) || provenance.writing(span)) continue;
    lines.set(span.clock, provenance.placeOfSpan(span));
  }
  return [...lines.values()];
}

const MARKUP = [..."\\{}"].map((sign) => sign.charCodeAt(0));

/** In verbatim text or an address, a command that a fix puts in is printed, and the fault only looks different. */
export function printsMarkup({ streams, provenance }: FinishedRun, edits: readonly Edit[]): boolean {
  const added = new Set<string>();
  const shifts = new Map<string, number>();
  for (const { file, start, end, bytes } of edits.toSorted((a, b) => a.start - b.start)) {
    const shift = shifts.get(file) ?? 0;
    // A conversion brings the document's own text along.
    if (bytes.every((byte) => byte < 0x80) || bytes[0] === MARKUP[1]) {
      bytes.forEach((byte, index) => MARKUP.includes(byte) && added.add(`${file} ${start + shift + index}`));
    }
    shifts.set(file, shift + bytes.length - (end - start));
  }
  const stream = added.size > 0 ? streams.find(({ kind }) => kind === "typeset") : undefined;
  for (let offset = 0; stream && offset < stream.length; offset++) {
    const origin = stream.origin(offset);
    const place = provenance.tex.origins.tie(origin) >= Tie.Character ? provenance.place(origin) : null;
    if (place && place.end - place.start === 1 && added.has(`${place.file} ${place.start}`)) return true;
  }
  return false;
}
