// pdfTeX's dialect.
import type { DialectSpec } from "../../tex/data/dialect.ts";
import { TEX } from "../../tex/tex-dialect.ts";
import { initializeParameters, PDF_PARAMETERS } from "./parameters.ts";
import { PdfDim } from "./slots.ts";

/** Its units show even in the context of an error. */
export const PDFTEX: DialectSpec = {
  ...TEX,
  name: "etex",
  modern: true,
  commands: [...TEX.commands, ...PDF_PARAMETERS],
  initialize: initializeParameters,
  // Its \showgroups looks at the wrong saved value.
  describeInsertion: () => "\\insert0",
  relativeUnits: [["px", (tex) => tex.int(PdfDim.PxDimen)]],
  fixedUnits: [
    ["nd", 685, 642],
    ["nc", 1370, 107],
  ],
};
