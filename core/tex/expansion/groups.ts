// Begins and ends groups. TeX: The Program, §274, 281–284.
import type { Meaning } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { Cost } from "../data/limits.ts";
import type { Stored } from "../data/state/equivalents.ts";
import { describeGroup, type Group, type GroupKind, type Saved, SavedKind } from "../data/state/save-stack.ts";
import { Int } from "../data/state/slots.ts";
import { overflow } from "../input/errors.ts";
import { warnOfGroupFromOtherFile } from "../input/nesting-warnings.ts";
import { backList, backToken, undoBrace } from "../input/stack.ts";
import { diagnostic } from "../printing/diagnostics.ts";
import { traceMeaning, traceSlot } from "../printing/trace-values.ts";
import { writeWord } from "./define.ts";

const MAX_LEVELS = 255;

function traceGroup(tex: Engine, leaving: boolean): void {
  const description = describeGroup(tex.groups.at(-1), tex.groups.length, leaving);
  diagnostic(tex, false, (out) => out.text(`{${leaving ? "leaving" : "entering"} ${description}}`));
}

export function beginGroup(tex: Engine, kind: GroupKind, close: Group["close"], describe: Group["describe"]): void {
  if (tex.groups.length + 1 === MAX_LEVELS) overflow(tex, "grouping levels", MAX_LEVELS);
  tex.steps += Cost.Group;
  tex.groups.push({ kind, line: tex.line, savedCount: tex.saved.length, close, describe });
  if (tex.eq.words[Int.TracingGroups] > 0) traceGroup(tex, false);
}

function restoreSlot(tex: Engine, { index, level, word, cause, object }: Saved): void {
  const { eq } = tex;
  // Level 0 means a global assignment within the group, which outlives it.
  const retained = eq.levels[index] === 0;
  if (!retained) {
    writeWord(tex, index, word, cause);
    eq.objects[index] = object as Stored;
    eq.levels[index] = level;
  }
  if (eq.words[Int.TracingRestores] > 0) traceSlot(tex, index, retained ? "retaining" : "restoring");
}

function restoreMeaning(tex: Engine, { index, level, object }: Saved): void {
  const { eq } = tex;
  const retained = eq.meaningLevels[index] === 0;
  if (!retained) {
    eq.setMeaning(index, object as Meaning);
    eq.meaningLevels[index] = level;
  }
  if (eq.words[Int.TracingRestores] > 0) traceMeaning(tex, index, retained ? "retaining" : "restoring");
}

/** The tokens come last one first. e-TeX makes one list of them, which shows in error contexts. */
function insertAfterGroup(tex: Engine, entries: readonly Saved[]): void {
  if (!tex.extended || entries.length === 1) {
    for (const { index, cause } of entries) backToken(tex, index, cause);
    return;
  }
  for (const { index } of entries) undoBrace(tex, index);
  for (const { index, cause } of entries.toReversed()) tex.draft.pushToken(index, cause);
  backList(tex, tex.draft.finish(), true);
}

export function endGroup(tex: Engine): void {
  const { saved, groups } = tex;
  const { savedCount } = groups[groups.length - 1];
  let firstHigh = savedCount;
  while (firstHigh < saved.length && saved[firstHigh].kind !== SavedKind.HighRegister) firstHigh++;
  let afterGroup: Saved[] | undefined;
  for (let at = saved.length - 1; at >= savedCount; at--) {
    const entry = saved[at];
    if (entry.kind === SavedKind.Meaning) restoreMeaning(tex, entry);
    else if (entry.kind === SavedKind.Slot) restoreSlot(tex, entry);
    else if (entry.kind === SavedKind.AfterGroup) (afterGroup ??= []).push(entry);
    else if (at === firstHigh) {
      for (const high of saved.slice(at).reverse()) if (high.kind === SavedKind.HighRegister) restoreSlot(tex, high);
    }
  }
  while (saved.length > savedCount) saved.pop();
  if (afterGroup) insertAfterGroup(tex, afterGroup);
  if (tex.eq.words[Int.TracingGroups] > 0) traceGroup(tex, true);
  if (tex.source.groupsAtStart === groups.length) warnOfGroupFromOtherFile(tex);
  groups.pop();
}
