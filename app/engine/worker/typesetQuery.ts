import type { Glyph, Run } from "../../../core/internal-api.ts";

export type TypesetRow =
  { readonly kind: "page"; readonly label: string } | { readonly kind: "line"; readonly glyphs: readonly Glyph[] };

/** A longer line goes on in further rows. */
const MAX_ROW_GLYPHS = 160;
const cache = new WeakMap<Run, { rows: TypesetRow[]; pages: number; missing: number }>();

function layOut(run: Run) {
  const rows: TypesetRow[] = [];
  const pages = run.pages();
  let missing = 0;
  for (const { label, lines } of pages) {
    rows.push({ kind: "page", label });
    for (const line of lines) {
      for (const glyph of line) if (glyph.missing && glyph.font !== "nullfont") missing++;
      for (let start = 0; start < line.length; start += MAX_ROW_GLYPHS) {
        rows.push({ kind: "line", glyphs: line.slice(start, start + MAX_ROW_GLYPHS) });
      }
    }
  }
  return { rows, pages: pages.filter(({ label }) => label !== "").length, missing };
}

/** A window of rows, and the glyph at the offset `locate` with its row. */
export function typesetRows(run: Run, { from, to, locate }: { from: number; to: number; locate?: number }) {
  let layout = cache.get(run);
  if (!layout) cache.set(run, (layout = layOut(run)));
  const { rows, pages, missing } = layout;
  const glyphIn = (row?: TypesetRow) =>
    row?.kind === "line" ? row.glyphs.find((g) => g.offset === locate) : undefined;
  const index = locate === undefined ? -1 : rows.findIndex(glyphIn);
  const located = { index, glyph: glyphIn(rows[index]) };
  return { count: rows.length, pages, missing, from, rows: rows.slice(from, to), located };
}
