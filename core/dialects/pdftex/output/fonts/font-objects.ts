// Writes the fonts at the end of the job. Their files are read in pdfTeX's order, since the log shows it.
import { decimal, pdfName, reference } from "../../../../pdf/binary-text.ts";
import type { GlyphNames } from "../../../../pdf/fonts/encoding-vector.ts";
import type { MapEntry } from "../../../../pdf/fonts/map-file.ts";
import type { GlyphUse } from "../../../../pdf/fonts/type1-subset.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { printFontId } from "../../../../tex/printing/show-nodes.ts";
import { PdfInt } from "../../slots.ts";
import { enter, entriesOf, newLedger } from "../ledger.ts";
import { beginWarning, fileWarning } from "../messages.ts";
import { dictionary, newNumber, writeObject, writeStream } from "../objects.ts";
import { recordPart } from "../state.ts";
import { writeBitmaps } from "./bitmap-fonts.ts";
import { borrowedFonts, programKey } from "./borrowed-fonts.ts";
import { type Descriptor, embedFont, writeDescriptor } from "./descriptors.ts";
import { encodingNamed } from "./encodings.ts";
import * as resources from "./font-resources.ts";
import { hasGlyphTexts } from "./glyph-texts.ts";
import { toUnicodeMap } from "./to-unicode-map.ts";

/** For each font written: the names of its glyphs, and its dictionary. */
export const WRITTEN_FONTS = recordPart("written fonts", () => ({
  byFont: newLedger<number, { readonly names: GlyphNames | undefined; readonly text: string }>(),
}));

interface UsedFont extends resources.FontResource {
  readonly slots: readonly number[];
  /** The names that its map entry gives to its slots. */
  readonly encoding: GlyphNames | undefined;
}

type OutlineFont = UsedFont & { readonly entry: MapEntry };

const NO_GLYPH = ".notdef";
/** Its space is there to be copied, so it always gets a ToUnicode map. */
const SPACE_FONT = "dummy-space";

/** A resource takes the attributes of the first of its fonts that has any. */
function mergeAttributes(tex: Engine): void {
  const users = [...entriesOf(tex.part(resources.FONT_RESOURCES).byFont)].sort(([a], [b]) => a - b);
  for (const [font, { font: first }] of users) {
    const [own, shared] = [font, first].map((each) => resources.wishesOf(tex, each).attributes);
    if (!own || own === shared) continue;
    if (!shared) resources.changeFontWishes(tex, first, { attributes: own });
    else {
      const out = beginWarning(tex, "\\pdffontattr", "fonts ");
      printFontId(tex, first);
      out.text(" and ");
      printFontId(tex, font);
      out.text(" have conflicting attributes; I will ignore the attributes assigned to ");
      printFontId(tex, first);
      out.newline().newline();
    }
  }
}

const useOf = (fonts: readonly UsedFont[]): GlyphUse => ({
  names: fonts.flatMap(({ slots, encoding }) => (encoding ? slots.map((slot) => encoding[slot]) : [])),
  slots: fonts.flatMap(({ slots, encoding }) => (encoding ? [] : slots)),
});

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);

class FontWriter {
  private makesToUnicode: boolean;

  constructor(private readonly tex: Engine) {
    this.makesToUnicode = tex.int(PdfInt.GenToUnicode) > 0;
  }

  writeAll(): void {
    const { tex } = this;
    const type1: OutlineFont[] = [];
    const descriptors = new Map<UsedFont, Descriptor>();
    for (const resource of resources.allResources(tex)) {
      const { entry } = resource;
      const slots = resources.usedSlots(tex, resource.font);
      if (slots.length === 0) continue;
      const used = { ...resource, slots, encoding: entry?.encoding ? encodingNamed(tex, entry.encoding) : undefined };
      if (!resources.hasOutlines(entry)) this.writeBitmapFont(used);
      else {
        const font = { ...used, entry };
        const isShared = entry.format === "type1" && entry.file;
        if (!isShared) descriptors.set(font, writeDescriptor(tex, font.font, entry, useOf([font])));
        if (entry.format === "type1") type1.push(font);
        else this.writeOutlineFont(font, descriptors.get(font)!);
      }
    }
    this.embedType1(type1, descriptors);
    type1.sort((a, b) => compare(a.entry.tfm, b.entry.tfm));
    for (const font of type1) this.writeOutlineFont(font, descriptors.get(font)!);
  }

