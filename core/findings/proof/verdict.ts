// Compares a job's findings with those of its trial run.

import type { FinishedRun } from "../../run/finished-run.ts";
import type { Place, TexError } from "../../run/run.ts";
import { certainFindings, type Diagnosed } from "../diagnose.ts";
import type { Edit, Finding, Fix } from "../finding.ts";
import { MAX_PLACES } from "../source-file.ts";
import { contentOf, lineAt } from "../user-files.ts";
import { linesOnPages, printsMarkup } from "./pages.ts";

export interface Outcome {
  readonly run: FinishedRun;
  readonly diagnosed: readonly Diagnosed[];
}

export interface Verdict {
  /** The fault is gone, and not because the job ends early or sets less text. */
  readonly isCured: boolean;
  /** The indices of the errors that are gone. */
  readonly curedErrors: readonly number[];
  /** The findings that are new. */
  readonly brought: readonly Diagnosed[];
  /** Those are at a few of the places that could not be read at all before. */
  readonly onlyUncovers: boolean;
}

/** A file's name and a line in it. */
type Line = string;

const lineOf = ({ file, line }: Pick<Place, "file" | "line">): Line => `${file}:${line}`;
const placesOf = (finding: Finding): Pick<Place, "file" | "line">[] => [finding, ...finding.repeats];

/** Where a log's lines are broken and cut changes with every edit, so those findings come and go by chance. */
const isWeighed = ({ severity, code }: Finding): boolean => severity !== "note" && !code.startsWith("log-");

/** Takes the lines of the edited files back to those that they were. */
class LineMap {
  /** The lines that an edit touches, as they were numbered before. */
  readonly edited = new Set<Line>();
  private readonly growths = new Map<string, { line: number; added: number }[]>();

  constructor(run: FinishedRun, edits: readonly Edit[]) {
    for (const { file, start, end, bytes } of edits.toSorted((a, b) => a.start - b.start)) {
      const content = contentOf(run, file) ?? new Uint8Array();
      const [first, last] = [lineAt(content, start), lineAt(content, end)];
      for (let line = first; line <= last; line++) this.edited.add(lineOf({ file, line }));
      const added = lineAt(bytes, bytes.length) - 1 - (last - first);
      if (added !== 0) this.growths.set(file, [...(this.growths.get(file) ?? []), { line: first, added }]);
    }
  }

  former({ file, line }: Pick<Place, "file" | "line">): Pick<Place, "file" | "line"> {
    let was = line;
    for (const growth of this.growths.get(file) ?? []) {
      if (was > growth.line) was = Math.max(growth.line, was - growth.added);
    }
    return { file, line: was };
  }
}

/** Whether the job got as far as a line. What lies beyond is not a fix's doing. */
function reachOf({ provenance: { tex } }: FinishedRun): (place: Pick<Place, "file" | "line">) => boolean {
  if (tex.ending !== undefined) return () => true;
  const { origins } = tex;
  const last = new Map<string, number>();
  for (let clock = 0; clock < origins.clock; clock++) {
    last.set(origins.sources[origins.sourceReadAt(clock)].name, origins.lineReadAt(clock));
  }
  return ({ file, line }) => line <= (last.get(file) ?? 0);
}

function countsOf(findings: readonly Finding[], toLine: (place: Pick<Place, "file" | "line">) => Line) {
  const counts = new Map<string, number>();
  for (const finding of findings) {
    for (const key of placesOf(finding).map((place) => `${finding.code} ${toLine(place)}`)) {
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  }
  return counts;
}

function losesText(before: FinishedRun, after: FinishedRun, map: LineMap, faulty: ReadonlySet<Line>): boolean {
  if (before.provenance.tex.ending !== undefined && after.provenance.tex.ending === undefined) return true;
  if (after.stop && !before.stop) return true;
  const kept = new Set(linesOnPages(after).map((place) => lineOf(map.former(place))));
  return linesOnPages(before)
    .map(lineOf)
    .some((line) => !kept.has(line) && !map.edited.has(line) && !faulty.has(line));
}

const errorKey = ({ message, place }: TexError, toLine: (place: Place) => Line): string =>
  `${place && toLine(place)} ${message.replace(/line \d+/g, "")}`;

export function judge(before: Outcome, after: Outcome, target: Diagnosed, fix: Fix): Verdict {
  const map = new LineMap(before.run, fix.edits);
  const formerLine = (place: Pick<Place, "file" | "line">): Line => lineOf(map.former(place));
  const others = countsOf(certainFindings(before.diagnosed.filter((each) => each !== target)), lineOf);
  const now = countsOf(certainFindings(after.diagnosed), formerLine);
  const { code, errors = [] } = target.finding;
  const places = placesOf(target.finding);
  const faulty = new Set(places.map(lineOf));
  const remains = [...faulty].some((line) => (now.get(`${code} ${line}`) ?? 0) > (others.get(`${code} ${line}`) ?? 0));

  const oldErrors = before.run.errors.map((error) => errorKey(error, lineOf));
  const newErrors = after.run.errors.map((error) => errorKey(error, formerLine));
  const curedErrors = oldErrors.flatMap((key, index) => (newErrors.includes(key) ? [] : index));
  const owed = target.suspectedOf ?? errors.slice(0, 1).map((error) => before.run.errors.indexOf(error));
  // The same error may have another cause on the same line.
  const curesErrors =
    owed.every((index) => curedErrors.includes(index)) || (!target.suspectedOf && newErrors.length < oldErrors.length);

  const wasReached = reachOf(before.run);
  const isCutShort = places.length >= MAX_PLACES;
  const newPlaces = ({ finding, reports, suspectedOf }: Diagnosed): Line[] => {
    if (!isWeighed(finding) || suspectedOf || (isCutShort && finding.code === code)) return [];
    // An error that was put down to the fault may turn out to be the job's own.
    if (reports.length > 0 && reports.every((index) => oldErrors.includes(newErrors[index]))) return [];
    const reached = placesOf(finding).filter((place) => wasReached(map.former(place)));
    return reached.map(formerLine).filter((line) => !others.has(`${finding.code} ${line}`));
  };
  const lines = after.diagnosed.flatMap(newPlaces);
  return {
    isCured:
      !remains && curesErrors && !losesText(before.run, after.run, map, faulty) && !printsMarkup(after.run, fix.edits),
    curedErrors,
    brought: after.diagnosed.filter((each) => newPlaces(each).length > 0),
    onlyUncovers:
      target.hidesAll && 2 * lines.length < places.length && (isCutShort || lines.every((line) => faulty.has(line))),
  };
}
