// An alignment in progress. Reading tokens needs it too, since a tab mark inserts a template.
// TeX: The Program, §769–772.
import type { BoxSize } from "../../typesetting/lists/pack.ts";
import type { Glue } from "../nodes/glue.ts";
import type { Migrants } from "../nodes/nodes.ts";
import type { TokenList } from "../tokens.ts";

/** The count of braces at the top level of a preamble. */
export const IN_PREAMBLE = -1_000_000;

/** The count of braces while a template is read. */
export const IN_TEMPLATE = 1_000_000;

export interface Column {
  readonly before: TokenList;
  readonly after: TokenList;
  /** The `\tabskip` that follows it. */
  skip: Glue;
  /** Entry n is the widest entry that starts here and spans n more columns. */
  readonly widths: (number | undefined)[];
}

/** An `\halign` or `\valign` in progress. In a `\valign`, read "height" for "width". */
export interface Alignment {
  readonly horizontal: boolean;
  readonly size: BoxSize;
  readonly firstSkip: Glue;
  readonly outerAlignState: number;
  readonly columns: Column[];
  /** The next column to repeat, if the preamble is periodic. */
  loop: number | undefined;
  /** The current column, and the one where the current entry began; -1 before the first row. */
  column: number;
  spanStart: number;
  omitted: boolean;
  endedBy: "tab" | "span" | "cr";
  migrants: Migrants;
}
