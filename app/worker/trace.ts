import type { Journey, MubyteRecord, OutputSpan, Place, RecordUse, Run } from "../../core/index.ts";
import type { Selection } from "../store/project.ts";
import { tablesAt } from "./tableQueries.ts";

const MAX_JOURNEYS = 60;
export const MAX_USES = 500;

/** Everything that is linked to one selection. */
export interface Trace {
  readonly of: Selection;
  /** All the journeys of the selected character. */
  readonly journeys: readonly Journey[];
  /** The one that ends at the selected output byte. */
  readonly exact?: Journey;
  readonly sources: readonly Place[];
  readonly outputs: readonly OutputSpan[];
  /** The declarations of `records`. */
  readonly declarations: readonly Place[];
  readonly records: readonly number[];
  /** For a selected record: its sides and where they fired. */
  readonly record?: { readonly sides: readonly MubyteRecord[]; readonly uses: readonly RecordUse[] };
}

export function trace(run: Run, selection: Selection): Trace {
  if (selection.kind === "record") return traceRecord(run, selection);
  if (selection.kind === "source") {
    const journeys = run.journeysFrom(selection.file, selection.offset, MAX_JOURNEYS);
    return { of: selection, journeys, ...linksOf(journeys, journeys) };
  }
  const exact = run.journey(selection.output, selection.offset);
  if (!exact) return { of: selection, journeys: [], ...linksOf([], []) };
  const siblings = exact.source ? run.journeysFrom(exact.source.file, exact.source.start, MAX_JOURNEYS) : [];
  const journeys = siblings.some((journey) => sameOutput(journey, exact)) ? siblings : [exact, ...siblings];
  return { of: selection, journeys, exact, ...linksOf([exact], journeys) };
}

function sameOutput(a: Journey, b: Journey): boolean {
  return a.output?.output === b.output?.output && a.output?.start === b.output?.start;
}

function linksOf(followed: readonly Journey[], all: readonly Journey[]) {
  const fired = followed.flatMap(({ steps }) => steps.filter((step) => step.record !== undefined));
  return {
    sources: distinct(followed.flatMap(({ source }) => source ?? [])),
    outputs: all.flatMap(({ output }) => output ?? []),
    declarations: distinct(fired.flatMap(({ cause }) => cause ?? [])),
    records: [...new Set(fired.flatMap(({ record }) => record ?? []))],
  };
}

function traceRecord(run: Run, selection: Selection & { kind: "record" }): Trace {
  const sides = tablesAt(run, undefined).records.filter(({ id }) => id === selection.id);
  const uses = sides.length > 0 ? run.usesOf(selection.id, MAX_USES) : [];
  return {
    of: selection,
    journeys: [],
    sources: distinct(uses.flatMap(({ source }) => source ?? [])),
    outputs: uses.flatMap(({ output }) => output ?? []),
    declarations: distinct(sides.flatMap(({ declared }) => declared ?? [])),
    records: [selection.id],
    record: sides.length > 0 ? { sides, uses } : undefined,
  };
}

function distinct(places: readonly Place[]): Place[] {
  return [...new Map(places.map((place) => [`${place.start} ${place.file}`, place])).values()];
}
