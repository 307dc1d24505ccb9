// pdfTeX's dialect.
import type { DialectSpec } from "../../tex/data/dialect.ts";
import { TEX } from "../../tex/tex-dialect.ts";
import { describeInsertion } from "../utilities/adjustments.ts";
import { FROZEN_PRIMITIVES } from "../utilities/primitives.ts";
import { EXTENDED_COMMANDS, EXTRA_COMMANDS } from "./extras.ts";
import { printFontVariant } from "./microtype/derived-fonts.ts";
import { MICROTYPE_COMMANDS, MICROTYPE_HOOKS } from "./microtype/microtype.ts";
import { TUNINGS } from "./microtype/tuning.ts";
import { PDF_OUTPUT } from "./output/output.ts";
import { initializeParameters, PDF_PARAMETERS } from "./parameters.ts";
import { PdfDim } from "./slots.ts";
import { releaseCommands } from "./versions.ts";

/** Its units show even in the context of an error. */
export const PDFTEX: DialectSpec = {
  ...TEX,
  name: "etex",
  modern: true,
  commands: [...TEX.commands, ...PDF_PARAMETERS, ...EXTRA_COMMANDS, ...MICROTYPE_COMMANDS, ...PDF_OUTPUT.commands],
  nodeTypes: PDF_OUTPUT.nodeTypes,
  typesetting: { ...TEX.typesetting, ...MICROTYPE_HOOKS, pageFormat: PDF_OUTPUT.pageFormat },
  dumpedParts: [FROZEN_PRIMITIVES, TUNINGS, ...PDF_OUTPUT.dumpedParts],
  printFont: printFontVariant,
  initialize: initializeParameters,
  // Its \showgroups looks at the wrong saved value.
  describeInsertion,
  relativeUnits: [["px", (tex) => tex.int(PdfDim.PxDimen)]],
  fixedUnits: [
    ["nd", 685, 642],
    ["nc", 1370, 107],
  ],
};

/** Adds what depends on the mode and the release. */
export function finishPdfTeX(spec: DialectSpec): DialectSpec {
  const { commands, extended, release } = spec;
  return {
    ...spec,
    commands: [...commands, ...(extended ? EXTENDED_COMMANDS : []), ...releaseCommands(release, extended)],
  };
}
