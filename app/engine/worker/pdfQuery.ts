import type { Bookmark, Glyph, PdfString, PdfView, Run } from "../../../core/internal-api.ts";

/** One character as a viewer gives it, and its bytes in the row's output. */
export interface PdfCell {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly spaceBefore?: boolean;
  /** How the viewer came by the text. */
  readonly how: string;
  /** The viewer had to guess, or found no character. */
  readonly doubtful: boolean;
}

export interface PdfLine {
  readonly kind: "field" | "bookmark" | "text";
  readonly output: "pdf-strings" | "typeset";
  readonly cells: readonly PdfCell[];
  /** A field's key, or a bookmark's page. */
  readonly label?: string;
  readonly depth?: number;
}

export type PdfRow = PdfLine | { readonly kind: "heading" | "remark"; readonly label: string };

/** A page's text is decoded only when it comes into sight. */
type Planned = PdfRow | { readonly kind: "glyphs"; readonly glyphs: readonly Glyph[] };

/** A longer line goes on in further rows. */
const MAX_CELLS = 160;
const HOW = {
  "to-unicode": "by the font's ToUnicode map",
  name: "by the glyph's name",
  slot: "guessed from the slot, since the font does not say",
};

function chunks<Item>(items: readonly Item[]): Item[][] {
  const count = Math.max(1, Math.ceil(items.length / MAX_CELLS));
  return Array.from({ length: count }, (_, index) => items.slice(index * MAX_CELLS, (index + 1) * MAX_CELLS));
}

function stringRows({ characters, encoding }: PdfString, row: Omit<PdfLine, "cells" | "output">): PdfLine[] {
  const cells = characters.map(({ text, output: { start, end } }) => {
    return { start, end, text, how: `read as ${encoding}`, doubtful: text === "\ufffd" };
  });
  return chunks(cells).map((part) => ({ ...row, output: "pdf-strings", cells: part }));
}

function plan(run: Run, pdf: PdfView) {
  const pages = run.pages().filter(({ label }) => label !== "");
  let bookmarks = 0;
  const bookmarkRows = ({ title, page, children }: Bookmark, depth: number): PdfLine[] => {
    bookmarks++;
    const label = page === undefined ? "no page" : `page ${pages[page].label}`;
    return [
      ...stringRows(title, { kind: "bookmark", depth, label }),
      ...children.flatMap((child) => bookmarkRows(child, depth + 1)),
    ];
  };
  const section = (label: string, rows: readonly Planned[], otherwise: string): Planned[] => [
    { kind: "heading", label },
    ...(rows.length > 0 ? rows : [{ kind: "remark", label: otherwise } as const]),
  ];
  const fields = pdf.information.filter(({ value }) => value.text !== "");
  const fieldRows = fields.flatMap(({ key, value }) => stringRows(value, { kind: "field", label: key }));
  const outline = pdf.bookmarks.flatMap((bookmark) => bookmarkRows(bookmark, 0));
  const text = pages.flatMap(({ label, lines }) => {
    const drawn = lines.map((line) => line.filter(({ missing }) => !missing)).filter((line) => line.length > 0);
    const rows = drawn.flatMap((line) => chunks(line)).map((glyphs): Planned => ({ kind: "glyphs", glyphs }));
    return section(`Text copied from page ${label}`, rows, "This page has no text.");
  });
  const rows = [
    ...section("Title and author", fieldRows, "The document sets none."),
    ...section("Bookmarks", outline, "The document has none."),
    ...text,
  ];
  return { rows, bookmarks, pages: pages.length };
}

function rowOf(pdf: PdfView, planned: Planned): PdfRow {
  if (planned.kind !== "glyphs") return planned;
  const cells = planned.glyphs.flatMap(({ offset, spaceBefore }) => {
    const glyph = pdf.glyph(offset);
    if (!glyph) return [];
    const { text, textFrom } = glyph;
    return { start: offset, end: offset + 1, text, spaceBefore, how: HOW[textFrom], doubtful: textFrom === "slot" };
  });
  return { kind: "text", output: "typeset", cells };
}

export interface PdfSpot {
  readonly output: PdfLine["output"];
  readonly offset: number;
}

function holds(row: Planned, { output, offset }: PdfSpot): boolean {
  if (row.kind === "glyphs") {
    return output === "typeset" && row.glyphs[0].offset <= offset && offset <= row.glyphs.at(-1)!.offset;
  }
  return "cells" in row && row.output === output && row.cells.some(({ start, end }) => start <= offset && offset < end);
}

const cache = new WeakMap<Run, ReturnType<typeof plan>>();

/** A window of the PDF tab's rows, and the row of the character `locate`. */
export function pdfRows(run: Run, { from, to, locate }: { from: number; to: number; locate?: PdfSpot }) {
  const pdf = run.pdf();
  if (!pdf) return undefined;
  if (!cache.has(run)) cache.set(run, plan(run, pdf));
  const { rows, bookmarks, pages } = cache.get(run)!;
  return {
    count: rows.length,
    bookmarks,
    pages,
    from,
    rows: rows.slice(from, to).map((row) => rowOf(pdf, row)),
    located: locate ? rows.findIndex((row) => holds(row, locate)) : -1,
  };
}
