// What a journey says of the guess at its file's encoding.
import type { EncodingGuess, JapaneseView } from "../dialects/ptex/view.ts";
import type { SourceSpan } from "../origins/origin-table.ts";
import type { StepList } from "./journey-steps.ts";

/** Undefined for an ASCII character too, which every guess reads alike. */
export function guessBehind(list: StepList, japanese: JapaneseView, span: SourceSpan): EncodingGuess | undefined {
  const { bytes } = list.provenance.tex.origins.sources[span.source];
  return bytes[span.start] < 128 && span.end - span.start < 2 ? undefined : japanese.guessAt(span);
}

export function guessRule({ title, fit }: EncodingGuess): string {
  return fit === "none" ? "guessed: no encoding" : `guessed: ${title}`;
}

export function guessSentence({ title, fit }: EncodingGuess): string {
  const sentences = {
    one: `was guessed to be ${title}`,
    several: `was guessed: several fit, and ${title} was taken`,
    none: "was guessed: none fits, so its bytes are not converted",
    ascii: `was guessed from the ASCII at its start, which left it at ${title}`,
  };
  return `The file's encoding ${sentences[fit]}.`;
}
