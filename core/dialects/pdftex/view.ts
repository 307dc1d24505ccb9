// All that the code which starts jobs and reads their results may know of pdfTeX.
import type { PdfView } from "../../run/pdf-view.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { toolsOf } from "./output/mode.ts";

export type { JapaneseGlyph, LetterRun } from "./output/from-dvi/lettering.ts";
export { PdfInt } from "./slots.ts";

/** For a job that has written a PDF file. */
export const readPdf = (tex: Engine): PdfView => new (toolsOf(tex).PdfReading)(tex);
