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

export const WIDTH_VARIABLES = {
  maxPrintLine: "max_print_line",
  errorLine: "error_line",
  halfErrorLine: "half_error_line",
} as const;

export const WIDTH_BOUNDS = {
  shortestLine: 60,
  /** The real engines take a larger `error_line` as this. */
  longestErrorLine: 255,
  /** Of the two lines of an error's context. */
  shortestFirstHalf: 30,
  shortestSecondHalf: 15,
} as const;

export function widthsOf({ maxPrintLine, errorLine, halfErrorLine }: Partial<LineWidths>): LineWidths {
  return {
    maxPrintLine: maxPrintLine ?? DEFAULT_WIDTHS.maxPrintLine,
    errorLine: Math.min(errorLine ?? DEFAULT_WIDTHS.errorLine, WIDTH_BOUNDS.longestErrorLine),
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
  const fault = (width: keyof LineWidths, range: string): WidthFault => ({
    width,
    message: `${WIDTH_VARIABLES[width]} must be a whole number ${range}.`,
  });
  const { shortestLine, shortestFirstHalf, shortestSecondHalf } = WIDTH_BOUNDS;
  if (!isWithin(maxPrintLine, shortestLine)) return fault("maxPrintLine", `of at least ${shortestLine}`);
  const shortest = shortestFirstHalf + shortestSecondHalf;
  if (!isWithin(errorLine, shortest)) return fault("errorLine", `of at least ${shortest}`);
  const most = errorLine - shortestSecondHalf;
  if (isWithin(halfErrorLine, shortestFirstHalf, most)) return undefined;
  const range = `from ${shortestFirstHalf} to ${most}, which is error_line less ${shortestSecondHalf}`;
  return fault("halfErrorLine", range);
}
