// Finds the input record that matches at a place in a line.
import type { Declaration, TrieNode } from "../../conversion/mubyte-table.ts";
import { RealFailure } from "../../origins/origin-table.ts";
import type { Engine } from "../../tex/data/engine.ts";
import type { LineSource } from "../../tex/data/state/line-source.ts";
import { Int } from "../../tex/data/state/slots.ts";

/** Stands for `#n` with n over 50: the rest of the line passes unconverted. */
const KEEP_ALL = 10_000;
const LARGEST_KEEP = 50;

export interface Match {
  readonly record: Declaration;
  /** The position after the sequence. For the line-begin mark alone, this is where the match began. */
  readonly end: number;
  /** Where reading goes on. An inserted control sequence takes nothing off the line. */
  readonly next: number;
  /** Set where the real engine goes wrong, and we do what its manual says. */
  readonly failure: RealFailure | undefined;
}

interface Search {
  record: Declaration | undefined;
  end: number;
}

const enum Outcome {
  /** A record that no longer one continues. */
  Complete,
  Mismatch,
  LineEnded,
}

/** Follows the line down the trie from `position`, and notes each record on the way in `best`. */
function descend(root: TrieNode, units: readonly number[], position: number, best: Search): Outcome {
  for (let node = root, at = position; ; at++) {
    if (node.record) {
      best.record = node.record;
      best.end = at;
    }
    if (node.keys.length === 0) return Outcome.Complete;
    if (at >= units.length) return Outcome.LineEnded;
    const index = node.keys.indexOf(units[at]);
    if (index < 0) return Outcome.Mismatch;
    node = node.children[index];
  }
}

function accept(tex: Engine, record: Declaration, position: number, end: number): Match {
  const { mubyte } = tex;
  const inserts = record.keep >= 0;
  if (inserts) mubyte.bytesToKeep = record.keep > LARGEST_KEEP ? KEEP_ALL : record.keep || end - position;
  const next = inserts ? position : end;
  mubyte.markUsed = next === 0;
  return { record, end, next, failure: undefined };
}

/**
 * encTeX gives up a search at the end of the line, or after a failed line-begin match, but forgets to drop a shorter
 * record that it had passed. A control sequence then takes the place of one byte, and a character is corrupted.
 */
function acceptLeftOver(tex: Engine, { record, end }: Search, position: number): Match | undefined {
  if (record === undefined) return undefined;
  if (record.toControlSequence) return { record, end: position + 1, next: position + 1, failure: undefined };
  return record.target === 0 ? undefined : { ...accept(tex, record, position, end), failure: RealFailure.CorruptToken };
}

/** The longest record that the line has at this position, if input conversion is on. */
export function matchAt(tex: Engine, { units }: LineSource, position: number): Match | undefined {
  const { mubyte, eq } = tex;
  if (eq.words[Int.MubyteIn] === 0) {
    mubyte.bytesToKeep = 0;
    return undefined;
  }
  let best: Search | undefined;
  if (position === 0 && !mubyte.markUsed) {
    mubyte.bytesToKeep = 0;
    const marked = mubyte.roots[eq.words[Int.EndLineChar]];
    best = marked && { record: undefined, end: 0 };
    if (marked && best && descend(marked, units, 0, best) === Outcome.Complete && best.record) {
      return accept(tex, best.record, 0, best.end);
    }
  }
  mubyte.markUsed = false;
  const root = mubyte.roots[units[position]];
  if (root === undefined || mubyte.bytesToKeep > 0) {
    if (mubyte.bytesToKeep > 0) mubyte.bytesToKeep--;
    return best && acceptLeftOver(tex, best, position);
  }
  best ??= { record: undefined, end: 0 };
  if (descend(root, units, position + 1, best) === Outcome.LineEnded) return acceptLeftOver(tex, best, position);
  if (best.record === undefined) return undefined;
  const match = accept(tex, best.record, position, best.end);
  // Having searched twice, encTeX forgets that it has used the line's start, and so finds it again.
  return best.end === 0 && best.record.keep < 0 ? { ...match, failure: RealFailure.EndlessLoop } : match;
}
