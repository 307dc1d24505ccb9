// Whether a job writes DVI or PDF, and its way to the tools for PDF.
import type { Engine } from "../../../tex/data/engine.ts";
import type { PdfTools } from "../../../tex/data/host.ts";
import { Stopped } from "../../../tex/data/limits.ts";
import type { PageWriter } from "../../../tex/typesetting/shipout/page-writer.ts";
import { PdfInt } from "../slots.ts";
import { pdfError } from "./messages.ts";
import type { PdfWriter } from "./page/pdf-writer.ts";
import { pdfState } from "./state.ts";

export const inPdfMode = (tex: Engine): boolean => tex.int(PdfInt.Output) > 0;

export const isPdfWriter = (writer: PageWriter): writer is PdfWriter => "sheet" in writer;

/** Once something is written, the kind of file is settled. */
export function fixMode(tex: Engine): void {
  const [output, draft] = (pdfState(tex).mode ??= [tex.int(PdfInt.Output), tex.int(PdfInt.DraftMode)]);
  const refuse = (name: string): never =>
    pdfError(tex, "setup", `\\${name} can only be changed before anything is written to the output`);
  if (output !== tex.int(PdfInt.Output)) refuse("pdfoutput");
  if (draft !== tex.int(PdfInt.DraftMode)) refuse("pdfdraftmode");
  if (draft > 0) tex.eq.words[PdfInt.CompressLevel] = 0;
}

export function toolsOf(tex: Engine): PdfTools {
  const pdfTools = tex.host.pdfTools();
  if (!pdfTools)
    throw new Stopped("pdf-tools", "The job writes PDF, but was started without the tools for it.", tex.place);
  return pdfTools;
}
