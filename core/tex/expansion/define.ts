// Changes an equivalent, and saves its old value for the end of the group. TeX: The Program, §273–280.
import type { Origin } from "../../origins/origin-table.ts";
import type { Meaning } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { overflow } from "../input/errors.ts";
import { traceMeaning, traceSlot } from "../printing/trace-values.ts";
import type { TokenList } from "../data/tokens.ts";
import type { Glue } from "../data/nodes/glue.ts";
import type { Stored } from "../data/state/equivalents.ts";
import { type Saved, SavedKind } from "../data/state/save-stack.ts";
import { Int, Page } from "../data/state/slots.ts";

const SAVE_SIZE = 200_000;

export function pushSaved(tex: Engine, entry: Saved): void {
  if (tex.saved.push(entry) > SAVE_SIZE / 2) overflow(tex, "save size", SAVE_SIZE);
}

/** Sets a word with no regard to groups. */
export function writeWord(tex: Engine, slot: number, value: number, cause: Origin): void {
  const { eq } = tex;
  if (eq.pages[slot >> 8].watched) {
    eq.history.push(tex.origins.clock);
    eq.history.push(slot);
    eq.history.push(eq.words[slot]);
    eq.history.push(eq.causes[slot]);
  }
  eq.words[slot] = value;
  eq.causes[slot] = cause;
}

function saveSlot(tex: Engine, slot: number): void {
  const { eq } = tex;
  const isHighRegister = slot >= Page.FirstAdded && !eq.pageOf(slot).watched;
  pushSaved(tex, {
    kind: isHighRegister ? SavedKind.HighRegister : SavedKind.Slot,
    index: slot,
    level: eq.levels[slot],
    word: eq.words[slot],
    cause: eq.causes[slot],
    object: eq.objects[slot],
  });
}

/** Does all that comes before the change itself. False where e-TeX skips an assignment that changes nothing. */
function prepare(tex: Engine, slot: number, unchanged: boolean, global: boolean): boolean {
  const { eq } = tex;
  const skipped = unchanged && !global && tex.extended;
  if (eq.words[Int.TracingAssigns] > 0) {
    traceSlot(tex, slot, skipped ? "reassigning" : global ? "globally changing" : "changing");
  }
  if (skipped) return false;
  const level = global ? 0 : tex.groups.length;
  // Only the first change within a group saves the old value.
  if (level !== 0 && eq.levels[slot] !== level) saveSlot(tex, slot);
  eq.levels[slot] = level;
  return true;
}

export function defineWord(tex: Engine, slot: number, value: number, global = false): void {
  if (!prepare(tex, slot, tex.eq.words[slot] === value, global)) return;
  writeWord(tex, slot, value, tex.commandOrigin);
  if (tex.eq.words[Int.TracingAssigns] > 0) traceSlot(tex, slot, "into");
}

/** For a value of two words, of which tracing shows the first. */
export function defineTwoWords(tex: Engine, slot: number, first: number, second: number, global: boolean): void {
  const { eq } = tex;
  if (!prepare(tex, slot, eq.words[slot] === first && eq.secondWord(slot) === second, global)) return;
  // Unsigned, since a negative number in the state counts as an origin.
  eq.objects[slot] = [second >>> 0];
  writeWord(tex, slot, first, tex.commandOrigin);
  if (eq.words[Int.TracingAssigns] > 0) traceSlot(tex, slot, "into");
}

export function defineObject(tex: Engine, slot: number, value: Stored, global = false): void {
  if (!prepare(tex, slot, tex.eq.objects[slot] === value, global)) return;
  tex.eq.objects[slot] = value;
  if (tex.eq.words[Int.TracingAssigns] > 0) traceSlot(tex, slot, "into");
}

export function defineGlue(tex: Engine, slot: number, glue: Glue, global: boolean): void {
  defineObject(tex, slot, glue.width === 0 && glue.stretch === 0 && glue.shrink === 0 ? null : glue, global);
}

export function defineList(tex: Engine, slot: number, list: TokenList, global: boolean): void {
  defineObject(tex, slot, list.length === 0 ? null : list, global);
}

export function defineMeaning(tex: Engine, cs: number, meaning: Meaning, global = false): void {
  const { eq } = tex;
  const old = eq.meanings[cs];
  const tracing = eq.words[Int.TracingAssigns] > 0;
  // Two definitions of a macro differ, though they read the same.
  const unchanged = meaning.isMacro ? old === meaning : old.command === meaning.command && old.code === meaning.code;
  const skipped = unchanged && !global && tex.extended;
  if (tracing) traceMeaning(tex, cs, skipped ? "reassigning" : global ? "globally changing" : "changing");
  // The same character may have come from another place.
  if (skipped) return eq.setMeaning(cs, meaning);
  const level = global ? 0 : tex.groups.length;
  if (level !== 0 && eq.meaningLevels[cs] !== level) {
    pushSaved(tex, { kind: SavedKind.Meaning, index: cs, level: eq.meaningLevels[cs], word: 0, cause: 0, object: old });
  }
  eq.meaningLevels[cs] = level;
  eq.setMeaning(cs, meaning);
  if (tracing) traceMeaning(tex, cs, "into");
}
