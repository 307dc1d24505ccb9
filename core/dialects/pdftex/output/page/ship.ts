// Ships a box as a page or as a form, and then writes all that it refers to.
import { binaryBytes, reference } from "../../../../pdf/binary-text.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import type { BoxNode } from "../../../../tex/data/nodes/nodes.ts";
import { SINCE } from "../../../../tex/data/release.ts";
import { Dim, Int } from "../../../../tex/data/state/slots.ts";
import { useMagnification } from "../../../../tex/expansion/scan/dimensions.ts";
import { diagnostic } from "../../../../tex/printing/diagnostics.ts";
import { showBox } from "../../../../tex/printing/show-nodes.ts";
import { writeBox } from "../../../../tex/typesetting/shipout/lists.ts";
import { PdfDim, PdfInt, PdfToks } from "../../slots.ts";
import { fileFailure } from "../messages.ts";
import { fixMode } from "../mode.ts";
import {
  beginObject,
  clamp,
  definitionOf,
  dictionary,
  isWritten,
  newNumber,
  openFile,
  Packing,
  pageObject,
  putObject,
  writeObject,
  writeStream,
} from "../objects.ts";
import { restoreColours } from "../primitives/colour-stacks.ts";
import { writeImage } from "../primitives/image-objects.ts";
import { continueLinks } from "../primitives/links.ts";
import { writeRawObject } from "../primitives/raw-objects.ts";
import { textOf } from "../primitives/scanning.ts";
import { continueThread } from "../primitives/threads.ts";
import { pdfState } from "../state.ts";
import { type Mark, PdfWriter } from "./pdf-writer.ts";

export const PAGES_PER_HOLDER = 6;
const LOWEST_RESOLUTION = 72;
const MARKS_IN_ORDER: readonly Mark["kind"][] = ["annotation", "link", "destination", "bead"];

/** Fixes what all pages and forms must share. */
export function prepareDrawing(tex: Engine): void {
  const state = pdfState(tex);
  if (state.drawing) return;
  openFile(tex);
  useMagnification(tex);
  tex.eq.words[PdfInt.PkResolution] ||= LOWEST_RESOLUTION;
  state.drawing = {
    digits: clamp(tex.int(PdfInt.DecimalDigits), 0, 4),
    pkResolution: clamp(tex.int(PdfInt.PkResolution), LOWEST_RESOLUTION, 8000),
  };
}

/** Gives the number of the resource dictionary. */
function beginSheet(tex: Engine): number {
  fixMode(tex);
  useMagnification(tex);
  pdfState(tex).pageGroup = 0;
  return newNumber(tex);
}

const enterBox = (writer: PdfWriter): void => (writer.inRow ? continueLinks(writer) : continueThread(writer));

function drawBox(writer: PdfWriter, box: BoxNode): Uint8Array {
  const { tex, saves, sheet, content } = writer;
  writeBox(writer, box);
  content.endText();
  if (saves.length > 0) {
    fileFailure(tex, undefined, `${saves.length} unmatched \\pdfsave after ${sheet.isPage ? "page" : "form"} shipout`);
  }
  return binaryBytes(content.text);
}

function resourceEntries({ tex, glyphs, used }: PdfWriter): string[] {
  const fonts = Array.from(glyphs.resources.values(), ({ font, number }) => `/F${font} ${reference(number)}`);
  const named = (kind: "form" | "image", prefix: string): string[] =>
    Array.from(used[kind], (number) => `${prefix}${definitionOf(tex, kind, number).ordinal} ${reference(number)}`);
  const pictures = [...named("form", "/Fm"), ...named("image", "/Im")];
  return [
    fonts.length > 0 ? `/Font << ${fonts.join(" ")} >>` : "",
    pictures.length > 0 ? `/XObject << ${pictures.join(" ")} >>` : "",
    // Readers have ignored this entry since PDF 1.4, so it is written only on demand.
    tex.int(PdfInt.OmitProcSet) < 0 ? "/ProcSet [/PDF /Text /ImageB /ImageC /ImageI]" : "",
  ];
}

