// pdfTeX's dialect.
import type { DialectSpec } from "../../tex/data/dialect.ts";
import { TEX } from "../../tex/tex-dialect.ts";

/** pdfTeX without its own primitives. Its units show even in the context of an error. */
export const PDFTEX: DialectSpec = {
  ...TEX,
  name: "etex",
  modern: true,
  // Its \showgroups looks at the wrong saved value.
  describeInsertion: () => "\\insert0",
  relativeUnits: [["px", () => 65782]],
  fixedUnits: [
    ["nd", 685, 642],
    ["nc", 1370, 107],
  ],
};
