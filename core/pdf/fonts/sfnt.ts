// TrueType and OpenType fonts, which are embedded whole.

import { ByteReader } from "../byte-reader.ts";
import { reader, refuse, type SourceFile } from "../source-file.ts";
import type { FontProgram } from "./font-program.ts";
import type { MapEntry } from "./map-file.ts";

const DIRECTORY_HEADER = 12;
const DIRECTORY_ENTRY = 16;
const enum Offset {
  FirstFontOfCollection = 12,
  UnitsPerEm = 18,
  BoundingBox = 36,
  ItalicAngle = 4,
}

/** Offsets count from the start of the file, so a collection's first font only needs its directory moved there. */
function firstFont(bytes: Uint8Array): Uint8Array {
  if (new ByteReader(bytes).text(4) !== "ttcf") return bytes;
  const start = new ByteReader(bytes, Offset.FirstFontOfCollection).unsigned(4);
  const tableCount = new ByteReader(bytes, start + 4).unsigned(2);
  return Uint8Array.from(bytes).copyWithin(0, start, start + DIRECTORY_HEADER + DIRECTORY_ENTRY * tableCount);
}

function tablesOf(bytes: Uint8Array): Map<string, Uint8Array> {
  const directory = new ByteReader(bytes, DIRECTORY_HEADER);
  const tables = new Map<string, Uint8Array>();
  for (let left = new ByteReader(bytes, 4).unsigned(2); left > 0; left--) {
    const tag = directory.text(4);
    const [, start, length] = [directory.unsigned(4), directory.unsigned(4), directory.unsigned(4)];
    tables.set(tag, new ByteReader(bytes, start).take(length));
  }
  return tables;
}

const readSfnt = reader("unexpected EOF", (file): Omit<FontProgram, "name"> => {
  const bytes = firstFont(file);
  const tables = tablesOf(bytes);
  const table = (tag: string): Uint8Array => tables.get(tag) ?? refuse(`can't find table \`${tag}'`);
  const unitsPerEm = new ByteReader(table("head"), Offset.UnitsPerEm).unsigned(2) || 1000;
  const corners = new ByteReader(table("head"), Offset.BoundingBox);
  const figures = {
    boundingBox: [0, 1, 2, 3].map(() => Math.round((corners.signed(2) * 1000) / unitsPerEm)),
    italicAngle: new ByteReader(table("post"), Offset.ItalicAngle).signed(4) / 0x10000,
    missing: [],
  };
  if (tables.has("glyf"))
    return { ...figures, key: "FontFile2", file: { text: `/Length1 ${bytes.length}`, stream: bytes } };
  return { ...figures, key: "FontFile3", file: { text: "/Subtype /Type1C", stream: table("CFF ") } };
});

export const embedSfnt = (file: SourceFile, entry: MapEntry): FontProgram => ({
  ...readSfnt(file),
  name: entry.psName ?? entry.tfm,
});
