// The typeset text and the specials of a finished job, page by page.

import type { Engine } from "../tex/data/engine.ts";
import { GlyphFlag } from "../tex/typesetting/shipout/typeset-text.ts";
import { StreamId } from "../tex/data/state/state.ts";
import { japaneseTexts } from "./japanese-glyphs.ts";
import type { Glyph, Page, Special } from "./run.ts";

function linesBetween(tex: Engine, start: number, end: number): Glyph[][] {
  const stream = tex.streams[StreamId.Typeset];
  const japaneseAt = japaneseTexts(tex);
  const lines: Glyph[][] = [];
  for (let offset = start; offset < end; offset++) {
    const flags = stream.tag(offset);
    const { name, metrics } = tex.fonts[stream.occasion(offset)];
    const japanese = japaneseAt(offset);
    if (flags & GlyphFlag.NewLine || lines.length === 0) lines.push([]);
    lines[lines.length - 1].push({
      offset,
      font: name,
      codingScheme: metrics.codingScheme,
      slot: stream.byte(offset),
      missing: (flags & GlyphFlag.Missing) !== 0,
      spaceBefore: (flags & GlyphFlag.SpaceBefore) !== 0,
      ...(japanese === undefined ? {} : { japanese }),
    });
  }
  return lines;
}

export function pagesOf(tex: Engine): Page[] {
  const { length } = tex.streams[StreamId.Typeset];
  const shipped = tex.shipped;
  const all = length > (shipped.at(-1)?.glyphsEnd ?? 0) ? [...shipped, { label: "", glyphsEnd: length }] : shipped;
  return all.map(({ label, glyphsEnd }, index) => ({
    label,
    lines: linesBetween(tex, all[index - 1]?.glyphsEnd ?? 0, glyphsEnd),
  }));
}

export function specialsOf(tex: Engine): Special[] {
  const ends = tex.shipped.flatMap(({ specialEnds }, page) => specialEnds.map((end) => ({ page, end })));
  return ends.map(({ page, end }, index) => ({ page, start: ends[index - 1]?.end ?? 0, end }));
}
