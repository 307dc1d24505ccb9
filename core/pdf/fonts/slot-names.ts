// Names the glyphs of a font from its own files: the map, an .enc vector or the Type 1 font, through virtual fonts.

import { readEncodingVector } from "./encoding-vector.ts";
import { parseMapLine, readMapFile } from "./map-file.ts";
import { readType1 } from "./type1.ts";
import { readVirtualFont } from "./virtual-font.ts";
import { viewerTextOfGlyph } from "../text/glyph-names.ts";
import type { NamedGlyph } from "../../run/pdf-view.ts";
import type { Engine } from "../../tex/data/engine.ts";
import type { FileKind, FoundFile } from "../../tex/data/host.ts";

type NamesOfSlot = (slot: number) => readonly string[];

const MAP_FILE = "pdftex.map";
const DEEPEST_VIRTUAL_FONT = 8;
const NO_NAMES: NamesOfSlot = () => [];

/** Looks for files only when asked, after the job has ended, so a DVI job pays nothing for it. */
export class GlyphNames {
  private readonly fonts = new Map<string, NamesOfSlot>();
  private mapFile: FoundFile | undefined = undefined;

  constructor(private readonly tex: Engine) {}

  /** Undefined where the files are not at hand. */
  of(font: string, slot: number): NamedGlyph | undefined {
    return this.named(this.namesIn(font, 0)(slot));
  }

  named(all: readonly string[]): NamedGlyph | undefined {
    const names = all.filter((name) => name !== ".notdef");
    const text = names.map((name) => viewerTextOfGlyph(name) ?? "").join("");
    return names.length > 0 ? { names, text } : undefined;
  }

  private namesIn(font: string, depth: number): NamesOfSlot {
    const key = `${depth} ${font}`;
    if (!this.fonts.has(key)) {
      try {
        this.fonts.set(key, this.inVirtualFont(font, depth) ?? this.inRealFont(font));
      } catch {
        // A file that is damaged or out of reach only costs the name. The job did not need it.
        this.fonts.set(key, NO_NAMES);
      }
    }
    return this.fonts.get(key)!;
  }

  private inVirtualFont(font: string, depth: number): NamesOfSlot | undefined {
    const file = depth < DEEPEST_VIRTUAL_FONT ? this.find(`${font}.vf`, "vf") : undefined;
    if (!file) return undefined;
    const { fonts, packets } = readVirtualFont(file);
    const known: (readonly string[] | undefined)[] = [];
    const parts: NamesOfSlot = (slot) =>
      (packets.get(slot)?.steps ?? []).flatMap((step) =>
        step.does === "glyph" ? this.namesIn(fonts[step.font].name, depth + 1)(step.code) : [],
      );
    return (slot) => (known[slot] ??= parts(slot).slice(0, DEEPEST_VIRTUAL_FONT));
  }

  private inRealFont(font: string): NamesOfSlot {
    this.mapFile ??= this.find(MAP_FILE, "map");
    const line = this.mapFile && readMapFile(this.mapFile).byName.get(font);
    const entry = line ? parseMapLine(line).entry : undefined;
    const vector = entry?.encoding ? this.find(entry.encoding, "enc") : undefined;
    const isBuiltIn = entry?.format === "type1" && !entry.encoding;
    const outlines = isBuiltIn && entry.file ? this.find(entry.file, "type1") : undefined;
    const names = vector ? readEncodingVector(vector) : outlines && readType1(outlines).encoding;
    return names ? (slot) => names.slice(slot, slot + 1) : NO_NAMES;
  }

  private find(name: string, kind: FileKind): FoundFile | undefined {
    const { foundFiles, host } = this.tex;
    return foundFiles.get(`${kind} ${name}`) ?? host.findFile(name, kind);
  }
}
