// How firmly an origin is tied to what the user typed. A macro's tokens take their caller's origin where that is firmer.
import type { Origin, OriginTable } from "./origin-table.ts";

export const enum Tie {
  /** Read from a file that is not the user's, or from nowhere. */
  None,
  /** Made by macros while the user's file stood at this token, as the output routine's text is. */
  Place,
  /** Made by macros for a command of the user's. */
  Command,
  /** Made by macros for one character of the user's. */
  Character,
  /** Read from a file of the user's, or from one that the job wrote. */
  Typed,
}

const TIE_BITS = 3;
export const TIE_MASK = (1 << TIE_BITS) - 1;

/** The code of an `Expanded` step. */
export const expansionCode = (cs: number, tie: Tie): number => (cs << TIE_BITS) | tie;

/** The macro or `\chardef` token of an `Expanded` step. */
export const expandedBy = (origins: OriginTable, step: Origin): number => origins.code(step) >> TIE_BITS;

/** Whether macros made this, so that its source is what asked for it and not its own text. */
export function isMadeByMacros(origins: OriginTable, origin: Origin): boolean {
  const tie = origins.tie(origin);
  return tie !== Tie.None && tie !== Tie.Typed;
}
