// Nearly all of PDF mode. It is large, so the engine does not import it: a job is handed this module.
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
import type { Family } from "./primitives/scanning.ts";
import { SNAPPING } from "./primitives/snapping.ts";
import { THREADS } from "./primitives/threads.ts";

export { findCMap } from "./from-dvi/conversions.ts";
export { GlyphNames } from "../../../pdf/fonts/slot-names.ts";
export { pdfFromDvi } from "./from-dvi/convert.ts";
export { stringsOfSpecials } from "./from-dvi/document-strings.ts";
export { prepareDrawing, shipPage } from "./page/ship.ts";
export { PdfReading } from "./reading.ts";
export { completeFile } from "./whole-file.ts";

const FAMILIES: readonly Family[] = [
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
];

const byName = <Named extends { readonly name: string }>(all: readonly Named[]): Readonly<Record<string, Named>> =>
  Object.fromEntries(all.map((each) => [each.name, each]));

export const COMMANDS = byName(FAMILIES.flatMap(({ commands }) => commands));
export const NODE_TYPES = byName(FAMILIES.flatMap(({ nodeTypes = [] }) => nodeTypes));
