// The pages of a PDF file that serves as a picture: their boxes, their rotation, and the names that lead to them.

import { PDFArray, PDFDict, PDFHexString, PDFName, type PDFObject, PDFString } from "@cantoo/pdf-lib";
import { binaryText } from "../binary-text.ts";
import { reader, reading, refuse, type SourceFile } from "../source-file.ts";
import { entryOf, numberOf, type PdfObjects, readObjects, UNREADABLE } from "./pdf-objects.ts";

/** Left, bottom, right and top, in big points. */
export type Rectangle = readonly [number, number, number, number];

export type BoxName = "MediaBox" | "CropBox" | "BleedBox" | "TrimBox" | "ArtBox";

export interface SourcePage {
  readonly dictionary: PDFDict;
  /** The page's own entry, or the nearest that it inherits. */
  readonly inherited: (key: string) => PDFObject | undefined;
}

export interface PageFacts {
  /** From 1. */
  readonly page: number;
  readonly box: Rectangle;
  /** Clockwise, in degrees from 0 to 359. */
  readonly rotation: number;
  readonly hasGroup: boolean;
}

const US_LETTER: Rectangle = [0, 0, 612, 792];

export const itemsOf = (array: PDFObject | undefined): (PDFObject | undefined)[] =>
  array instanceof PDFArray ? array.asArray().map((_, index) => array.lookup(index)) : [];

const stringOf = (object: PDFObject | undefined): string | undefined =>
  object instanceof PDFString || object instanceof PDFHexString ? binaryText(object.asBytes()) : undefined;

/** The leaves of a tree of `Kids` in order, each with the path that leads to it, innermost first. */
function* leavesOf(
  node: PDFObject | undefined,
  above: PDFDict[] = [],
  seen = new Set<PDFDict>(),
): Generator<PDFDict[]> {
  if (!(node instanceof PDFDict) || seen.has(node)) return;
  seen.add(node);
  const kids = entryOf(node, "Kids");
  if (!kids) yield [node, ...above];
  for (const kid of itemsOf(kids)) yield* leavesOf(kid, [node, ...above], seen);
}

export const readPdfFile = reader(UNREADABLE, (bytes): PdfObjects & { readonly pages: readonly SourcePage[] } => {
  const objects = readObjects(bytes);
  const pages = Array.from(leavesOf(entryOf(objects.catalog, "Pages")), (path) => ({
    dictionary: path[0],
    inherited: (key: string) => path.map((node) => entryOf(node, key)).find(Boolean),
  }));
  return pages.length > 0 ? { ...objects, pages } : refuse(UNREADABLE);
});

function rectangleOf(object: PDFObject | undefined): Rectangle | undefined {
  const numbers = itemsOf(object).flatMap((item) => numberOf(item) ?? []);
  if (numbers.length !== 4) return undefined;
  const [x1, y1, x2, y2] = numbers;
  return [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
}

function boxOf({ dictionary, inherited }: SourcePage, name: BoxName): Rectangle {
  const media = rectangleOf(inherited("MediaBox")) ?? US_LETTER;
  if (name === "MediaBox") return media;
  const [left, bottom, right, top] =
    rectangleOf(entryOf(dictionary, name)) ?? rectangleOf(inherited("CropBox")) ?? media;
  const within = (value: number, axis: number): number => Math.min(Math.max(value, media[axis]), media[axis + 2]);
  return [within(left, 0), within(bottom, 1), within(right, 0), within(top, 1)];
}

function destinationNamed(catalog: PDFDict, name: string): PDFObject | undefined {
  for (const [leaf] of leavesOf(entryOf(entryOf(catalog, "Names"), "Dests"))) {
    const pairs = itemsOf(entryOf(leaf, "Names"));
    const at = pairs.findIndex((item, index) => index % 2 === 0 && stringOf(item) === name);
    if (at >= 0) return pairs[at + 1];
  }
  return entryOf(entryOf(catalog, "Dests"), name);
}

function pageNamed(catalog: PDFDict, pages: readonly SourcePage[], name: string): number {
  const destination = destinationNamed(catalog, name);
  const [target] = itemsOf(entryOf(destination, "D") ?? destination);
  if (!target) refuse(`PDF inclusion: invalid destination <${name}>`);
  const index = pages.findIndex(({ dictionary }) => dictionary === target);
  return index >= 0 ? index + 1 : refuse(`PDF inclusion: destination is not a page <${name}>`);
}

/** Finds a page by its number or by the name of a destination on it. */
export function describePage(file: SourceFile, wanted: number | string, box: BoxName): PageFacts {
  const { catalog, pages } = readPdfFile(file);
  return reading(file, UNREADABLE, () => {
    const page = typeof wanted === "string" ? pageNamed(catalog, pages, wanted) : wanted;
    const source = pages[page - 1] ?? refuse(`PDF inclusion: required page does not exist <${pages.length}>`);
    return {
      page,
      box: boxOf(source, box),
      rotation: (((numberOf(source.inherited("Rotate")) ?? 0) % 360) + 360) % 360,
      hasGroup: source.dictionary.lookup(PDFName.of("Group")) instanceof PDFDict,
    };
  });
}
