// What TeX does when a command comes in the wrong mode or group. TeX: The Program, §1046–1051, 1064–1066, 1094–1095.
import { Cmd } from "../../data/command.ts";
import type { Engine } from "../../data/engine.ts";
import { backInput, insertList, insertToken } from "../../input/stack.ts";
import {
  beginError,
  commandError,
  error,
  finishError,
  finishErrorInserting,
  reportIllegalCase,
} from "../../input/errors.ts";
import { GroupKind } from "../../data/state/save-stack.ts";
import { Cs, csToken, otherToken, Tok } from "../../data/tokens.ts";

export function insertDollar(tex: Engine): void {
  backInput(tex);
  beginError(tex, "Missing $ inserted");
  finishErrorInserting(tex, Tok.Dollar);
}

/** The words and tokens that would end the current group. */
export function groupEnding(tex: Engine): [string, number[]] {
  if (tex.groupKind === GroupKind.SemiSimple) return ["\\endgroup", [csToken(Cs.FrozenEndGroup), 0]];
  if (tex.groupKind === GroupKind.MathShift) return ["$", [Tok.Dollar, 0]];
  if (tex.groupKind === GroupKind.MathLeft) return ["\\right.", [csToken(Cs.FrozenRight), 0, otherToken("."), 0]];
  return ["}", [Tok.CloseBrace, 0]];
}

/** The current command cannot come within the current group, so TeX ends that first. */
export function closeGroupFirst(tex: Engine): void {
  if (tex.groupKind === GroupKind.Bottom) return commandError(tex, "Extra ");
  backInput(tex);
  const [words, tokens] = groupEnding(tex);
  beginError(tex, `Missing ${words} inserted`);
  insertList(tex, tokens);
  finishError(tex);
}

/** A vertical command has come in horizontal mode. */
export function endParagraphFirst(tex: Engine): void {
  if (!tex.list.inner) {
    backInput(tex);
    insertToken(tex, csToken(Cs.Par));
  } else if (tex.cmd === Cmd.Rule) error(tex, "You can't use `\\hrule' here except with leaders");
  else closeGroupFirst(tex);
}

/** True in an outer mode; otherwise an error. */
export function isOuter(tex: Engine): boolean {
  if (tex.list.inner) reportIllegalCase(tex);
  return !tex.list.inner;
}
