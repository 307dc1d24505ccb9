// How firmly an origin is tied to what the user typed. A macro's tokens take their caller's origin where that is firmer.
import { type Origin, type OriginTable, StepKind } from "./origin-table.ts";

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
const TIE_MASK = (1 << TIE_BITS) - 1;

/** The code of an `Expanded` step. */
export const expansionCode = (cs: number, tie: Tie): number => (cs << TIE_BITS) | tie;

/** The macro or `\chardef` token of an `Expanded` step. */
export const expandedBy = (origins: OriginTable, step: Origin): number => origins.code(step) >> TIE_BITS;

export function tieOf(origins: OriginTable, origin: Origin): Tie {
  for (let at = origin; ; at = origins.parent(at)) {
    const kind = origins.kind(at);
    if (kind === StepKind.Expanded) return origins.code(at) & TIE_MASK;
    if (kind === StepKind.Computed) return Tie.Character;
    if (kind === StepKind.Span) return origins.isOwn(at) ? Tie.Typed : Tie.None;
  }
}

/** Whether macros made this, so that its source is what asked for it and not its own text. */
export function isMadeByMacros(origins: OriginTable, origin: Origin): boolean {
  const tie = tieOf(origins, origin);
  return tie !== Tie.None && tie !== Tie.Typed;
}
