// Reads all objects of a PDF file with pdf-lib's parser of objects, since its parser of whole files is asynchronous.
// The file is read from start to end, so a wrong cross-reference table does no harm, and of two versions of an
// object the later counts.

import {
  decodePDFRawStream,
  PDFContext,
  PDFDict,
  PDFName,
  PDFNumber,
  type PDFObject,
  PDFObjectParser,
  PDFRawStream,
  PDFRef,
} from "@cantoo/pdf-lib";
import { binaryText } from "../binary-text.ts";
import { refuse } from "../source-file.ts";

export interface PdfObjects {
  readonly version: number;
  readonly context: PDFContext;
  readonly catalog: PDFDict;
  readonly information: PDFObject | undefined;
}

export const UNREADABLE = "xpdf: reading PDF image failed";
/** Each failure may have read the rest of the file, so their number bounds the time. */
const MOST_BAD_OBJECTS = 50;

/** An entry of a dictionary, with a reference followed. Undefined if there is no such entry or no dictionary. */
export const entryOf = (dictionary: PDFObject | undefined, key: string): PDFObject | undefined =>
  dictionary instanceof PDFDict ? dictionary.lookup(PDFName.of(key)) : undefined;

export const numberOf = (object: PDFObject | undefined): number | undefined =>
  object instanceof PDFNumber ? object.asNumber() : undefined;

export const nameOf = (object: PDFObject | undefined): string | undefined =>
  object instanceof PDFName ? object.decodeText() : undefined;

export const contentOf = (stream: PDFRawStream): Uint8Array => decodePDFRawStream(stream).decode();

class Parser extends PDFObjectParser {
  get end(): number {
    return this.bytes.offset();
  }

  objectAt(offset: number): PDFObject {
    this.bytes.moveTo(offset);
    return this.parseObject();
  }
}

function parserOf(bytes: Uint8Array, context: PDFContext): Parser {
  // The library does not export its stream of bytes, but a parser of its own making holds one.
  return new Parser(PDFObjectParser.forBytes(bytes, context)["bytes"], context);
}

function unpackObjects(stream: PDFRawStream, context: PDFContext): void {
  const bytes = contentOf(stream);
  const first = numberOf(entryOf(stream.dict, "First")) ?? 0;
  const parser = parserOf(bytes, context);
  for (const [, number, offset] of binaryText(bytes.subarray(0, first)).matchAll(/(\d+)\s+(\d+)/g)) {
    context.assign(PDFRef.of(Number(number)), parser.objectAt(first + Number(offset)));
  }
}

export function readObjects(bytes: Uint8Array): PdfObjects {
  const text = binaryText(bytes);
  const context = PDFContext.create();
  const parser = parserOf(bytes, context);
  const trailers: PDFObject[] = [];
  const opening = /(?<!\d)(\d{1,10})\s+(\d{1,5})\s+obj|trailer(?=\s*<<)/g;
  let failures = 0;
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    try {
      const object = parser.objectAt(opening.lastIndex);
      opening.lastIndex = Math.max(opening.lastIndex, parser.end);
      if (found[1] === undefined) trailers.push(object);
      else context.assign(PDFRef.of(Number(found[1]), Number(found[2])), object);
      if (!(object instanceof PDFRawStream)) continue;
      const type = nameOf(entryOf(object.dict, "Type"));
      if (type === "XRef") trailers.push(object.dict);
      else if (type === "ObjStm") unpackObjects(object, context);
    } catch {
      if (++failures > MOST_BAD_OBJECTS) refuse(UNREADABLE);
    }
  }
  const latest = (key: string): PDFObject | undefined =>
    trailers
      .map((trailer) => (trailer instanceof PDFDict ? trailer.get(PDFName.of(key)) : undefined))
      .findLast(Boolean);
  if (latest("Encrypt")) refuse("PDF inclusion: the file is encrypted");
  const catalog = context.lookup(latest("Root"));
  if (!(catalog instanceof PDFDict)) refuse(UNREADABLE);
  const version = Number(/%PDF-(\d\.\d)/.exec(text.slice(0, 1024))?.[1] ?? 0);
  return { version, context, catalog, information: latest("Info") };
}