  /** Fonts that differ only in their encoding share one subset. */
  private embedType1(fonts: readonly OutlineFont[], descriptors: Map<UsedFont, Descriptor>): void {
    const { tex } = this;
    const entries = borrowedFonts(tex);
    for (const { entry } of fonts)
      if (entry.file && !entries.has(programKey(entry))) entries.set(programKey(entry), entry);
    const inOrder = [...entries.values()].sort(
      (a, b) => compare(a.file!, b.file!) || a.slant - b.slant || a.extend - b.extend,
    );
    for (const entry of inOrder) {
      const users = fonts.filter((font) => programKey(font.entry) === programKey(entry));
      if (users.length === 0) embedFont(tex, entry, undefined);
      else {
        const descriptor = writeDescriptor(tex, users[0].font, entry, useOf(users));
        for (const user of users) descriptors.set(user, descriptor);
      }
    }
  }

  private toUnicodeEntry({ font }: UsedFont, names: GlyphNames | undefined): string | undefined {
    const { tex } = this;
    const { name } = tex.fonts[font];
    const isWanted = name === SPACE_FONT || (this.makesToUnicode && !resources.wishesOf(tex, font).hasOwnToUnicode);
    if (!names || !isWanted) return undefined;
    if (!hasGlyphTexts(tex)) {
      this.makesToUnicode = false;
      return void fileWarning(tex, undefined, "no GlyphToUnicode entry has been inserted yet!");
    }
    const number = newNumber(tex);
    writeStream(tex, number, "", toUnicodeMap(tex, name, names), 0);
    return `/ToUnicode ${reference(number)}`;
  }

  private writeOutlineFont(font: OutlineFont, { number, name, program }: Descriptor): void {
    const { encoding } = font;
    const type = program?.key === "FontFile2" ? "TrueType" : "Type1";
    const entries = `/Subtype /${type} /BaseFont ${pdfName(name)} /FontDescriptor ${reference(number)}`;
    this.writeFont(font, entries, 1000, encoding ?? program?.encoding, encoding && ((slot) => encoding[slot]));
  }

  private writeBitmapFont(font: UsedFont): void {
    const { encoding } = font;
    // Each glyph of a Type 3 font needs a name of its own.
    const isNamed = (slot: number): boolean =>
      encoding?.indexOf(encoding[slot]) === slot && encoding[slot] !== NO_GLYPH;
    const nameOf = (slot: number): string => (isNamed(slot) ? encoding![slot] : `a${slot}`);
    const [entries, unitsPerEm] = writeBitmaps(this.tex, font.font, font.slots, nameOf);
    this.writeFont(font, entries, unitsPerEm, encoding, nameOf);
  }

  /** `nameOf` is absent where the font's own encoding applies. */
  private writeFont(
    used: UsedFont,
    entries: string,
    unitsPerEm: number,
    names: GlyphNames | undefined,
    nameOf?: (slot: number) => string,
  ): void {
    const { tex } = this;
    const { font, number, slots } = used;
    const [first, last] = [slots[0], slots.at(-1)!];
    const widths = Array.from(resources.statedWidths(tex, font).subarray(first, last + 1), (width) =>
      decimal(width * unitsPerEm),
    );
    const differences = nameOf && slots.map((slot) => `${slot}${pdfName(nameOf(slot))}`);
    const text = dictionary(
      `/Type /Font ${entries}`,
      `/FirstChar ${first} /LastChar ${last} /Widths [${widths.join(" ")}]`,
      differences && `/Encoding << /Type /Encoding /Differences [${differences.join(" ")}] >>`,
      this.toUnicodeEntry(used, names),
      resources.wishesOf(tex, font).attributes,
    );
    writeObject(tex, number, () => text);
    enter(tex.part(WRITTEN_FONTS).byFont, font, { names, text });
  }
}

export function writeFonts(tex: Engine): void {
  mergeAttributes(tex);
  new FontWriter(tex).writeAll();
}
