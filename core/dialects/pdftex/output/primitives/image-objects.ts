// Writes a picture into the file, with the notes in terminal and log.
import { reference } from "../../../../pdf/binary-text.ts";
import { readJpeg } from "../../../../pdf/pictures/jpeg.ts";
import { PageCopier } from "../../../../pdf/pictures/pdf-copy.ts";
import type { PageFacts } from "../../../../pdf/pictures/pdf-pages.ts";
import { surveyPage } from "../../../../pdf/pictures/pdf-survey.ts";
import { embedPng, readPng } from "../../../../pdf/pictures/png.ts";
import type { RasterImage } from "../../../../pdf/pictures/raster.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { PdfInt } from "../../slots.ts";
import { borrowFont } from "../fonts/borrowed-fonts.ts";
import { enter, entriesOf, lookUp } from "../ledger.ts";
import { failingOnDamage, fileWarning, pathText } from "../messages.ts";
import {
  beginObject,
  definitionOf,
  isAtLeast,
  isWritten,
  newNumber,
  openFile,
  Packing,
  putObject,
  writeStream,
} from "../objects.ts";
import { pdfState } from "../state.ts";
import type { Image } from "./images.ts";
import { textOf } from "./scanning.ts";

/** The bit of `\pdfsuppressptexinfo` that leaves out the information of included files. */
const NO_INCLUDED_INFORMATION = 8;
const ALPHA_GROUP = "<< /Type /Group /S /Transparency /CS /DeviceRGB /I true >>";

function writeRaster(
  tex: Engine,
  number: number,
  image: Image,
  { image: pixels, colourSpace, mask }: RasterImage,
): void {
  const maskNumber = mask && newNumber(tex);
  const entries = [
    textOf(tex, image.attributes),
    pixels.text,
    `/ColorSpace ${image.colourSpace ? reference(image.colourSpace) : colourSpace}`,
    maskNumber ? `/SMask ${reference(maskNumber)}` : "",
  ];
  writeStream(tex, number, entries.join("\n"), pixels.stream!, 0);
  if (maskNumber) writeStream(tex, maskNumber, mask.text, mask.stream!, 0);
}

function writePng(tex: Engine, number: number, image: Image): void {
  const settings = openFile(tex);
  const { appliesGamma, keeps16Bits, gamma, imageGamma } = settings;
  const png = readPng(image.file);
  const keepsTransparency = isAtLeast(settings, 4);
  const exponent = appliesGamma ? 1 / ((png.gamma ?? 1 / imageGamma) * gamma) : 1;
  const raster = embedPng(image.file, { keepsTransparency, keeps16Bits, exponent });
  const isOpaque = !png.hasAlphaChannel && !png.hasTransparentColours;
  const isSimple = isOpaque && png.hasPlainColours && png.colours !== "palette" && !png.interlaced;
  if (isSimple && keepsTransparency && !appliesGamma && (png.depth < 16 || keeps16Bits)) tex.out.text(" (PNG copy)");
  // pdfTeX gives the palette an object of its own.
  if (png.colours === "palette" && !png.hasTransparentColours) newNumber(tex);
  writeRaster(tex, number, image, raster);
  const { alphaGroup } = pdfState(tex);
  if (!raster.mask || alphaGroup === 0 || isWritten(tex, alphaGroup)) return;
  beginObject(tex, Packing.Included);
  putObject(tex, alphaGroup, { text: ALPHA_GROUP });
}

/** Uses up the numbers that pdfTeX's copy of the page would. */
function accountForPage(tex: Engine, { file }: Image, { page }: PageFacts): void {
  const { includedFiles } = pdfState(tex);
  const { waiting = 1, taken: before = [] } = lookUp(includedFiles, file.path) ?? {};
  const taken = new Set(before);
  const { streams, others, hasResources } = surveyPage(file, page, {
    taken,
    withInformation: (tex.int(PdfInt.SuppressPtexInfo) & NO_INCLUDED_INFORMATION) === 0,
    exchangeFont: (name) => !openFile(tex).copiesFonts && borrowFont(tex, name),
  });
  for (let left = streams + others; left > 0; left--) newNumber(tex);
  for (let left = others; left > 0; left--) beginObject(tex, Packing.Included);
  // pdfTeX closes a file, and forgets what it took, when none of its pages is waiting.
  enter(includedFiles, file.path, { waiting: waiting - 1, taken: waiting > 1 ? [...taken] : [] });
  if (hasResources) return;
  fileWarning(tex, file.path, "PDF inclusion: /Resources missing. 'This practice is not recommended' (PDF Ref)");
}

function includePage(tex: Engine, number: number, image: Image, page: PageFacts): void {
  const { file } = image;
  const state = pdfState(tex);
  if (page.rotation !== 0 && page.rotation % 90 === 0) tex.out.text(`, page is rotated ${page.rotation} degrees`);
  if (page.hasGroup && state.pageGroup === 0 && tex.int(PdfInt.SuppressWarningPageGroup) === 0) {
    fileWarning(tex, file.path, "PDF inclusion: multiple pdfs with page group included in a single page");
  }
  accountForPage(tex, image, page);
  enter(state.includedPages, number, { file, page, part: "form", attributes: textOf(tex, image.attributes) });
  writeStream(tex, number, "", new Uint8Array(0));
  if (!page.hasGroup || state.pageGroup === 0) return;
  beginObject(tex, Packing.Included);
  enter(state.includedPages, state.pageGroup, { file, page, part: "group", attributes: "" });
  state.pageGroup = 0;
}

export function writeImage(tex: Engine, number: number): void {
  const image = definitionOf(tex, "image", number);
  if (openFile(tex).draft) return putObject(tex, number, { text: "null" });
  tex.out.text(` <${pathText(image.file.path)}`);
  failingOnDamage(tex, () => {
    if (image.page) includePage(tex, number, image, image.page);
    else if (image.format === "png") writePng(tex, number, image);
    else writeRaster(tex, number, image, readJpeg(image.file));
  });
  tex.out.text(">");
}

/** At the end of the job, when further objects no longer disturb the numbers that the document sees. */
export function copyIncludedPages(tex: Engine): void {
  const copiers = new Map<string, PageCopier>();
  for (const [number, { file, page, part, attributes }] of entriesOf(pdfState(tex).includedPages)) {
    const copier =
      copiers.get(file.path) ??
      new PageCopier(
        file,
        () => newNumber(tex),
        (own, object) => putObject(tex, own, object, 0),
      );
    copiers.set(file.path, copier);
    const object = copier[part](page);
    putObject(tex, number, { ...object, text: `${attributes}\n${object.text}` }, 0);
  }
}
