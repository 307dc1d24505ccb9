// Turns printed text and internal quantities into tokens. TeX: The Program, §464–467.
import { NO_ORIGIN, type Origin, type OriginTable, StepKind } from "../../origins/origin-table.ts";
import { Tie } from "../../origins/ties.ts";
import { formatScaled } from "../data/arithmetic.ts";
import { Level } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { formatGlue } from "../data/nodes/glue.ts";
import { csToken, Tok, type Token, type TokenList } from "../data/tokens.ts";
import { commandError } from "../input/errors.ts";
import { backInput } from "../input/stack.ts";
import type { Text } from "../printing/printer.ts";
import { getExpanded } from "./expand.ts";
import { scanFont } from "./scan/fonts.ts";
import { quantityOf } from "./scan/numbers.ts";

export const otherOrSpace = (code: number): Token => (code === 32 ? Tok.Space : Tok.Other | code);

/** Tokens for text that TeX has made up, such as digits. They come from the command that asked for them. */
export function generatedTokens({ draft }: Engine, text: string, command: Origin): number[] {
  for (let at = 0; at < text.length; at++) draft.pushToken(otherOrSpace(text.charCodeAt(at)), command);
  return draft.finish();
}

/** The origin of a byte that goes through a string, where that may make it part of another character than before. */
export function passStep({ origins }: Engine, byte: number, from: Origin, command: Origin): Origin {
  const step = origins.addPass(StepKind.Stringized, from, byte, 0, command);
  return byte < 128 ? step : origins.noteOnce(step);
}

/** No journey shows how a package makes a string of its own names, so their letters can share one step. */
const isPackageBusiness = (origins: OriginTable, from: Origin, command: Origin): boolean =>
  origins.kind(from) === StepKind.Expanded && origins.tie(command) !== Tie.Typed;

export function retokenizeBytes({ origins, draft }: Engine, text: Text, command: Origin): number[] {
  const { units, length } = text;
  for (let at = 0; at < length;) {
    const from = text.origins[at];
    const origin = from === NO_ORIGIN ? command : origins.addPass(StepKind.Stringized, from, units[at], 0, command);
    const isShared = at + 1 < length && text.origins[at + 1] === from && isPackageBusiness(origins, from, command);
    do draft.pushToken(otherOrSpace(units[at++]), origin);
    while (isShared && at < length && text.origins[at] === from && (units[at] | units[at - 1]) < 128);
  }
  return draft.finish();
}

/** The tokens of whatever `print` prints. */
export function stringize<T>(
  tex: Engine,
  command: Origin,
  print: (tex: Engine, operand: T) => unknown,
  operand: T,
): number[] {
  return tex.hooks.retokenize(tex, tex.out.collectBriefly(print, operand), command);
}

/** Scans the operand of `\the` and gives its tokens. */
export function theTokens(tex: Engine): TokenList {
  const command = tex.origin;
  getExpanded(tex);
  const quantity = quantityOf(tex, "the");
  switch (quantity?.level) {
    case undefined:
      commandError(tex, "You can't use `", "' after \\the");
      return generatedTokens(tex, "0", command);
    case Level.Integer: {
      const outer = tex.callers.beginNumber();
      return generatedTokens(tex, String(quantity.read(tex)), tex.callers.endNumber(outer, command));
    }
    case Level.Dimension:
      return generatedTokens(tex, `${formatScaled(quantity.read(tex))}pt`, command);
    case Level.Glue:
    case Level.MuGlue:
      return generatedTokens(tex, formatGlue(quantity.read(tex), quantity.level === Level.Glue ? "pt" : "mu"), command);
    case Level.Font:
      backInput(tex);
      return [csToken(tex.fonts[scanFont(tex)].identifier), command];
    case Level.Tokens:
      return quantity.read(tex);
  }
}
