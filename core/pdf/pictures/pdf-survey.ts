// What pdfTeX would take from a page of another PDF file. Our copy keeps the page's own fonts and numbers its objects
// last, but the numbers that pdfTeX uses up, and the fonts that it exchanges for installed ones, show in a job's log.

import { PDFArray, PDFDict, PDFName, type PDFObject, PDFRawStream, PDFRef } from "@cantoo/pdf-lib";
import { reading, type SourceFile } from "../source-file.ts";
import { entryOf, nameOf, UNREADABLE } from "./pdf-objects.ts";
import { readPdfFile } from "./pdf-pages.ts";

export interface SurveyOptions {
  /** The objects, by their number in the file, that earlier pages have brought in. The new ones are added. */
  readonly taken: Set<number>;
  readonly withInformation: boolean;
  /** Offers an embedded Type 1 font. True if an installed one takes its place. */
  readonly exchangeFont: (name: string) => boolean;
}

export interface Survey {
  /** How many objects are new, not counting what `exchangeFont` accounts for. */
  readonly streams: number;
  readonly others: number;
  readonly hasResources: boolean;
}

const PAGE_KEYS = ["LastModified", "Metadata", "PieceInfo", "SeparationInfo"];
const EXCHANGED_KEYS = ["FontDescriptor", "BaseFont", "Encoding"].map(PDFName.of);

function hasType1Program(font: PDFDict): boolean {
  const descriptor = entryOf(font, "FontDescriptor");
  const compact = entryOf(descriptor, "FontFile3");
  if (nameOf(entryOf(font, "Subtype")) !== "Type1" || !(font.get(PDFName.of("FontDescriptor")) instanceof PDFRef)) {
    return false;
  }
  if (entryOf(descriptor, "FontFile") instanceof PDFRawStream) return true;
  return compact instanceof PDFRawStream && nameOf(entryOf(compact.dict, "Subtype")) === "Type1C";
}

function partsOf(object: PDFObject | undefined): PDFObject[] {
  if (object instanceof PDFRawStream) return object.dict.values();
  if (object instanceof PDFDict) return object.values();
  return object instanceof PDFArray ? object.asArray() : [];
}

export function surveyPage(
  file: SourceFile,
  page: number,
  { taken, withInformation, exchangeFont }: SurveyOptions,
): Survey {
  const { context, pages, information } = readPdfFile(file);
  const { dictionary, inherited } = pages[page - 1];
  const waiting: (PDFObject | undefined)[] = PAGE_KEYS.map((key) => dictionary.get(PDFName.of(key)));
  let [streams, others] = [0, 0];

  const offerFont = (object: PDFObject): void => {
    const font = context.lookup(object);
    const name = nameOf(entryOf(font, "BaseFont"));
    if (!(object instanceof PDFRef && font instanceof PDFDict) || taken.has(object.objectNumber)) return;
    if (name === undefined || !hasType1Program(font) || !exchangeFont(name)) return;
    taken.add(object.objectNumber).add((font.get(PDFName.of("FontDescriptor")) as PDFRef).objectNumber);
    // The font's dictionary, and a new encoding for it.
    others += 2;
    waiting.push(...font.entries().flatMap(([key, value]) => (EXCHANGED_KEYS.includes(key) ? [] : [value])));
  };

  return reading(file, UNREADABLE, () => {
    const resources = inherited("Resources");
    partsOf(entryOf(resources, "Font")).forEach(offerFont);
    waiting.push(...partsOf(resources).map((kind) => context.lookup(kind)), entryOf(dictionary, "Group"));
    if (withInformation) waiting.push(information);
    while (waiting.length > 0) {
      const object = waiting.pop();
      if (!(object instanceof PDFRef)) for (const part of partsOf(object)) waiting.push(part);
      else if (!taken.has(object.objectNumber)) {
        taken.add(object.objectNumber);
        waiting.push(context.lookup(object));
        if (waiting.at(-1) instanceof PDFRawStream) streams++;
        else others++;
      }
    }
    return { streams, others, hasResources: resources instanceof PDFDict };
  });
}
