import type { PdfTools } from "../tex/data/host.ts";

/** For `Job.pdfTools`. Bundlers keep them in a chunk of their own, so only those who write PDF pay for them. */
export const loadPdfTools = (): Promise<PdfTools> => import("../pdf/tools.ts");
