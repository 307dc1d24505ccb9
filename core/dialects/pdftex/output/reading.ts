// Reads a finished job's PDF file as a viewer would, from the engine's state and so with origins.
import { viewerTextOfGlyph } from "../../../pdf/text/glyph-names.ts";
import { readToUnicode } from "../../../pdf/text/to-unicode.ts";
import { unexpanded } from "./fonts/derived-fonts.ts";
import { WRITTEN_FONTS } from "./fonts/font-objects.ts";
import { FONT_RESOURCES } from "./fonts/font-resources.ts";
import { knownVirtual } from "./fonts/virtual-fonts.ts";
import { lookUp } from "./ledger.ts";
import { DOCUMENT_ENTRIES } from "./primitives/document.ts";
import { type Outline, outlineTree, pageOfOutline } from "./primitives/outlines.ts";
import { PDF_STRINGS } from "./primitives/shown-strings.ts";
import { pdfString } from "./primitives/targets.ts";
import { pdfState } from "./state.ts";
import { binaryText } from "../../../pdf/binary-text.ts";
import { type DecodedString, decodeString, readString, stringEntries } from "../../../pdf/text/strings.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import { StreamId } from "../../../tex/data/state/state.ts";
import { GlyphFlag } from "../../../tex/typesetting/shipout/typeset-text.ts";
import type { Bookmark, PdfField, PdfGlyph, PdfString, PdfView } from "../../../run/pdf-view.ts";

type Drawn = Pick<PdfGlyph, "text" | "textFrom" | "names">;

/** From the most to the least reliable. */
const TEXT_SOURCES: readonly PdfGlyph["textFrom"][] = ["to-unicode", "name", "slot"];
/** Bookmarks below this depth are left out. */
const DEEPEST_BOOKMARK = 100;

/** Each edit's run has the same maps as the one before. */
const mapsRead = new WeakMap<Uint8Array, readonly (string | undefined)[]>();

function textsIn(map: Uint8Array): readonly (string | undefined)[] {
  if (!mapsRead.has(map)) mapsRead.set(map, readToUnicode(binaryText(map)));
  return mapsRead.get(map)!;
}

/** `offsetOf` says where each character of the string's source lies in the stream. */
function located({ encoding, characters }: DecodedString, offsetOf: (at: number) => number): PdfString {
  return {
    text: characters.map(({ text }) => text).join(""),
    encoding,
    characters: characters.map(({ text, start, end }) => ({
      text,
      output: { output: PDF_STRINGS, start: offsetOf(start), end: offsetOf(end - 1) + 1 },
    })),
  };
}

export class PdfReading implements PdfView {
  readonly bookmarks: readonly Bookmark[];
  readonly information: readonly PdfField[];
  private readonly toUnicodeMaps = new Map<number, readonly (string | undefined)[]>();

  constructor(private readonly tex: Engine) {
    this.bookmarks = outlineTree(tex).map((outline) => this.bookmark(outline, 1));
    const parts = tex.part(DOCUMENT_ENTRIES).information;
    const offsets = parts.flatMap(({ text, offset }) => Array.from(text, (_, at) => offset + at));
    const entries = stringEntries(parts.map(({ text }) => text).join(""));
    this.information = Array.from(entries, ([key, value]) => ({ key, value: located(value, (at) => offsets[at]) }));
  }

  copiedText(page: number): PdfGlyph[][] {
    const { shipped, streams } = this.tex;
    const lines: PdfGlyph[][] = [[]];
    for (let offset = shipped[page - 1]?.glyphsEnd ?? 0; offset < shipped[page]?.glyphsEnd; offset++) {
      if (streams[StreamId.Typeset].tag(offset) & GlyphFlag.NewLine) lines.push([]);
      const glyph = this.glyph(offset);
      if (glyph) lines[lines.length - 1].push(glyph);
    }
    return lines.filter((line) => line.length > 0);
  }

  glyph(offset: number): PdfGlyph | undefined {
    const stream = this.tex.streams[StreamId.Typeset];
    const exists = Number.isInteger(offset) && offset >= 0 && offset < stream.length;
    if (!exists || stream.tag(offset) & GlyphFlag.Missing) return undefined;
    const parts = this.drawn(unexpanded(this.tex, stream.occasion(offset))[0], stream.byte(offset));
    return {
      offset,
      text: parts.map(({ text }) => text).join(""),
      textFrom: TEXT_SOURCES.findLast((source) => parts.some(({ textFrom }) => textFrom === source)) ?? "slot",
      names: parts.flatMap(({ names }) => names),
      spaceBefore: (stream.tag(offset) & GlyphFlag.SpaceBefore) !== 0,
    };
  }

  private bookmark(outline: Outline, depth: number): Bookmark {
    const { text, offset } = outline.title;
    const written = pdfString(text);
    const title = decodeString(readString(written, 0).bytes);
    const start = written === text ? offset : offset - 1;
    const page = pageOfOutline(this.tex, outline);
    return {
      title: located(title, (at) => start + at),
      ...(page === undefined ? {} : { page }),
      children: depth < DEEPEST_BOOKMARK ? outline.children.map((child) => this.bookmark(child, depth + 1)) : [],
    };
  }

  /** The real glyphs that a character comes to. */
  private drawn(font: number, slot: number): Drawn[] {
    const { tex } = this;
    const virtual = knownVirtual(tex, font);
    if (tex.fonts[font].metrics.exists[slot] !== 1) return [];
    if (virtual) {
      return virtual
        .stepsOf(slot)
        .flatMap((step) => (step.does === "glyph" ? this.drawn(virtual.fonts[step.font], step.code) : []));
    }
    const owner = lookUp(tex.part(FONT_RESOURCES).byFont, font)?.font ?? font;
    const written = lookUp(tex.part(WRITTEN_FONTS).byFont, owner);
    const names = written?.names?.slice(slot, slot + 1) ?? [];
    const mapped = this.toUnicodeOf(owner, written?.text ?? "")[slot];
    if (mapped !== undefined) return [{ text: mapped, textFrom: "to-unicode", names }];
    const named = viewerTextOfGlyph(names[0] ?? "");
    return [{ text: named || String.fromCharCode(slot), textFrom: named ? "name" : "slot", names }];
  }

  /** A map that the document attached comes after ours in the font's dictionary, and so counts. */
  private toUnicodeOf(font: number, dictionary: string): readonly (string | undefined)[] {
    if (!this.toUnicodeMaps.has(font)) {
      const number = [...dictionary.matchAll(/\/ToUnicode\s+(\d+)\s+0\s+R/g)].at(-1)?.[1];
      const stream = lookUp(pdfState(this.tex).objects, Number(number))?.stream;
      this.toUnicodeMaps.set(font, stream ? textsIn(stream) : []);
    }
    return this.toUnicodeMaps.get(font)!;
  }
}
