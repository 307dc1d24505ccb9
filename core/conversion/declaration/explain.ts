// Explains the \mubyte declaration at a place in a file, from its bytes alone.
import { type Effect, effectOf } from "./effect.ts";
import { declarationAt } from "./syntax.ts";
import type { Span, Surroundings } from "./tokens.ts";
import { type DeclarationWarning, warningsOf } from "./warnings.ts";
import { type Piece, piecesOf, type Statement, statementsOf } from "./wording.ts";

export type { Surroundings };

/** All spans are byte offsets in the file. */
export interface ExplainedDeclaration extends Span {
  readonly effect: Effect;
  readonly pieces: readonly Piece[];
  readonly statements: readonly Statement[];
  readonly warnings: readonly DeclarationWarning[];
}

/** Undefined where the offset is in no declaration. */
export function explainDeclaration(
  source: Uint8Array,
  offset: number,
  surroundings: Surroundings = {},
): ExplainedDeclaration | undefined {
  const syntax = declarationAt(source, offset, surroundings);
  if (!syntax) return undefined;
  const effect = effectOf(syntax);
  return {
    start: syntax.start,
    end: syntax.end,
    effect,
    pieces: piecesOf(syntax),
    statements: statementsOf(effect),
    warnings: warningsOf(source, syntax, effect),
  };
}
