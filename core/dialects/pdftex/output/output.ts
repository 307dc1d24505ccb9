// PDF mode as a whole: its primitives, its whatsits, and the choice between a DVI and a PDF file.
import type { Engine } from "../../../tex/data/engine.ts";
import type { PageFormat } from "../../../tex/data/hooks.ts";
import { DVI } from "../../../tex/typesetting/shipout/dvi-writer.ts";
import type { PageWriter } from "../../../tex/typesetting/shipout/page-writer.ts";
import { type Position, POSITION_COMMANDS, positionInDvi, savePositionNode } from "../positions.ts";
import { PdfDim } from "../slots.ts";
import { finishPdf } from "./finish.ts";
import { GLYPH_TEXTS } from "./fonts/glyph-texts.ts";
import { fixMode } from "./objects.ts";
import { PdfWriter } from "./page/pdf-writer.ts";
import { prepareDrawing, shipPage } from "./page/ship.ts";
import { COLOUR_STACKS } from "./primitives/colour-stacks.ts";
import { DESTINATIONS } from "./primitives/destinations.ts";
import { DOCUMENT } from "./primitives/document.ts";
import { FONTS } from "./primitives/fonts.ts";
import { FORMS } from "./primitives/forms.ts";
import { IMAGES } from "./primitives/images.ts";
import { LINKS } from "./primitives/links.ts";
import { LITERALS } from "./primitives/literals.ts";
import { OUTLINES } from "./primitives/outlines.ts";
import { RAW_OBJECTS } from "./primitives/raw-objects.ts";
import { type Family, inPdfMode } from "./primitives/scanning.ts";
import { SNAPPING } from "./primitives/snapping.ts";
import { THREADS } from "./primitives/threads.ts";
import { PDF_STATE, pdfState } from "./state.ts";

function positionOf(writer: PageWriter): Position {
  if (writer instanceof PdfWriter) return [writer.h, writer.sheet.height - writer.v];
  return positionInDvi(writer, writer.tex.int(PdfDim.PageHeight));
}

const FAMILIES: readonly Family[] = [
  ...[
    LITERALS,
    COLOUR_STACKS,
    RAW_OBJECTS,
    FORMS,
    IMAGES,
    LINKS,
    DESTINATIONS,
    THREADS,
    OUTLINES,
    DOCUMENT,
    FONTS,
    SNAPPING,
  ],
  { commands: POSITION_COMMANDS, nodeTypes: [savePositionNode(positionOf)] },
];

const PDF: PageFormat = {
  prepare(tex) {
    fixMode(tex);
    prepareDrawing(tex);
  },
  writePage: shipPage,
  finish: finishPdf,
};

const DVI_OF_PDFTEX: PageFormat = { ...DVI, prepare: fixMode };

function pageFormat(tex: Engine): PageFormat {
  const { mode } = pdfState(tex);
  return (mode ? mode[0] > 0 : inPdfMode(tex)) ? PDF : DVI_OF_PDFTEX;
}

export const PDF_OUTPUT = {
  commands: FAMILIES.flatMap(({ commands }) => commands),
  nodeTypes: FAMILIES.flatMap(({ nodeTypes = [] }) => nodeTypes),
  dumpedParts: [PDF_STATE, GLYPH_TEXTS],
  pageFormat,
};
