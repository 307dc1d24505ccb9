// Lays a first look at an edit over the run before it, which stands in for all that has not been set again yet.
import type { Excerpt, Finding, Place } from "../../core/internal-api.ts";
import type { FirstLook, OutputView, RunSummary } from "../engine/worker/protocol.ts";
import { changeBetween, movedOver } from "../source/document/difference.ts";
import type { ProjectFile } from "./project.ts";

const LINE_FEED = 0x0a;

function joined<List extends Uint8Array | Uint32Array>(into: List, head: List, tail: ArrayLike<number>): List {
  into.set(head);
  into.set(tail, head.length);
  return into;
}

/** The new rows and then the old ones beyond them, so that the view neither shrinks nor scrolls. */
function withOldRows(fresh: OutputView, old: OutputView): OutputView {
  const count = fresh.rowNumbers.length;
  if (old.rowNumbers.length <= count) return fresh;
  const from = old.rowStarts[count];
  const starts = old.rowStarts.subarray(count + 1).map((start) => start - from + fresh.bytes.length);
  return {
    ...fresh,
    bytes: joined(new Uint8Array(fresh.bytes.length + old.bytes.length - from), fresh.bytes, old.bytes.subarray(from)),
    rowStarts: joined(new Uint32Array(old.rowStarts.length), fresh.rowStarts, starts),
    rowNumbers: joined(new Uint32Array(old.rowNumbers.length), fresh.rowNumbers, old.rowNumbers.subarray(count)),
    firstOldRow: count,
  };
}

export function withFirstLook(whole: RunSummary, { id, outputs, errors, errorCount, hasEnded }: FirstLook): RunSummary {
  const renewed = (old: OutputView): OutputView => {
    const fresh = outputs.find(({ name }) => name === old.name);
    if (!fresh) return { ...old, firstOldRow: 0 };
    return hasEnded ? fresh : withOldRows(fresh, old);
  };
  return { ...whole, id, errors, errorCount, outputs: whole.outputs.map(renewed) };
}

const lineFeedsIn = (bytes: Uint8Array): number => bytes.reduce((count, byte) => count + Number(byte === LINE_FEED), 0);

/** Moves a place with the text around it. Undefined for one that the edit has changed. */
function mover(before: readonly ProjectFile[], after: readonly ProjectFile[]): (place: Place) => Place | undefined {
  const changes = new Map(
    after.flatMap(({ name, bytes }) => {
      const old = before.find((file) => file.name === name)?.bytes ?? bytes;
      if (old === bytes) return [];
      const { start, end, newEnd } = changeBetween(old, bytes);
      const lines = lineFeedsIn(bytes.subarray(start, newEnd)) - lineFeedsIn(old.subarray(start, end));
      return [[name, { start, end, newEnd, lines }] as const];
    }),
  );
  return (place) => {
    const change = changes.get(place.file);
    if (!change) return place;
    const moved = movedOver(change, place);
    return moved && moved !== place ? { ...moved, line: place.line + change.lines } : moved;
  };
}

interface Diagnosis {
  readonly findings: readonly Finding[];
  readonly files: readonly ProjectFile[];
}

/** The new findings for the text that the first look covers, and the old ones for the rest. */
export function withFirstFindings(old: Diagnosis, fresh: Diagnosis, within: Excerpt["source"]): Finding[] {
  const move = mover(old.files, fresh.files);
  const isWithin = (place: Place | null | undefined): boolean =>
    place?.file === within.file && place.end > within.start && place.start <= within.end;
  const renewed = fresh.findings.filter(({ place, symptom, repeats }) => [place, symptom, ...repeats].some(isWithin));
  const kept = old.findings.flatMap(({ code, severity, file, line, message, place, repeats }): Finding[] => {
    if (renewed.some((other) => other.code === code && other.message === message)) return [];
    const [first, ...others] = [place ?? [], repeats].flat().flatMap((each) => {
      const moved = move(each);
      return moved && !isWithin(moved) ? moved : [];
    });
    if (place && !first) return [];
    // Its fix, and its offsets in the outputs, held for the old text only.
    const where = first ? { file: first.file, line: first.line, place: first } : { file, line, place: null };
    return [{ code, severity, message, ...where, repeats: others }];
  });
  return [...renewed, ...kept].sort((a, b) => Number(a.severity === "note") - Number(b.severity === "note"));
}
