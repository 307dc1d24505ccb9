// Copies a page of another PDF file, with all that it refers to, as a form.

import { PDFArray, PDFDict, PDFName, type PDFObject, PDFRawStream, PDFRef } from "@cantoo/pdf-lib";
import { joinBytes } from "../../bytes/join.ts";
import { decimal, reference } from "../binary-text.ts";
import type { PdfObject } from "../container.ts";
import { reading, Recent, type SourceFile } from "../source-file.ts";
import { contentOf, entryOf, UNREADABLE } from "./pdf-objects.ts";
import { itemsOf, type PageFacts, readPdfFile, type SourcePage } from "./pdf-pages.ts";

const NEWLINE = Uint8Array.of(10);
const contents = new Recent<SourcePage, Uint8Array>();

/** Turns the page upright within the same lower left corner. */
function matrixOf({ box: [left, bottom, right, top], rotation }: PageFacts): number[] {
  if (rotation === 90) return [0, -1, 1, 0, left - bottom, bottom + right];
  if (rotation === 180) return [-1, 0, 0, -1, left + right, bottom + top];
  return rotation === 270 ? [0, 1, -1, 0, left + top, bottom - left] : [1, 0, 0, 1, 0, 0];
}

/** Copies pages of one file, and what they share only once. */
export class PageCopier {
  private readonly numbers = new Map<PDFRef, number>();
  private readonly waiting: PDFRef[] = [];

  constructor(
    private readonly file: SourceFile,
    private readonly reserve: () => number,
    private readonly write: (number: number, object: PdfObject) => void,
  ) {}

  form(facts: PageFacts): PdfObject {
    return this.copying(facts, (page) => {
      const numbers = (list: readonly number[]): string => list.map((number) => decimal(number, 6)).join(" ");
      const entries = [
        `/Type /XObject /Subtype /Form /FormType 1 /BBox [${numbers(facts.box)}] /Matrix [${numbers(matrixOf(facts))}]`,
        this.entry("Resources", page.inherited("Resources")),
        this.entry("Group", entryOf(page.dictionary, "Group")),
      ];
      const content = entryOf(page.dictionary, "Contents");
      if (content instanceof PDFRawStream) {
        const filters = ["Filter", "DecodeParms"].map((key) => this.entry(key, entryOf(content.dict, key)));
        return { text: [...entries, ...filters].join("\n"), stream: content.contents };
      }
      const parts = itemsOf(content).filter((part) => part instanceof PDFRawStream);
      const stream = contents.get(page, "", () => joinBytes(parts.flatMap((part) => [contentOf(part), NEWLINE])));
      return { text: entries.join("\n"), stream };
    });
  }

  /** The page's transparency group, for the page that it is put on. */
  group(facts: PageFacts): PdfObject {
    return this.copying(facts, ({ dictionary }) => ({ text: this.text(entryOf(dictionary, "Group")) }));
  }

  private copying(facts: PageFacts, copy: (page: SourcePage) => PdfObject): PdfObject {
    const { context, pages } = readPdfFile(this.file);
    return reading(this.file, UNREADABLE, () => {
      const result = copy(pages[facts.page - 1]);
      for (let next = this.waiting.pop(); next; next = this.waiting.pop()) {
        const object = context.lookup(next);
        const copied =
          object instanceof PDFRawStream
            ? { text: this.entries(object.dict, PDFName.of("Length")), stream: object.contents }
            : { text: this.text(object) };
        this.write(this.numbers.get(next)!, copied);
      }
      return result;
    });
  }

  private entry(key: string, value: PDFObject | undefined): string {
    return value ? `/${key} ${this.text(value)}` : "";
  }

  private entries(dictionary: PDFDict, leftOut?: PDFName): string {
    const kept = dictionary.entries().filter(([key]) => key !== leftOut);
    return kept.map(([key, value]) => `${key} ${this.text(value)}`).join("\n");
  }

  private text(object: PDFObject | undefined): string {
    if (object instanceof PDFDict) return `<<${this.entries(object)}>>`;
    if (object instanceof PDFArray) {
      const items = object.asArray().map((item) => this.text(item));
      return `[${items.join(" ")}]`;
    }
    if (!(object instanceof PDFRef)) return !object || object instanceof PDFRawStream ? "null" : String(object);
    if (!this.numbers.has(object)) {
      this.numbers.set(object, this.reserve());
      this.waiting.push(object);
    }
    return reference(this.numbers.get(object)!);
  }
}
