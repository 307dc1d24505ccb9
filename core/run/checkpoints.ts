import { commonPrefix, sameBytes } from "../bytes/difference.ts";
import { collectSince } from "../tex/data/collection.ts";
import { Engine } from "../tex/data/engine.ts";
import type { FileLookup } from "../tex/data/host.ts";
import { Snapshot } from "../tex/data/state/state.ts";
import { canSnapshot } from "../tex/main-loop.ts";
import { type EditPoint, readUpTo } from "./edit-point.ts";
import type { Job } from "./job.ts";
import type { Setup } from "./setup.ts";

const FIRST_INTERVAL = 14_000;
/** A snapshot takes time for each control sequence, so a larger format has its checkpoints further apart. */
const STEPS_PER_NAME = 4;
const MAX_CHECKPOINTS = 128;
const STEPS_WORTH_FREEING = 4096;

/** Whether two jobs differ in nothing but the files that they can read, those of an earlier run among them. */
function sameOptions(a: Setup, b: Setup): boolean {
  const [first, second] = [a.job, b.job];
  const keys = Object.keys({ ...first, ...second }).filter(
    (key) => !["files", "previous", "date", "limits"].includes(key),
  ) as (keyof Job)[];
  const values = ({ host }: Setup): string => JSON.stringify([host.date, host.limits, host.tcxPath]);
  const sameTcx = !a.tcx || !b.tcx || sameBytes(a.tcx.bytes, b.tcx.bytes);
  return keys.every((key) => first[key] === second[key]) && values(a) === values(b) && sameTcx && !b.job.readTerminal;
}

/** How far each file that is still open has been read. */
function readOffsets(state: Snapshot): Map<number, number> {
  const open = [...state.levels.map((level) => level.source), ...state.readStreams];
  const offsets = new Map<number, number>();
  for (const source of open) {
    if (!source || source.file < 0) continue;
    offsets.set(source.file, Math.max(source.next, source.lookedAhead, offsets.get(source.file) ?? 0));
  }
  return offsets;
}

/** Compares what earlier lookups found with what they find now, each file once. */
class Comparison {
  private static readonly bySetup = new WeakMap<Setup, Comparison>();
  private readonly answers = new Map<string, FileLookup["found"]>();
  /** Checkpoints share their lookups, so most are met again and again. */
  private readonly unchanged = new Set<FileLookup>();
  private readonly prefixes = new Map<Uint8Array, number>();

  private constructor(private readonly setup: Setup) {}

  static for(setup: Setup): Comparison {
    const comparison = Comparison.bySetup.get(setup) ?? new Comparison(setup);
    Comparison.bySetup.set(setup, comparison);
    return comparison;
  }

  /** The lookup as the new job would have made it. */
  renewed(lookup: FileLookup): FileLookup {
    if (this.unchanged.has(lookup)) return lookup;
    const { name, kind, at, found: before } = lookup;
    const key = `${kind} ${name} ${at && JSON.stringify(at)}`;
    if (!this.answers.has(key)) this.answers.set(key, this.setup.host.findFile(name, kind, at));
    const found = this.answers.get(key);
    const isSame =
      found?.bytes === before?.bytes && found?.path === before?.path && found?.inherited === before?.inherited;
    if (!isSame) return { ...lookup, found };
    this.unchanged.add(lookup);
    return lookup;
  }

  holds(state: Snapshot): boolean {
    const offsets = readOffsets(state);
    return state.lookups.every((lookup) => {
      const [before, now] = [lookup.found, this.renewed(lookup).found];
      if (before === now) return true;
      if (!before || !now || before.path !== now.path) return false;
      if (before.inherited !== now.inherited || now.bytes.length > this.setup.host.limits.fileSize) return false;
      const same = this.prefixes.get(before.bytes) ?? commonPrefix(before.bytes, now.bytes);
      this.prefixes.set(before.bytes, same);
      // One byte more than was read, since a line that ended in CR could now end in CRLF.
      return (
        same > (offsets.get(lookup.source) ?? Infinity) || (same === before.bytes.length && same === now.bytes.length)
      );
    });
  }
}

