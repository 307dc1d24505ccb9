import {
  validLength,
  type Journey,
  type MubyteRecord,
  type OutputSpan,
  type Place,
  type RecordUse,
  type Run,
} from "../../../core/internal-api.ts";
import type { Selection } from "../../store/project.ts";
import { characterId, isCharacterId } from "./characterIds.ts";
import { charactersOf } from "./characterQueries.ts";
import { tablesAt } from "./tableQueries.ts";

const MAX_JOURNEYS = 60;
export const MAX_USES = 500;

export interface SourceCharacter {
  readonly file: string;
  readonly start: number;
  readonly bytes: readonly number[];
}

/** Everything that is linked to one selection. */
export interface Trace {
  readonly of: Selection;
  /** What the reader sees at the source, of which TeX may see one byte at a time. */
  readonly character?: SourceCharacter;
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
    const character = characterAt(run, selection.file, selection.offset);
    // The caret on an empty line is at a line end, which is no character unless an output shows it.
    const isLineEnd = character.bytes[0] === 0x0a || character.bytes[0] === 0x0d;
    const journeys = journeysOf(run, character).filter(({ output }) => output ?? !isLineEnd);
    return withDeclaration(run, { of: selection, character, journeys, ...linksOf(journeys, journeys) });
  }
  const exact = run.journey(selection.output, selection.offset);
  if (!exact) return { of: selection, journeys: [], ...linksOf([], []) };
  const character = exact.source ? characterAt(run, exact.source.file, exact.source.start) : undefined;
  const siblings = character ? journeysOf(run, character) : [];
  const journeys = siblings.some((journey) => keyOf(journey) === keyOf(exact)) ? siblings : [exact, ...siblings];
  return withDeclaration(run, { of: selection, character, journeys, exact, ...linksOf([exact], journeys) });
}

/** Links a character to its row among LaTeX's, as a record that fired is linked to its own. */
function withDeclaration(run: Run, found: Trace): Trace {
  const bytes = found.character?.bytes ?? [];
  if (!bytes.some((byte) => byte >= 0x80)) return found;
  const { byId } = charactersOf(run);
  const rows = [bytes, ...bytes.map((byte) => [byte])].flatMap((each) => byId.get(characterId(each))?.record ?? []);
  const used = rows.filter(({ uses }) => uses > 0);
  return {
    ...found,
    records: [...new Set([...found.records, ...used.map(({ id }) => id)])],
    declarations: distinct([...found.declarations, ...used.flatMap(({ declared }) => declared ?? [])]),
  };
}

function usesOfRecord(run: Run, id: number): NonNullable<Trace["record"]> {
  const character = isCharacterId(id) ? charactersOf(run).byId.get(id) : undefined;
  if (character) {
    const uses = character.uses.slice(0, MAX_USES).map((source): RecordUse => ({ side: "input", source }));
    return { sides: [character.record], uses };
  }
  const sides = tablesAt(run, undefined).records.filter((record) => record.id === id);
  return { sides, uses: sides.length > 0 ? run.usesOf(id, MAX_USES) : [] };
}

/** The UTF-8 character that this byte belongs to, or else the byte alone. */
function characterAt(run: Run, file: string, offset: number): SourceCharacter {
  const source = run.source(file) ?? new Uint8Array();
  for (let start = offset; start >= 0 && start > offset - 4; start--) {
    const end = start + validLength(source, start);
    if (end > offset) return { file, start, bytes: [...source.subarray(start, end)] };
  }
  return { file, start: offset, bytes: [...source.subarray(offset, offset + 1)] };
}

/** Where nothing joins the bytes of a character, each has journeys of its own. */
function journeysOf(run: Run, { file, start, bytes }: SourceCharacter): Journey[] {
  const found = new Map<string, Journey>();
  for (let offset = start; offset < start + bytes.length;) {
    const journeys = run.journeysFrom(file, offset, MAX_JOURNEYS);
    for (const journey of journeys) if (!found.has(keyOf(journey))) found.set(keyOf(journey), journey);
    const ends = journeys.map(({ source }) => (source?.file === file ? source.end : 0));
    offset = Math.max(offset + 1, ends.length > 0 ? Math.min(...ends) : 0);
  }
  const rank = ({ output }: Journey) =>
    output ? run.outputs.findIndex(({ name }) => name === output.output) : Infinity;
  return [...found.values()].sort((a, b) => rank(a) - rank(b) || (a.output?.start ?? 0) - (b.output?.start ?? 0));
}

function keyOf({ output, source }: Journey): string {
  return output ? `${output.start} ${output.output}` : `${source?.start}`;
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
  const { sides, uses } = usesOfRecord(run, selection.id);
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
