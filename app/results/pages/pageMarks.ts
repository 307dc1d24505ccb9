import type { Finding, GlyphBox, GlyphSpan, Place } from "../../../core/internal-api.ts";

export interface PageMark extends GlyphSpan {
  /** Also its CSS class. */
  readonly kind: "selected" | "related" | "hovered" | "in-range" | "wrong" | "differs" | "match" | "current-match";
}

export interface PlacedMark {
  readonly kind: PageMark["kind"] | "missing";
  readonly box: GlyphBox;
  readonly title?: string;
}

/** Whether a finding's places are those of characters that reach the page as something else. */
export function concernsGlyphs({ code, severity, output }: Finding): boolean {
  return severity !== "note" && code !== "tex-error" && (output === undefined || output.output === "typeset");
}

export const placesOf = ({ place, repeats }: Finding): readonly Place[] => (place ? [place, ...repeats] : repeats);

export function findingAt(findings: readonly Finding[], source: Place | undefined): Finding | undefined {
  const overlaps = ({ file, start, end }: Place) => file === source?.file && start < source.end && source.start < end;
  return findings.find((finding) => placesOf(finding).some(overlaps));
}

/** The glyphs with any byte of their text marked, given where each one's text starts. */
export function differingGlyphs(marks: Uint8Array, bytes: Uint8Array, starts: Uint32Array): GlyphSpan[] {
  const spans: GlyphSpan[] = [];
  for (let offset = 0; offset + 1 < starts.length; offset++) {
    // The break before a word is no part of its first glyph.
    const start = starts[offset] + Number(bytes[starts[offset]] === 0x0a);
    if (marks.subarray(start, starts[offset + 1]).includes(1)) spans.push({ start: offset, end: offset + 1 });
  }
  return merged(spans);
}

/** In order, with those that touch as one. */
export function merged(spans: readonly GlyphSpan[]): GlyphSpan[] {
  const result: { start: number; end: number }[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}

function continues(last: GlyphBox, box: GlyphBox): boolean {
  if (last.angle !== box.angle) return false;
  const [size, across] = box.angle
    ? [box.right - box.left, box.left - last.left]
    : [box.bottom - box.top, box.bottom - last.bottom];
  const along = box.angle === 0 ? box.left - last.right : box.angle > 0 ? box.top - last.bottom : last.top - box.bottom;
  return Math.abs(across) <= size / 2 && Math.abs(along) <= size;
}

/** Neighbours on one line share a rectangle. */
function joined(boxes: readonly GlyphBox[]): GlyphBox[] {
  const runs: GlyphBox[] = [];
  for (const box of boxes) {
    const last = runs.at(-1);
    if (!last || !continues(last, box)) {
      runs.push(box);
      continue;
    }
    const [left, top] = [Math.min(last.left, box.left), Math.min(last.top, box.top)];
    const [right, bottom] = [Math.max(last.right, box.right), Math.max(last.bottom, box.bottom)];
    runs[runs.length - 1] = { ...last, left, top, right, bottom };
  }
  return runs;
}

/** `boxes` are those of one page, whose offsets follow each other. */
export function marksOn(boxes: readonly GlyphBox[], marks: readonly PageMark[]): PlacedMark[] {
  const first = boxes[0]?.offset ?? 0;
  const placed = marks.flatMap(({ kind, start, end }): PlacedMark[] => {
    const within = boxes.slice(Math.max(0, start - first), Math.max(0, end - first));
    return joined(kind === "wrong" ? within.filter(({ missing }) => !missing) : within).map((box) => ({ kind, box }));
  });
  // The bytes of one character, and the characters of one word, are missing at one spot.
  const spots = boxes.filter((box) => box.missing && box.font !== "nullfont");
  const missing = [...new Map(spots.map((box) => [`${box.left} ${box.top}`, box])).values()];
  return [...placed, ...missing.map((box): PlacedMark => ({ kind: "missing", box, title: `Not in ${box.font}` }))];
}
