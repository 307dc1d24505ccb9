// Finds shipped glyphs: by where they came from, and by what they read as.
import { Tie } from "../../origins/ties.ts";
import { NULL_FONT } from "../../tex/data/fonts/font.ts";
import { StreamId } from "../../tex/data/state/state.ts";
import { GlyphFlag } from "../../tex/typesetting/shipout/typeset-text.ts";
import type { FinishedRun } from "../finished-run.ts";
import type { Place, Run } from "../run.ts";
import { engineOf, glyphTexts } from "./glyph-boxes.ts";

/** Half-open offsets in the output `typeset`. */
export interface GlyphSpan {
  readonly start: number;
  readonly end: number;
}

type SourceRange = Omit<Place, "line">;

/** A slot without a known text reads as one of the private characters from here on. */
const UNKNOWN_SLOT = 0xe000;
const MOST_MATCHES = 2000;
const ACCENTS = /[\p{M}`´ˆ˜¨˝˚ˇ˘¯˙¸˛]/gu;
const PLAIN_FORMS: Readonly<Record<string, string>> = { ı: "i", ȷ: "j", ł: "l", "’": "'", "‘": "'", "‐": "-" };

const shippedCount = (run: Run): number => engineOf(run).shipped.at(-1)?.glyphsEnd ?? 0;

/** Whether the glyph's source is only where the job happened to be, as a page number's is. */
export function isIncidental(run: Run, offset: number): boolean {
  const { provenance } = run as FinishedRun;
  const stream = provenance.tex.streams[StreamId.Typeset];
  return offset < stream.length && provenance.firstTie(stream.origin(offset)) === Tie.Place;
}

/** The glyphs that any of these stretches of source gave. */
export function glyphsFrom(run: Run, ranges: readonly SourceRange[]): GlyphSpan[] {
  const { provenance } = run as FinishedRun;
  const stream = provenance.tex.streams[StreamId.Typeset];
  const wanted = new Map<string, Uint8Array>();
  for (const { file, start, end } of ranges) {
    wanted.set(file, (wanted.get(file) ?? new Uint8Array(run.source(file)?.length ?? 0)).fill(1, start, end));
  }
  const spans: { start: number; end: number }[] = [];
  const count = wanted.size && shippedCount(run);
  for (let offset = (run as FinishedRun).startOfNews(stream); offset < count; offset++) {
    const place = provenance.firstPlace(stream.origin(offset));
    if (!place || !wanted.get(place.file)?.subarray(place.start, place.end).includes(1)) continue;
    if (isIncidental(run, offset)) continue;
    const last = spans.at(-1);
    if (last?.end === offset) last.end++;
    else spans.push({ start: offset, end: offset + 1 });
  }
  return spans;
}

/** The offsets of those that their font lacks. */
export function missingGlyphs(run: Run): number[] {
  const stream = engineOf(run).streams[StreamId.Typeset];
  const offsets: number[] = [];
  for (let offset = 0, count = shippedCount(run); offset < count; offset++) {
    if (stream.tag(offset) & GlyphFlag.Missing && stream.occasion(offset) !== NULL_FONT) offsets.push(offset);
  }
  return offsets;
}

/** For each shipped glyph: a space if it begins a word, and then its text, which is empty for a missing one. */
export function readingOf(run: Run): string[] {
  const tex = engineOf(run);
  const [stream, textOf] = [tex.streams[StreamId.Typeset], glyphTexts(run)];
  return Array.from({ length: shippedCount(run) }, (_, offset) => {
    const flags = stream.tag(offset);
    const text = textOf(offset) ?? String.fromCharCode(UNKNOWN_SLOT + stream.byte(offset));
    return (flags & (GlyphFlag.SpaceBefore | GlyphFlag.NewLine) ? " " : "") + (flags & GlyphFlag.Missing ? "" : text);
  });
}

/** TeX builds accented letters and breaks words, so accents, case, spaces and hyphens do not count. */
const folded = (text: string): string =>
  Array.from(text.toLowerCase().replace(ACCENTS, "").normalize("NFKD"), (letter) => PLAIN_FORMS[letter] ?? letter)
    .join("")
    .replace(/[\p{M}\s-]/gu, "");

/** Where the pages read as this text. */
export function glyphsReading(run: Run, text: string): GlyphSpan[] {
  const sought = folded(text);
  if (sought === "") return [];
  const known = new Map<string, string>();
  const offsets: number[] = [];
  let all = "";
  readingOf(run).forEach((glyph, offset) => {
    if (!known.has(glyph)) known.set(glyph, folded(glyph));
    all += known.get(glyph)!;
    while (offsets.length < all.length) offsets.push(offset);
  });
  const spans: GlyphSpan[] = [];
  for (
    let at = all.indexOf(sought);
    at >= 0 && spans.length < MOST_MATCHES;
    at = all.indexOf(sought, at + sought.length)
  ) {
    spans.push({ start: offsets[at], end: offsets[at + sought.length - 1] + 1 });
  }
  return spans;
}
