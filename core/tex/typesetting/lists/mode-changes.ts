// What TeX does when a command comes in the wrong mode or group. TeX: The Program, §1046–1051, 1064–1066, 1094–1095.
import { Cmd } from "../../data/command.ts";
import type { Engine } from "../../data/engine.ts";
import { Mode } from "../../data/state/list-state.ts";
import { GroupKind } from "../../data/state/save-stack.ts";
import { Int } from "../../data/state/slots.ts";
import { Cs, csToken, otherToken, Tok } from "../../data/tokens.ts";
import {
  beginError,
  commandError,
  error,
  finishError,
  finishErrorInserting,
  reportIllegalCase,
} from "../../input/errors.ts";
import { backInput, insertList, insertToken } from "../../input/stack.ts";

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

function insertPar(tex: Engine): void {
  backInput(tex);
  insertToken(tex, tex.int(Int.ParToken));
}

/** The least `\partokencontext` at which the end of each kind of group ends its paragraph with a token. */
const PAR_CONTEXTS = new Map([
  ...[GroupKind.VBox, GroupKind.VTop, GroupKind.VCenter].map((kind) => [kind, 1] as const),
  ...[GroupKind.Insert, GroupKind.Output, GroupKind.NoAlign].map((kind) => [kind, 2] as const),
]);

/** Puts a `\par` before the current token, which ends vertical material, if `\partokencontext` asks for one. */
export function insertsParFirst(tex: Engine, context = PAR_CONTEXTS.get(tex.groupKind) ?? Infinity): boolean {
  const inserts = tex.int(Int.ParTokenContext) >= context && tex.list.is(Mode.Horizontal, false);
  if (inserts) insertPar(tex);
  return inserts;
}

/** A vertical command has come in horizontal mode. */
export function endParagraphFirst(tex: Engine): void {
  if (!tex.list.inner) insertPar(tex);
  else if (tex.cmd === Cmd.Rule) error(tex, "You can't use `\\hrule' here except with leaders");
  else closeGroupFirst(tex);
}

/** True in an outer mode; otherwise an error. */
export function isOuter(tex: Engine): boolean {
  if (tex.list.inner) reportIllegalCase(tex);
  return !tex.list.inner;
}
