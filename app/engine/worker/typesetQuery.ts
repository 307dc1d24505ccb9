import { drawnText, fontLayout, type Glyph, type Run } from "../../../core/internal-api.ts";

/** `drawn` is its text by the font's own files, for a font whose layout we do not know. */
export type ShownGlyph = Glyph & { readonly drawn?: string };

export type TypesetRow =
  { readonly kind: "page"; readonly label: string } | { readonly kind: "line"; readonly glyphs: readonly ShownGlyph[] };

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

function named(run: Run, rows: readonly TypesetRow[]): TypesetRow[] {
  const unknown = new Map<string, boolean>();
  const name = (glyph: Glyph): ShownGlyph => {
    const { font, codingScheme, offset, japanese } = glyph;
    if (!unknown.has(font)) unknown.set(font, fontLayout(codingScheme, font).name === "unknown");
    return unknown.get(font) && !japanese ? { ...glyph, drawn: drawnText(run, offset) } : glyph;
  };
  return rows.map((row) => (row.kind === "line" ? { ...row, glyphs: row.glyphs.map(name) } : row));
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
  return { count: rows.length, pages, missing, from, rows: named(run, rows.slice(from, to)), located };
}
