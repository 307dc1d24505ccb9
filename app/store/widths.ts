import { WIDTH_VARIABLES, type LineWidths } from "../../core/internal-api.ts";

export const WIDTHS = Object.keys(WIDTH_VARIABLES) as (keyof LineWidths)[];

/** Those that are set, as a shell takes them before a command. */
export const widthSettings = (widths: Partial<LineWidths>): string[] =>
  WIDTHS.flatMap((width) => (widths[width] === undefined ? [] : `${WIDTH_VARIABLES[width]}=${widths[width]}`));
