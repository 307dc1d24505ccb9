import { hexBytes } from "../../../core/internal-api.ts";
import {
  countLineEnds,
  lineAt,
  textRangeOf,
  type TextDocument,
  type TextOffset,
  type TextRange,
} from "../document/document.ts";
import { markLabel, rawByteOf } from "../document/marks.ts";
import type { ByteRange, EditorProps } from "./props.ts";
import { changeBetween } from "../document/difference.ts";

export type Annotations = Pick<EditorProps, "annotatedBytes" | "convertedRuns" | "highlights" | "markers">;

export interface Decoration extends TextRange {
  readonly className: string;
  /** Shown in place of the text. */
  readonly label?: string;
}

/** Carries a range of the bytes that were run over to the bytes as they are now. One that an edit cut is dropped. */
export function carryOver(
  before: Uint8Array | undefined,
  now: Uint8Array,
): (range: ByteRange) => ByteRange | undefined {
  const { start, end, newEnd } = changeBetween(before ?? now, now);
  return (range) => {
    if (range.end <= start) return range;
    return range.start >= end ? { start: range.start + newEnd - end, end: range.end + newEnd - end } : undefined;
  };
}

/** Converted runs and highlights, as far as they touch this part of the text. */
function linkDecorations(document: TextDocument, annotations: Annotations, part: TextRange): Decoration[] {
  const carry = carryOver(annotations.annotatedBytes, document.bytes);
  const [first, last] = [document.offsets[part.start], document.offsets[part.end]];
  const stretches: { start: number; end: number; className: string }[] = [];
  const add = (old: ByteRange, className: string): void => {
    const range = carry(old);
    if (!range || range.end <= first || range.start > last) return;
    // Neighbours look the same as one stretch, which is less to draw.
    const before = stretches.at(-1);
    if (className === "source-converted" && before?.end === range.start) before.end = range.end;
    else stretches.push({ start: range.start, end: range.end, className });
  };
  for (const run of annotations.convertedRuns ?? []) add(run, "source-converted");
  for (const highlight of annotations.highlights ?? []) add(highlight, `source-${highlight.kind}`);
  return stretches.map(({ start, end, className }) => ({ ...textRangeOf(document, start, end), className }));
}

/** What cannot be seen or saved in this part of the text. Line ends are named where a file mixes them. */
function markDecorations(document: TextDocument, part: TextRange): Decoration[] {
  const decorations: Decoration[] = [];
  const add = (start: number, length: number, className: string, label?: string): void => {
    decorations.push({ start: start as TextOffset, end: (start + length) as TextOffset, className, label });
  };
  const isMixed = countLineEnds(document).length > 1;
  for (const { 0: character, index } of document.text.slice(part.start, part.end + 1).matchAll(/[^\t -~]/gu)) {
    const at = (part.start + index) as TextOffset;
    const codePoint = character.codePointAt(0)!;
    const raw = rawByteOf(codePoint);
    if (character === "\n") {
      if (isMixed) add(at, 0, "source-mark line-end", document.lineEnds[lineAt(document, at)]);
    } else if (raw !== undefined) add(at, 1, "source-mark invalid", hexBytes([raw]));
    else if (markLabel(codePoint)) add(at, character.length, "source-mark", markLabel(codePoint));
  }
  for (const { at, character } of document.unsaved) {
    if (at >= part.start && at <= part.end) add(at, character.length, "source-unsaved");
  }
  return decorations;
}

/** A mark's label stands in for its text, so it takes on the highlights that cover that text. */
export function decorate(document: TextDocument, annotations: Annotations, part: TextRange): Decoration[] {
  const links = linkDecorations(document, annotations, part);
  const marks = markDecorations(document, part).map((mark) => {
    const covering = links.filter(({ start, end }) => mark.label && start <= mark.start && end > mark.start);
    return { ...mark, className: [mark.className, ...covering.map(({ className }) => className)].join(" ") };
  });
  return [...links, ...marks];
}
