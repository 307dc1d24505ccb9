// The fonts that the PDF file has, and which of their slots are in use. All sizes of an outline font are one of them.
import type { MapEntry } from "../../../../pdf/fonts/map-file.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { SINCE } from "../../../../tex/data/release.ts";
import { PdfInt } from "../../slots.ts";
import { enter, entriesOf, lookUp, newLedger } from "../ledger.ts";
import { pdfError, pdfWarning } from "../messages.ts";
import { newNumber } from "../objects.ts";
import { statedSize } from "../page/content.ts";
import { recordPart } from "../state.ts";
import { unexpanded } from "./derived-fonts.ts";
import { encodingNamed } from "./encodings.ts";
import { useMapEntry } from "./font-map.ts";

export interface FontResource {
  /** The first of TeX's fonts to use it. Its name among a page's resources is `F` and this. */
  readonly font: number;
  readonly number: number;
  /** Absent for a font that the map does not have. */
  readonly entry: MapEntry | undefined;
  /** Whether its encoding file has a space in ASCII's place, where pdfTeX asks. */
  readonly hasSpace: boolean;
}

/** What the document asks of a font's dictionary. */
export interface FontWishes {
  readonly attributes?: string;
  readonly hasOwnToUnicode?: boolean;
}

export const FONT_RESOURCES = recordPart("PDF fonts", () => ({
  byFont: newLedger<number, FontResource>(),
  /** For outline fonts. */
  byName: newLedger<string, FontResource>(),
  /** For the font of each resource, a bit for each slot in use. */
  slots: newLedger<number, bigint>(),
  wishes: newLedger<number, FontWishes>(),
}));

export const hasOutlines = (entry: MapEntry | undefined): entry is MapEntry => !!entry && entry.format !== "bitmap";

export const SPACE = 32;

function hasSpace(tex: Engine, entry: MapEntry | undefined): boolean {
  if (!tex.dialect.has(SINCE.realSpaces) || !hasOutlines(entry) || !entry.encoding) return false;
  return encodingNamed(tex, entry.encoding)[SPACE] === "space";
}

function newResource(tex: Engine, font: number): FontResource {
  const { byName } = tex.part(FONT_RESOURCES);
  const { name } = tex.fonts[font];
  const known = lookUp(byName, name);
  if (known) return known;
  const entry = useMapEntry(tex, name);
  const resource = { font, entry, number: newNumber(tex), hasSpace: hasSpace(tex, entry) };
  if (hasOutlines(entry)) enter(byName, name, resource);
  return resource;
}

export function resourceOf(tex: Engine, font: number): FontResource {
  const { byFont } = tex.part(FONT_RESOURCES);
  const known = lookUp(byFont, font);
  if (known) return known;
  const [base] = unexpanded(tex, font);
  const resource = base === font ? newResource(tex, font) : resourceOf(tex, base);
  if (base !== font && !hasOutlines(resource.entry)) {
    pdfError(tex, "font expansion", "auto expansion is only possible with scalable fonts");
  }
  enter(byFont, font, resource);
  if (tex.int(PdfInt.MoveChars) > 0) {
    pdfWarning(tex, "", "Primitive \\pdfmovechars is obsolete.");
    tex.eq.words[PdfInt.MoveChars] = 0;
  }
  return resource;
}

/** The latest first. */
export const allResources = (tex: Engine): FontResource[] =>
  [...new Set(entriesOf(tex.part(FONT_RESOURCES).byFont).values())].reverse();

export function markUsed(tex: Engine, font: number, slot: number): void {
  const { slots } = tex.part(FONT_RESOURCES);
  enter(slots, font, (lookUp(slots, font) ?? 0n) | (1n << BigInt(slot)));
}

export function usedSlots(tex: Engine, font: number): number[] {
  const bits = [...(lookUp(tex.part(FONT_RESOURCES).slots, font) ?? 0n).toString(2)].reverse();
  return bits.flatMap((bit, slot) => (bit === "1" && tex.fonts[font].metrics.exists[slot] ? slot : []));
}

/** Each slot's width in ems, as exactly as the font's dictionary states it. */
export function statedWidths(tex: Engine, font: number): Float64Array {
  const { widths, size } = tex.fonts[font].metrics;
  const em = statedSize(size) || size;
  return new Float64Array(widths).map((width) => Math.round((width / em) * 10_000) / 10_000);
}

export const wishesOf = (tex: Engine, font: number): FontWishes => lookUp(tex.part(FONT_RESOURCES).wishes, font) ?? {};

export function changeFontWishes(tex: Engine, font: number, change: FontWishes): void {
  enter(tex.part(FONT_RESOURCES).wishes, font, { ...wishesOf(tex, font), ...change });
}