/** Snapshots of one job, from which its next version can go on instead of starting again. */
export class Checkpoints {
  private states: Snapshot[] = [];
  private interval = FIRST_INTERVAL;
  private due = FIRST_INTERVAL;
  /** The edit whose paragraph the job has yet to come to, and the checkpoint that was last taken at such a one. */
  private awaited: EditPoint | undefined = undefined;
  private nearEdit: Snapshot | undefined = undefined;
  private last: { readonly setup: Setup; readonly dialect: Engine["dialect"] } | undefined = undefined;

  /** An engine at the last checkpoint that the new job would pass too, if there is one. Drops all later ones. */
  resume(setup: Setup): Engine | undefined {
    const { last } = this;
    const comparison = Comparison.for(setup);
    const usable = last && sameOptions(last.setup, setup) ? this.lastToHold(comparison) : -1;
    this.states.length = usable + 1;
    if (!last || usable < 0) return undefined;
    const tex = new Engine(last.dialect, setup.host, this.states[usable]);
    const { sources } = tex.origins;
    tex.lookups = tex.lookups.map((lookup) => {
      const renewed = comparison.renewed(lookup);
      const { found, source } = renewed;
      if (renewed !== lookup && found && source >= 0) sources[source] = { ...sources[source], bytes: found.bytes };
      return renewed;
    });
    return tex;
  }

  /** The work that `resume` would spare the new job. Undefined if it has other options. */
  stepsSavedFor(setup: Setup): number | undefined {
    if (!this.last || !sameOptions(this.last.setup, setup)) return undefined;
    return this.states[this.lastToHold(Comparison.for(setup))]?.steps ?? 0;
  }

  /** Takes over the checkpoints of whichever gets this job furthest. */
  borrowFrom(others: readonly (Checkpoints | undefined)[], setup: Setup): void {
    let saved = this.stepsSavedFor(setup) ?? 0;
    for (const other of others) {
      const offered = other?.stepsSavedFor(setup) ?? 0;
      if (other && offered > saved) Object.assign(this, other.copy());
      saved = Math.max(saved, offered);
    }
  }

  copy(): Checkpoints {
    return Object.assign(new Checkpoints(), this, { states: this.states.slice() });
  }

  thinTo(most: number): void {
    while (this.states.length > most) {
      this.states = this.states.filter((_, index) => index % 2 === 0);
      this.interval *= 2;
    }
  }

  follow(setup: Setup, tex: Engine, edit?: EditPoint): void {
    this.last = { setup, dialect: tex.dialect };
    this.awaited = edit && readUpTo(tex, edit) < edit.paragraph ? edit : undefined;
    if (this.states.length === 0) this.interval = Math.max(FIRST_INTERVAL, STEPS_PER_NAME * tex.eq.meanings.length);
    this.due = tex.steps + this.interval;
  }

  /** Called between commands. */
  offer(tex: Engine): void {
    if (this.awaited && canSnapshot(tex)) this.offerNear(this.awaited, tex);
    if (tex.steps < this.due || !canSnapshot(tex)) return;
    this.take(tex);
    this.thinTo(MAX_CHECKPOINTS);
    this.due = tex.steps + this.interval;
  }

  /** Takes one out of turn where the next key in that paragraph can best go on from, in place of the last such. */
  private offerNear(edit: EditPoint, tex: Engine): void {
    const offset = readUpTo(tex, edit);
    if (offset >= edit.paragraph) this.awaited = undefined;
    if (offset !== edit.paragraph) return;
    this.states = this.states.filter((state) => state !== this.nearEdit);
    this.nearEdit = this.take(tex);
  }

  private take(tex: Engine): Snapshot {
    // Otherwise each checkpoint would hold on to all the steps that were waiting to be freed in its time.
    const last = this.states.at(-1);
    const newSteps = tex.origins.stepCount - (last?.origins.stepCount ?? tex.origins.dumpedSteps);
    if (newSteps > STEPS_WORTH_FREEING) collectSince(tex, last);
    const state = new Snapshot(tex, last);
    this.states.push(state);
    return state;
  }

  /** A later state has read all that an earlier one has, so those that hold come first. */
  private lastToHold(comparison: Comparison): number {
    let low = 0;
    for (let high = this.states.length; low < high;) {
      const middle = (low + high) >> 1;
      if (comparison.holds(this.states[middle])) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }
}
