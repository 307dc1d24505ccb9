// Every dialect at once, for hosts that have no reason to wait for one.
import type { DialectParts } from "./dialects.ts";
import { finishPdfTeX, PDFTEX } from "./pdftex/pdftex.ts";
import { withJapanese } from "./ptex/ptex.ts";

export const ALL_PARTS: DialectParts = { pdfTeX: { PDFTEX, finishPdfTeX }, pTeX: { withJapanese } };
