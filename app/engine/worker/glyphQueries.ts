import { glyphsFrom, missingGlyphs, type Run } from "../../../core/internal-api.ts";
import { drawing, glyphPage, matches, pageGlyphs, wording } from "./pageQueries.ts";
import { pdfRows } from "./pdfQuery.ts";
import { typesetRows } from "./typesetQuery.ts";

/** Those of the tabs Pages, Typeset and PDF, which the worker loads when the first is asked. */
export const GLYPH_QUERIES = {
  pdf: pdfRows,
  typeset: typesetRows,
  drawing,
  pageGlyphs,
  glyphPage,
  glyphsFrom,
  missingGlyphs: (run: Run, _input: object) => missingGlyphs(run),
  matches,
  wording,
};
