// \pdfximage and \pdfrefximage: reading a picture's size, and drawing it.
import { decimal } from "../../../../pdf/binary-text.ts";
import { readJpeg } from "../../../../pdf/pictures/jpeg.ts";
import { type BoxName, describePage, type PageFacts, readPdfFile } from "../../../../pdf/pictures/pdf-pages.ts";
import { pictureKind, type PictureKind } from "../../../../pdf/pictures/picture-kind.ts";
import { readPng } from "../../../../pdf/pictures/png.ts";
import type { SourceFile } from "../../../../pdf/source-file.ts";
import { formatScaled } from "../../../../tex/data/arithmetic.ts";
import { integer } from "../../../../tex/data/command.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import type { Size } from "../../../../tex/data/nodes/nodes.ts";
import { unitsToString } from "../../../../tex/data/state/names.ts";
import type { TokenList } from "../../../../tex/data/tokens.ts";
import { scanInt } from "../../../../tex/expansion/scan/numbers.ts";
import { PdfInt } from "../../slots.ts";
import { enter, lookUp } from "../ledger.ts";
import { failingOnDamage, fileFailure, fileWarning, pdfError, pdfWarning } from "../messages.ts";
import { define, definitionOf, isAtLeast, newDefinition, newNumber, openFile, scanDefined } from "../objects.ts";
import { SP_PER_BP } from "../page/content.ts";
import type { PdfWriter } from "../page/pdf-writer.ts";
import { findResource } from "../resources.ts";
import { pdfState } from "../state.ts";
import { writeImage } from "./image-objects.ts";
import { type Extent, imageSize, scaledOfBigPoints } from "./image-size.ts";
import * as scanning from "./scanning.ts";

/** What the file says of a picture. */
interface Picture {
  readonly format: PictureKind;
  readonly extent: Extent;
  readonly pageCount: number;
  readonly depth: number;
  readonly page?: PageFacts;
  /** The object of the transparency group that its page needs, once that has a number. */
  readonly group?: number;
}

export interface Image extends Picture {
  readonly kind: "image";
  /** Its name among a page's resources is `Im` and this. */
  readonly ordinal: number;
  readonly file: SourceFile;
  readonly size: Size;
  readonly attributes: TokenList | undefined;
  /** The object of a colour space that replaces the picture's own, or 0. */
  readonly colourSpace: number;
}

/** A page of another file, or its transparency group. */
export interface IncludedPage {
  readonly file: SourceFile;
  readonly page: PageFacts;
  readonly part: "form" | "group";
  readonly attributes: string;
}

/** In the order of their numbers in `\pdfpagebox`, from 1. */
const BOXES: readonly BoxName[] = ["MediaBox", "CropBox", "BleedBox", "TrimBox", "ArtBox"];

function warnObsolete(tex: Engine, old: string, successor: string): void {
  pdfWarning(tex, "PDF inclusion", `Primitive \\pdf${old} is obsolete; use \\pdf${successor} instead.`);
}

function takeOverObsoleteParameters(tex: Engine): void {
  const { words } = tex.eq;
  const state = pdfState(tex);
  if (words[PdfInt.OptionAlwaysUsePdfPageBox] !== 0) {
    warnObsolete(tex, "optionalwaysusepdfpagebox", "pagebox");
    words[PdfInt.ForcePageBox] = words[PdfInt.OptionAlwaysUsePdfPageBox];
    state.hasWarnedOfPageBox = true;
  }
  if (words[PdfInt.OptionPdfInclusionErrorLevel] !== 0) {
    warnObsolete(tex, "optionpdfinclusionerrorlevel", "inclusionerrorlevel");
    words[PdfInt.InclusionErrorLevel] = words[PdfInt.OptionPdfInclusionErrorLevel];
  }
  words[PdfInt.OptionAlwaysUsePdfPageBox] = words[PdfInt.OptionPdfInclusionErrorLevel] = 0;
  if (words[PdfInt.ForcePageBox] <= 0 || state.hasWarnedOfPageBox) return;
  warnObsolete(tex, "forcepagebox", "pagebox");
  state.hasWarnedOfPageBox = true;
}

function checkVersion(tex: Engine, { path }: SourceFile, found: number): void {
  const allowed = tex.int(PdfInt.MajorVersion) + tex.int(PdfInt.MinorVersion) / 10;
  const level = tex.int(PdfInt.InclusionErrorLevel);
  if (found <= allowed + 0.01 || level < 0) return;
  const message = `found PDF version <${found.toFixed(1)}>, but at most version <${allowed.toFixed(1)}> allowed`;
  (level > 0 ? fileFailure : fileWarning)(tex, path, `PDF inclusion: ${message}`);
}

function readPage(tex: Engine, file: SourceFile, wanted: number | string, boxNumber: number): Picture {
  const { version, pages } = readPdfFile(file);
  checkVersion(tex, file, version);
  const box =
    BOXES[boxNumber - 1] ?? fileFailure(tex, file.path, `PDF inclusion: unknown value of pagebox spec (${boxNumber})`);
  const page = describePage(file, wanted, box);
  const [left, bottom, right, top] = page.box;
  const sides = [scaledOfBigPoints(right - left), scaledOfBigPoints(top - bottom)];
  const [width, height] = page.rotation % 180 === 90 ? sides.reverse() : sides;
  const { includedFiles } = pdfState(tex);
  const { waiting = 0, taken = [] } = lookUp(includedFiles, file.path) ?? {};
  enter(includedFiles, file.path, { waiting: waiting + 1, taken });
  return { format: "pdf", extent: { width, height }, pageCount: pages.length, depth: 0, page };
}