function writeReferred(writer: PdfWriter): void {
  const { tex, used, marks, sheet } = writer;
  const [forms, images] = [[used.form, shipForm] as const, [used.image, writeImage] as const];
  const drawn = tex.dialect.has(SINCE.picturesBeforeForms) ? [images, forms] : [forms, images];
  const writers = [[used.object, writeRawObject] as const, ...drawn];
  for (const [numbers, write] of writers) for (const number of numbers) if (!isWritten(tex, number)) write(tex, number);
  if (sheet.isPage) for (const kind of MARKS_IN_ORDER) for (const mark of marks) if (mark.kind === kind) mark.write();
}

export function shipForm(tex: Engine, number: number): void {
  const { box, attributes, resources: ownResources } = definitionOf(tex, "form", number);
  const tracing = tex.int(Int.TracingOutput) > 0;
  if (tracing) tex.out.fresh().newline().text("Completed box being shipped out");
  prepareDrawing(tex);
  if (tracing) diagnostic(tex, true, () => showBox(tex, [box]));
  const resources = beginSheet(tex);
  const writer = new PdfWriter(tex, { isPage: false, object: number, height: box.height + box.depth, enterBox });
  writer.v = box.height;
  const frame = `/BBox [0 0 ${writer.content.length(box.width)} ${writer.content.length(writer.sheet.height)}]`;
  const entries = [
    "/Type /XObject /Subtype /Form",
    textOf(tex, attributes),
    frame,
    "/FormType 1 /Matrix [1 0 0 1 0 0]",
  ];
  writeStream(tex, number, [...entries, `/Resources ${reference(resources)}`].join("\n"), drawBox(writer, box));
  writeReferred(writer);
  writeObject(tex, resources, () => dictionary(textOf(tex, ownResources), ...resourceEntries(writer)));
  writer.reportProblems();
  tex.page.deadCycles = 0;
}

function writePageObject(writer: PdfWriter, width: number, entries: string): void {
  const { tex, sheet, marks } = writer;
  const state = pdfState(tex);
  beginObject(tex, Packing.Ordinary);
  if (tex.shipped.length % PAGES_PER_HOLDER === 0) state.pageHolders = [...state.pageHolders, newNumber(tex)];
  const attributes = textOf(tex, tex.eq.tokens(PdfToks.PageAttr));
  const list = (key: string, ...kinds: Mark["kind"][]): string => {
    const listed = kinds.flatMap((kind) => marks.filter((mark) => mark.kind === kind));
    return listed.length > 0 ? `${key} [${listed.map(({ number }) => reference(number)).join(" ")}]` : "";
  };
  const text = dictionary(
    `/Type /Page ${entries} /Parent ${reference(state.pageHolders.at(-1)!)}`,
    !attributes.includes("/MediaBox") && `/MediaBox [0 0 ${writer.magnified(width)} ${writer.magnified(sheet.height)}]`,
    attributes,
    state.pageGroup && `/Group ${reference(state.pageGroup)}`,
    list("/Annots", "annotation", "link"),
    list("/B", "bead"),
  );
  putObject(tex, sheet.object, { text });
}

export function shipPage(tex: Engine, box: BoxNode, counts: Int32Array): void {
  const resources = beginSheet(tex);
  const left = tex.int(PdfDim.HOrigin) + tex.int(Dim.HOffset);
  const top = tex.int(PdfDim.VOrigin) + tex.int(Dim.VOffset);
  const width = tex.int(PdfDim.PageWidth) || box.width + 2 * left;
  const height = (pdfState(tex).pageHeight = tex.int(PdfDim.PageHeight) || box.height + box.depth + 2 * top);
  const writer = new PdfWriter(tex, {
    isPage: true,
    object: pageObject(tex, tex.shipped.length + 1),
    height,
    enterBox,
  });
  const contents = newNumber(tex);
  openFile(tex);
  [writer.h, writer.v] = [left, top + box.height];
  const scale = tex.int(Int.Mag) / 1000;
  if (scale !== 1) writer.literal(`${scale} 0 0 ${scale} 0 0 cm`, "page");
  restoreColours(writer);
  writeStream(tex, contents, "", drawBox(writer, box));
  writePageObject(writer, width, `/Contents ${reference(contents)} /Resources ${reference(resources)}`);
  writeReferred(writer);
  const ownResources = textOf(tex, tex.eq.tokens(PdfToks.PageResources));
  writeObject(tex, resources, () => dictionary(ownResources, ...resourceEntries(writer)));
  writer.recordPage(counts, { height, moves: writer.moves });
  writer.reportProblems();
}
