// Puts numbered objects together as a PDF file. pdf-lib's own writer is asynchronous, so its parts are used here.

import { PDFCrossRefSection, PDFHeader, PDFRef, PDFTrailer } from "@cantoo/pdf-lib";
import { md5 } from "@noble/hashes/legacy.js";
import { zlibSync } from "fflate";
import { hexBytes } from "../bytes/hex.ts";
import { joinBytes } from "../bytes/join.ts";
import { binaryBytes, reference } from "./binary-text.ts";

/** Objects are text, since what a document gives to `\pdfobj` and its like goes into the file as it is. */
export interface PdfObject {
  /** The whole object or, for a stream, the entries of its dictionary without the length. */
  readonly text: string;
  readonly stream?: Uint8Array;
  /** The stream is not to be compressed: it is already, or the document wants it so. */
  readonly verbatim?: boolean;
}

export interface PdfContents {
  readonly version: readonly [major: number, minor: number];
  readonly objects: ReadonlyMap<number, PdfObject>;
  readonly catalog: number;
  readonly information: number | undefined;
  /** Further entries of the trailer. */
  readonly trailer: string;
  /** What the file's identifier is made from; it has none if this is empty. */
  readonly identity: string;
}

/** Higher levels take twice the time for a few parts in a hundred. */
const COMPRESSION = { level: 3 } as const;
const compressed = new WeakMap<Uint8Array, Uint8Array>();

function compress(stream: Uint8Array): Uint8Array {
  const result = compressed.get(stream) ?? zlibSync(stream, COMPRESSION);
  compressed.set(stream, result);
  return result;
}

function objectParts(number: number, { text, stream, verbatim }: PdfObject): Uint8Array[] {
  if (!stream) return [binaryBytes(`${number} 0 obj\n${text}\nendobj\n`)];
  const deflates = !verbatim && !/\/Filter\b/.test(text);
  const data = deflates ? compress(stream) : stream;
  const entries = `${text}\n/Length ${data.length}${deflates ? " /Filter /FlateDecode" : ""}`;
  return [binaryBytes(`${number} 0 obj\n<<${entries}>>\nstream\n`), data, binaryBytes("\nendstream\nendobj\n")];
}

export function writePdf({ version, objects, catalog, information, trailer, identity }: PdfContents): Uint8Array {
  const parts = [binaryBytes(`${PDFHeader.forVersion(...version)}\n`)];
  const table = PDFCrossRefSection.create();
  const size = [...objects.keys()].reduce((last, number) => Math.max(last, number), 0) + 1;
  let offset = parts[0].length;
  for (let number = 1; number < size; number++) {
    table.addEntry(PDFRef.of(number), offset);
    // A number that was reserved and never used stands for null anyway.
    for (const part of objectParts(number, objects.get(number) ?? { text: "null" })) {
      parts.push(part);
      offset += part.length;
    }
  }
  const digest = `<${hexBytes(md5(binaryBytes(identity))).replaceAll(" ", "")}>`;
  const identifier = identity === "" || trailer.includes("/ID") ? "" : `/ID [${digest} ${digest}]`;
  const info = information === undefined ? "" : ` /Info ${reference(information)}`;
  const entries = `/Size ${size} /Root ${reference(catalog)}${info} ${identifier}\n${trailer}`;
  parts.push(binaryBytes(`${table}trailer\n<< ${entries}\n>>\n${PDFTrailer.forLastCrossRefSectionOffset(offset)}\n`));
  return joinBytes(parts);
}