function readRaster(tex: Engine, file: SourceFile, format: "png" | "jpeg"): Picture {
  const state = pdfState(tex);
  const facts = format === "png" ? readPng(file) : readJpeg(file);
  const { width, height, resolution, depth } = facts;
  const picture = { format, extent: { width, height, resolution }, pageCount: 1, depth };
  if ("progressive" in facts && facts.progressive && !isAtLeast(openFile(tex), 3)) {
    fileFailure(tex, file.path, "cannot use progressive DCT with PDF-1.2");
  }
  if (!("hasAlphaChannel" in facts && facts.hasAlphaChannel && isAtLeast(openFile(tex), 4))) return picture;
  state.alphaGroup ||= newNumber(tex);
  return { ...picture, group: (state.pageGroup ||= state.alphaGroup) };
}

function scanPage(tex: Engine): number | string {
  if (scanning.scanWord(tex, "named")) return scanning.scanString(tex);
  return scanning.scanWord(tex, "page") ? scanInt(tex) : 1;
}

function defineImage(tex: Engine): void {
  openFile(tex);
  const [number, ordinal] = newDefinition(tex, "image");
  const [given, attributes, page] = [scanning.scanSize(tex), scanning.scanTokensAfter(tex, "attr"), scanPage(tex)];
  const colourSpace = scanning.scanWord(tex, "colorspace") ? scanInt(tex) : 0;
  const askedBox = BOXES.findIndex((name) => scanning.scanWord(tex, name.toLowerCase())) + 1 || tex.int(PdfInt.PageBox);
  const spelling = scanning.printed(tex, scanning.scanTokens(tex));
  const name = unitsToString(spelling.units);
  takeOverObsoleteParameters(tex);
  const box = Math.max(0, tex.int(PdfInt.ForcePageBox)) || askedBox || BOXES.indexOf("CropBox") + 1;
  const file =
    findResource(tex, name.replaceAll('"', ""), "picture", "needed", spelling) ??
    fileFailure(tex, undefined, `cannot find image file ${name}`);
  const picture = failingOnDamage(tex, () => {
    const format = pictureKind(file);
    return format === "pdf" ? readPage(tex, file, page, box) : readRaster(tex, file, format);
  });
  const size = imageSize(tex, picture.extent, given);
  define(tex, number, { ...picture, kind: "image", ordinal, file, size, attributes, colourSpace });
}

/** A page's lower left corner, in sp. */
const cornerOf = ({ page }: Image): number[] => (page?.box ?? [0, 0]).slice(0, 2).map(scaledOfBigPoints);

function drawImage(writer: PdfWriter, { number, size }: { number: number; size: Size }): void {
  const { tex, h, v } = writer;
  const state = pdfState(tex);
  const image = definitionOf(tex, "image", number);
  writer.used.image.add(number);
  if (state.pageGroup === 0 && image.page?.hasGroup && !image.group) {
    enter(state.definitions, number, { ...image, group: (state.pageGroup = newNumber(tex)) });
  }
  state.pageGroup ||= image.group ?? 0;
  // A form keeps its own size, whereas an image is drawn in a square of one big point.
  const own = image.page ? image.extent : { width: SP_PER_BP, height: SP_PER_BP };
  const [across, up] = [size.width / own.width, (size.height + size.depth) / own.height];
  const [left, bottom] = cornerOf(image);
  const corner = writer.content.point(h - left * across, v + size.depth + bottom * up);
  const digits = image.page ? 6 : 4;
  writer.literal(
    `q ${decimal(across, digits)} 0 0 ${decimal(up, digits)} ${corner} cm /Im${image.ordinal} Do Q`,
    "page",
  );
}

const REFERENCE = new scanning.Whatsit<{ number: number; size: Size }>("pdfrefximage", {
  show: (display, { size }) => scanning.showSize(display, size),
  ship: drawImage,
});

function scanReference(tex: Engine): { number: number; size: Size } {
  const [number, { size }] = scanDefined(tex, "image");
  return { number, size };
}

function boxSide(tex: Engine): string {
  const [[, image], side] = [scanDefined(tex, "image"), scanInt(tex)];
  const [left, bottom] = cornerOf(image);
  const { width, height } = image.extent;
  const [across, up] = (image.page?.rotation ?? 0) % 180 === 90 ? [height, width] : [width, height];
  const length =
    [left, bottom, left + across, bottom + up][side - 1] ?? pdfError(tex, "pdfximagebbox", "invalid parameter");
  return `${formatScaled(image.page ? length : 0)}pt`;
}

const lastNumber = (tex: Engine): number => pdfState(tex).made.image.last;
const lastImage = (tex: Engine): Image | undefined =>
  lastNumber(tex) ? definitionOf(tex, "image", lastNumber(tex)) : undefined;

export const IMAGES: scanning.Family = {
  nodeTypes: [REFERENCE],
  commands: [
    scanning.pdfCommand("pdfximage", defineImage, (tex) => writeImage(tex, lastNumber(tex))),
    REFERENCE.command(scanReference),
    scanning.conversion("pdfximagebbox", boxSide),
    { name: "pdflastximage", quantity: integer(lastNumber) },
    { name: "pdflastximagepages", quantity: integer((tex) => lastImage(tex)?.pageCount ?? 0) },
    { name: "pdflastximagecolordepth", quantity: integer((tex) => lastImage(tex)?.depth ?? 0) },
  ],
};
