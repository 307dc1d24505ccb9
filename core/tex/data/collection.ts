// Decides when the steps of origins are freed, and finds those still in use. TeX has no origins, and so nothing like it.
import type { Origin } from "../../origins/origin-table.ts";
import type { Stream } from "../../origins/stream.ts";
import { Meaning } from "./command.ts";
import type { Engine } from "./engine.ts";
import { Kind, type Node } from "./nodes/nodes.ts";
import { Change } from "./state/equivalents.ts";
import type { Snapshot, State } from "./state/state.ts";

/** New steps between two collections, at least. */
export const COLLECTION_INTERVAL = 1 << 17;

function contentsOf(value: object): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return Symbol.iterator in value ? [...(value as Iterable<unknown>)] : Object.values(value);
}

/** Names every origin in a piece of state. Any negative number counts, so new kinds of node need no code here. */
class RootFinder {
  /** How many values it has looked at. */
  work = 0;
  private readonly seen = new Set<object>();

  /** The first `spared` steps need not be named. */
  constructor(
    readonly keep: (origin: Origin) => void,
    private readonly spared = 0,
  ) {}

  inMeaning(meaning: Meaning): void {
    this.work += meaning.size;
    if (meaning.newestStep <= 0 && meaning.newestStep >= -this.spared) return;
    const { tokens, origin } = meaning;
    let newest = Math.min(0, origin);
    this.keep(origin);
    for (let at = 1; at < tokens.length; at += 2) {
      if (tokens[at] < -this.spared) this.keep(tokens[at]);
      if (tokens[at] < newest) newest = tokens[at];
    }
    meaning.newestStep = newest;
  }

  /** What a snapshot shares with its original never changes. This marks the upper levels of it as searched. */
  passOver(shared: unknown, depth: number): void {
    if (typeof shared !== "object" || shared === null) return;
    this.seen.add(shared);
    if (depth === 0 || Symbol.iterator in shared) return;
    for (const inner of Object.values(shared)) this.passOver(inner, depth - 1);
  }

  inStream(stream: Stream, start: number): void {
    this.work += stream.length - start;
    for (let offset = start; offset < stream.length; offset++) {
      this.keep(stream.origin(offset));
      this.keep(stream.occasion(offset));
    }
    this.within([stream.spelling, stream.held]);
  }

  /** Goes through plain objects, arrays, maps and sets; not through typed arrays or functions. */
  within(root: unknown): void {
    const waiting = [root];
    while (waiting.length > 0) {
      const value = waiting.pop();
      this.work += 4;
      if (typeof value === "number") this.keep(value);
      if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) continue;
      if (value instanceof Meaning) this.inMeaning(value);
      else if ((value as Node).kind === Kind.Glyph && "origin" in value) this.keep(value.origin as Origin);
      else if (!this.seen.has(value)) {
        this.seen.add(value);
        const contents = contentsOf(value);
        for (let at = 0; at < contents.length; at++) {
          const inner = contents[at];
          if (typeof inner === "object" || (typeof inner === "number" && inner < 0)) waiting.push(inner);
        }
      }
    }
  }
}

/** What `earlier` holds too is passed over, since it is older than any step that may be freed. */
function findInState(roots: RootFinder, state: State, earlier: Snapshot | undefined): void {
  const { meanings, objects, causes, history } = state.eq;
  for (const value of earlier?.parts.values() ?? []) roots.passOver(value, 2);
  for (const meaning of earlier?.eq.meanings.changedIn(meanings) ?? meanings) roots.inMeaning(meaning);
  for (const object of earlier?.eq.objects.changedIn(objects) ?? objects) if (object !== null) roots.within(object);
  for (let slot = 0; slot < causes.length; slot++) if (causes[slot] < 0) roots.keep(causes[slot]);
  for (let at = earlier?.eq.rest.history.length ?? 0; at < history.length; at += Change.Width) {
    roots.keep(history.at(at + Change.OldCause));
  }
  roots.work += meanings.length + objects.length + history.length / Change.Width;
  state.streams.forEach((stream, index) => roots.inStream(stream, earlier?.streams[index]?.length ?? 0));
  roots.within([state.saved, state.levels.slice(0, state.depth + 1), state.readStreams, state.nest, state.page]);
  roots.within([state.progress, [...state.parts.values()]]);
  roots.within(state.errors.slice(earlier?.errors.length));
  roots.within(state.lookups.slice(earlier?.lookups.length));
  roots.within(state.mubyte.declarations.slice(earlier?.mubyte.declarations.length));
  roots.within(state.mubyte.endings.slice(earlier?.mubyte.endings.length));
}

/** Returns how many new steps make it worth collecting again: enough to pay for the search. */
function collect(tex: Engine, spared: number, earlier?: Snapshot): number {
  let work = 0;
  tex.origins.collect(spared, (keep) => {
    const roots = new RootFinder(keep, spared);
    findInState(roots, tex, earlier);
    roots.within([tex.origin, tex.commandOrigin, tex.callers.measured, tex.alignments]);
    for (let at = 1; at < tex.scanned.length; at += 2) keep(tex.scanned.values[at]);
    work = roots.work;
  });
  return Math.max(COLLECTION_INTERVAL, 2 ** Math.ceil(Math.log2((work + tex.origins.sizeOfSteps) / 4)));
}

/** Only between two commands, when no function under way holds an origin. */
export function collectAll(tex: Engine): void {
  const { origins, progress } = tex;
  progress.nextCollection = origins.stepCount + collect(tex, origins.dumpedSteps);
  progress.liveOrigins = origins.sizeOfSteps;
}

/** Like `collectAll` but quicker, for the steps made since an earlier state of the same job. */
export function collectSince(tex: Engine, earlier: Snapshot | undefined): void {
  collect(tex, earlier?.origins.stepCount ?? tex.origins.dumpedSteps, earlier);
}

/**
 * For a loop that may expand at any length within one command. The functions that called it hold origins that no search
 * can see, but all those are among the `spared` steps that were there when the loop began. Returns the next count of
 * steps to call it at.
 */
export function collectInLoop(tex: Engine, spared: number): number {
  return tex.origins.stepCount + collect(tex, spared);
}

/** For a copy of the state that is to become a format. */
export function collectInCopy(state: State): void {
  state.origins.collect(0, (keep) => findInState(new RootFinder(keep), state, undefined));
}
