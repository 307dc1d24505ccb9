// Finds out how each font of a DVI file is drawn, and writes the PDF objects of those that have outlines.
import { binaryBytes, decimal, pdfName, reference } from "../../../../pdf/binary-text.ts";
import type { PdfObject } from "../../../../pdf/container.ts";
import { type GlyphNames, readEncodingVector } from "../../../../pdf/fonts/encoding-vector.ts";
import { type MapEntry, parseMapLine, readMapFile } from "../../../../pdf/fonts/map-file.ts";
import { embedSfnt } from "../../../../pdf/fonts/sfnt.ts";
import { embedType1 } from "../../../../pdf/fonts/type1-subset.ts";
import { readType1 } from "../../../../pdf/fonts/type1.ts";
import { readVirtualFont, type VirtualFont } from "../../../../pdf/fonts/virtual-font.ts";
import { DamagedFile, reader } from "../../../../pdf/source-file.ts";
import { viewerTextOfGlyph } from "../../../../pdf/text/glyph-names.ts";
import { writeToUnicode } from "../../../../pdf/text/to-unicode.ts";
import { parseMetrics } from "../../../../tex/data/fonts/metrics.ts";
import type { FileKind, FoundFile, Host } from "../../../../tex/data/host.ts";
import { systemName } from "../resources.ts";

export interface Outlines {
  readonly resource: number;
  readonly entry: MapEntry;
  readonly file: FoundFile;
  readonly encoding: GlyphNames | undefined;
  /** The width in ems of each slot that has been drawn. */
  readonly advances: Map<number, number>;
}

/** A font at any size. It has neither `virtual` nor `outlines` where their files are missing or damaged. */
export interface Face {
  readonly virtual?: VirtualFont;
  readonly outlines?: Outlines;
}

/** Adds an object to the file, and gives its number. */
export type AddObject = (object: PdfObject) => number;

const SYMBOLIC = 4;
const LATIN = 32;
/** At this size, a font's lengths are the fix words of its file. */
const FIX_UNITY = 1 << 20;

const readWidths = reader("bad metric file", (bytes) => parseMetrics(bytes, () => FIX_UNITY).widths);

function unlessDamaged<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (problem) {
    if (problem instanceof DamagedFile) return undefined;
    throw problem;
  }
}

export class FontLibrary {
  private readonly faces = new Map<string, Face>();
  private readonly widths = new Map<string, Int32Array | undefined>();

  constructor(private readonly findFile: Host["findFile"]) {}

  face(name: string): Face {
    const face = this.faces.get(name) ?? unlessDamaged(() => this.load(name)) ?? {};
    this.faces.set(name, face);
    return face;
  }

  /** As fix words. */
  widthsOf(name: string): Int32Array | undefined {
    if (!this.widths.has(name)) {
      const file = this.find(`${name}.tfm`, "tfm");
      this.widths.set(name, file && unlessDamaged(() => readWidths(file)));
    }
    return this.widths.get(name);
  }

  /** Gives the entries of a resource dictionary. */
  writeAll(add: AddObject): string[] {
    return [...this.faces.values()].flatMap(({ outlines }) => {
      const number = outlines?.advances.size && unlessDamaged(() => writeFont(outlines, add));
      return number ? `/F${outlines.resource} ${reference(number)}` : [];
    });
  }

  private load(name: string): Face {
    const virtual = this.find(`${name}.vf`, "vf");
    if (virtual) return { virtual: readVirtualFont(virtual) };
    const map = this.find("pdftex.map", "map");
    const { entry } = parseMapLine((map && readMapFile(map).byName.get(name)) ?? "");
    const file = entry?.file && entry.format !== "bitmap" ? this.find(entry.file, entry.format) : undefined;
    const vector = entry?.encoding ? this.find(entry.encoding, "enc") : undefined;
    if (!entry || !file || (entry.encoding && !vector)) return {};
    if (entry.format === "type1") readType1(file);
    const encoding = vector && readEncodingVector(vector);
    return { outlines: { resource: this.faces.size + 1, entry, file, encoding, advances: new Map() } };
  }

  private find(name: string, kind: FileKind): FoundFile | undefined {
    return this.findFile(systemName(name), kind);
  }
}

function writeFont({ entry, file, encoding, advances }: Outlines, add: AddObject): number {
  const slots = [...advances.keys()].sort((a, b) => a - b);
  const use = encoding ? { names: slots.map((slot) => encoding[slot]), slots: [] } : { names: [], slots };
  const program = entry.format === "type1" ? embedType1(file, entry, use) : embedSfnt(file, entry);
  const box = (program.boundingBox ?? [0, -250, 1000, 750]).map(Math.trunc);
  const descriptor = [
    `/Type /FontDescriptor /FontName ${pdfName(program.name)} /FontBBox [${box.join(" ")}]`,
    `/Flags ${entry.format === "truetype" && encoding ? LATIN : SYMBOLIC} /ItalicAngle ${decimal(program.italicAngle)}`,
    `/Ascent ${box[3]} /CapHeight ${box[3]} /Descent ${box[1]} /StemV ${Math.trunc(program.stemWidth ?? 0)}`,
    `/${program.key} ${reference(add(program.file))}`,
  ];
  const [first, last] = [slots[0], slots[slots.length - 1]];
  const widths = Array.from({ length: last - first + 1 }, (_, at) => decimal(1000 * (advances.get(first + at) ?? 0)));
  const texts = (encoding ?? program.encoding ?? []).map((name, slot) =>
    advances.has(slot) ? viewerTextOfGlyph(name) || undefined : undefined,
  );
  const font = [
    `/Type /Font /Subtype /${program.key === "FontFile2" ? "TrueType" : "Type1"} /BaseFont ${pdfName(program.name)}`,
    `/FontDescriptor ${reference(add({ text: `<< ${descriptor.join(" ")} >>` }))}`,
    `/FirstChar ${first} /LastChar ${last} /Widths [${widths.join(" ")}]`,
    encoding ? `/Encoding << /Differences [${slots.map((slot) => slot + pdfName(encoding[slot])).join(" ")}] >>` : "",
    `/ToUnicode ${reference(add({ text: "", stream: binaryBytes(writeToUnicode(entry.tfm, texts)) }))}`,
  ];
  return add({ text: `<< ${font.join(" ")} >>` });
}
