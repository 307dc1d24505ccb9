// How long the lines of terminal and log may be. TeX: The Program, §11, 14.

/** In bytes, under the names that texmf.cnf has for them. */
export interface LineWidths {
  /** `max_print_line`: where a line is broken. */
  readonly maxPrintLine: number;
  /** `error_line`: the longest line of an error's context. */
  readonly errorLine: number;
  /** `half_error_line`: the longest first line of such a pair. */
  readonly halfErrorLine: number;
}

export const DEFAULT_WIDTHS: LineWidths = { maxPrintLine: 79, errorLine: 79, halfErrorLine: 50 };

/** The real engines take a larger `error_line` as this. */
const LONGEST_ERROR_LINE = 255;
const SHORTEST_LINE = 60;
const SHORTEST_FIRST_HALF = 30;
const SHORTEST_SECOND_HALF = 15;

export function widthsOf({ maxPrintLine, errorLine, halfErrorLine }: Partial<LineWidths>): LineWidths {
  return {
    maxPrintLine: maxPrintLine ?? DEFAULT_WIDTHS.maxPrintLine,
    errorLine: Math.min(errorLine ?? DEFAULT_WIDTHS.errorLine, LONGEST_ERROR_LINE),
    halfErrorLine: halfErrorLine ?? DEFAULT_WIDTHS.halfErrorLine,
  };
}

export interface WidthFault {
  readonly width: keyof LineWidths;
  readonly message: string;
}

/** Why TeX would refuse to start with these widths. */
export function widthFault(given: Partial<LineWidths>): WidthFault | undefined {
  const { maxPrintLine, errorLine, halfErrorLine } = widthsOf(given);
  const isWithin = (value: number, least: number, most = Infinity): boolean =>
    Number.isInteger(value) && value >= least && value <= most;
  const wholeNumber = (name: string, range: string): string => `${name} must be a whole number ${range}.`;
  if (!isWithin(maxPrintLine, SHORTEST_LINE)) {
    return { width: "maxPrintLine", message: wholeNumber("max_print_line", `of at least ${SHORTEST_LINE}`) };
  }
  const shortest = SHORTEST_FIRST_HALF + SHORTEST_SECOND_HALF;
  if (!isWithin(errorLine, shortest)) {
    return { width: "errorLine", message: wholeNumber("error_line", `of at least ${shortest}`) };
  }
  const most = errorLine - SHORTEST_SECOND_HALF;
  if (isWithin(halfErrorLine, SHORTEST_FIRST_HALF, most)) return undefined;
  const range = `from ${SHORTEST_FIRST_HALF} to ${most}, which is error_line less ${SHORTEST_SECOND_HALF}`;
  return { width: "halfErrorLine", message: wholeNumber("half_error_line", range) };
}
