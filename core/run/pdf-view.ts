// What a viewer shows of a job's PDF file, besides the pages as drawn.
import type { OutputSpan } from "./run.ts";

export interface PdfCharacter {
  /** U+FFFD for bytes that mean nothing in the string's encoding. */
  readonly text: string;
  /** What the document wrote for it, such as `\001Y`, in the output `pdf-strings`; for `Run.journey`. */
  readonly output: OutputSpan;
}

export interface PdfString {
  readonly text: string;
  /** PDFDocEncoding, unless the string starts with a byte order mark. */
  readonly encoding: "PDFDocEncoding" | "UTF-16BE" | "UTF-16LE" | "UTF-8";
  readonly characters: readonly PdfCharacter[];
}

export interface Bookmark {
  readonly title: PdfString;
  /** Index in `Run.pages()`; absent if it leads to no page of this file. */
  readonly page?: number;
  readonly children: readonly Bookmark[];
}

export interface PdfField {
  /** Such as `Title` or `Author`. */
  readonly key: string;
  readonly value: PdfString;
}

/** One of TeX's glyphs, as a reader of the PDF file gets it. */
export interface PdfGlyph {
  /** In the output `typeset`, for `Run.journey`. */
  readonly offset: number;
  /** What copying it gives. */
  readonly text: string;
  /** A ToUnicode map, else the glyph's name; where neither tells, viewers take the slot for a character. */
  readonly textFrom: "to-unicode" | "name" | "slot";
  /** The name of each glyph drawn: several or none for a virtual font's, and none for a bitmap. */
  readonly names: readonly string[];
  readonly spaceBefore: boolean;
}

export interface PdfView {
  readonly bookmarks: readonly Bookmark[];
  /** The strings that the document gave to `\pdfinfo`, empty ones too. */
  readonly information: readonly PdfField[];
  /** The copied text of a page, by its index in `Run.pages()`, in lines. Characters that a font lacks are left out. */
  copiedText(page: number): readonly (readonly PdfGlyph[])[];
  /** The glyph at this offset of the output `typeset`. */
  glyph(offset: number): PdfGlyph | undefined;
}

/** @internal */
export interface NamedGlyph {
  /** Several where a virtual font builds the character of parts. */
  readonly names: readonly string[];
  /** What the names stand for; empty where they are not standard ones. */
  readonly text: string;
}

/** @internal What a special `pdf:tounicode` asked for. */
export interface CMapChoice {
  readonly name: string;
  readonly special: OutputSpan;
  readonly found: boolean;
}

/** @internal A bookmark or a field of the information. In a DVI job, its characters lie in the output `specials`. */
export interface DocumentString extends PdfString {
  readonly kind: "bookmark" | "information";
  /** Such as `Author`; `Title` for a bookmark. */
  readonly key: string;
  /** A bookmark's, from 0. */
  readonly depth?: number;
  /** The index in `Run.pages()` of the page that a bookmark leads to. */
  readonly page?: number;
  /** The CMap by which dvipdfmx converts it to UTF-16. */
  readonly cmap?: CMapChoice;
  /** One that had been asked for, and does not apply: it was not found, or the string is not one that it converts. */
  readonly unusedCmap?: CMapChoice;
}
