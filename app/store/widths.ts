import type { LineWidths } from "../../core/internal-api.ts";

/** The variables of texmf.cnf that they stand for. */
export const WIDTH_VARIABLES: Readonly<Record<keyof LineWidths, string>> = {
  maxPrintLine: "max_print_line",
  errorLine: "error_line",
  halfErrorLine: "half_error_line",
};

export const WIDTHS = Object.keys(WIDTH_VARIABLES) as (keyof LineWidths)[];

/** Those that are set, as a shell takes them before a command. */
export const widthSettings = (widths: Partial<LineWidths>): string[] =>
  WIDTHS.flatMap((width) => (widths[width] === undefined ? [] : `${WIDTH_VARIABLES[width]}=${widths[width]}`));
