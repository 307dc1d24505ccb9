import {
  documentStrings,
  type DocumentString,
  type Glyph,
  type Page,
  type PdfView,
  type Run,
} from "../../../core/internal-api.ts";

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
  readonly output: "pdf-strings" | "specials" | "typeset";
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

function readingOf({ encoding, cmap, unusedCmap }: DocumentString, output: PdfLine["output"]): string {
  if (cmap) return `converted by the CMap ${cmap.name}`;
  if (output !== "specials" || encoding !== "PDFDocEncoding") return `read as ${encoding}`;
  const lack = unusedCmap && !unusedCmap.found ? `there is no CMap ${unusedCmap.name}` : "no CMap converts it";
  return `read as ${encoding}, since ${lack}`;
}

function stringRows(string: DocumentString, output: PdfLine["output"], pages: readonly Page[]): PdfLine[] {
  const { kind, key, depth, page, characters } = string;
  const how = readingOf(string, output);
  const cells = characters.map(({ text, output: { start, end } }) => {
    return { start, end, text, how, doubtful: text === "\ufffd" };
  });
  const target = page === undefined ? "no page" : `page ${pages[page].label}`;
  const row = kind === "bookmark" ? { kind, depth, label: target } : ({ kind: "field", label: key } as const);
  return chunks(cells).map((part) => ({ ...row, output, cells: part }));
}

const section = (label: string, rows: readonly Planned[], otherwise: string): Planned[] => [
  { kind: "heading", label },
  ...(rows.length > 0 ? rows : [{ kind: "remark", label: otherwise } as const]),
];

function textRows({ label, lines }: Page): Planned[] {
  const drawn = lines.map((line) => line.filter(({ missing }) => !missing)).filter((line) => line.length > 0);
  const rows = drawn.flatMap((line) => chunks(line)).map((glyphs): Planned => ({ kind: "glyphs", glyphs }));
  return section(`Text copied from page ${label}`, rows, "This page has no text.");
}

/** What is copied from a DVI job's pages depends on dvipdfmx's font maps, so such a job has only its strings here. */
function plan(run: Run) {
  const pages = run.pages().filter(({ label }) => label !== "");
  const output = run.pdf() ? "pdf-strings" : "specials";
  const strings = documentStrings(run);
  const fields = strings.filter(({ kind, text }) => kind === "information" && text !== "");
  const bookmarks = strings.filter(({ kind }) => kind === "bookmark");
  const rowsOf = (some: readonly DocumentString[]) => some.flatMap((string) => stringRows(string, output, pages));
  const rows = [
    ...section("Title and author", rowsOf(fields), "The document sets none."),
    ...section("Bookmarks", rowsOf(bookmarks), "The document has none."),
    ...(run.pdf() ? pages.flatMap(textRows) : []),
  ];
  return { rows, bookmarks: bookmarks.length, pages: pages.length };
}

function rowOf(pdf: PdfView | undefined, planned: Planned): PdfRow {
  if (planned.kind !== "glyphs") return planned;
  const cells = planned.glyphs.flatMap(({ offset, spaceBefore }) => {
    const glyph = pdf?.glyph(offset);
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
  if (!cache.has(run)) cache.set(run, plan(run));
  const { rows, bookmarks, pages } = cache.get(run)!;
  return {
    count: rows.length,
    bookmarks,
    pages,
    from,
    rows: rows.slice(from, to).map((row) => rowOf(run.pdf(), row)),
    located: locate ? rows.findIndex((row) => holds(row, locate)) : -1,
  };
}
