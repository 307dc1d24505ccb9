// Runs the rules over a finished job, and groups their faults into findings. Their fixes are yet to be proven.

import type { NamedFile } from "../encodings/project-encodings.ts";
import type { FinishedRun } from "../run/finished-run.ts";
import type { Place } from "../run/run.ts";
import { causesOfErrors } from "./errors/folding.ts";
import type { Finding, Fix } from "./finding.ts";
import { editing } from "./fixes.ts";
import { usersPlace } from "./loading.ts";
import type { Fault, Rule } from "./rule.ts";
import { RULES } from "./rules.ts";
import { Scene, type Spot } from "./scene.ts";
import { MAX_PLACES } from "./source-file.ts";
import { rewrittenAt } from "./typed.ts";

const MAX_FINDINGS_OF_A_RULE = 100;

export interface Diagnosed {
  /** Without a fix. */
  readonly finding: Finding;
  /** The fixes to try, the best first. */
  candidates(): Fix[];
  /** A whole file is misread, so mending it may bring other faults to light. */
  readonly hidesAll: boolean;
  /** For a mere suspicion, the errors that it has to cure to become a finding. */
  readonly suspectedOf?: readonly number[];
  /** For a finding that only reports errors of TeX's, their indices. */
  readonly reports: readonly number[];
}

interface Placed {
  readonly fault: Fault;
  readonly place: Place | null;
}

interface Group {
  readonly rule: Rule;
  readonly members: Placed[];
}

/** For bytes that were written and read back, the place where they first stood. */
function firstPlace(scene: Scene, spot: Spot): Place {
  const { provenance } = scene.run;
  const writing = provenance.writing(spot);
  const first = writing
    ? writing.by.firstPlace(writing.stream.origin(spot.start))
    : provenance.firstPlace(rewrittenAt(scene, spot));
  return first ?? provenance.placeOfSpan(spot);
}

/** The faults that no earlier rule accounts for, each place once. */
function groupsOf(scene: Scene, rule: Rule): Group[] {
  const groups = new Map<string, Group>();
  const met = new Set<string>();
  for (const fault of rule.find(scene)) {
    const place = fault.at ? firstPlace(scene, fault.at) : null;
    if (place && rule.role !== "report" && scene.isExplained(place)) continue;
    const key = `${fault.group} ${fault.severity} ${fault.replacement === undefined}`;
    const where = `${place?.file} ${place?.start} ${rule.role === "report" ? key : ""}`;
    if (met.has(where) || (groups.size === MAX_FINDINGS_OF_A_RULE && !groups.has(key))) continue;
    if (!groups.get(key)?.members.push({ fault, place })) groups.set(key, { rule, members: [{ fault, place }] });
    met.add(where);
  }
  return [...groups.values()];
}

function candidatesOf(scene: Scene, { rule, members }: Group): Fix[] {
  const faults = members.map(({ fault }) => fault);
  const replacing = (title: string): Fix | undefined => {
    const replacements = faults.map(({ at, replacement }) => [at, replacement ?? ""] as const);
    return faults[0].replacement === undefined ? undefined : editing(scene, title, replacements);
  };
  const offers = [rule.fix?.(scene, faults[0], faults)].flat();
  return offers.flatMap((offer) => (typeof offer === "string" ? replacing(offer) : offer) ?? []);
}

/** A fault in the installation's files is reported where the user's own files load them. */
function shownPlace(scene: Scene, { fault, place }: Placed): Place | null {
  return fault.place ?? (fault.at && usersPlace(scene, fault.at)) ?? place;
}

function findingOf(scene: Scene, { rule, members }: Group, folded: readonly number[]): Finding {
  const [{ fault }] = members;
  const stage = fault.stage ?? rule.stage;
  const place = shownPlace(scene, members[0]);
  const listed = members.slice(0, MAX_PLACES);
  // Where the first place is that of a cause, the text that suffers from it follows.
  const repeats = (place === members[0].place ? listed.slice(1) : listed).flatMap((each) => each.place ?? []);
  return {
    code: rule.code,
    severity: folded.length > 0 ? "error" : (fault.severity ?? rule.severity),
    file: place?.file ?? scene.ownFiles[0]?.name ?? "",
    line: place?.line ?? 0,
    message: rule.message(
      scene,
      fault,
      members.map((each) => each.fault),
    ),
    place,
    repeats,
    ...(folded.length > 0 && { errors: folded.map((index) => scene.run.errors[index]) }),
    ...(place !== members[0].place && members[0].place && { symptom: members[0].place }),
    ...(fault.output && { output: fault.output }),
    ...(stage && { wrongStage: stage }),
  };
}

function markCauses(scene: Scene, { rule, members }: Group, index: number): void {
  for (const { fault, place } of rule.role === "cause" ? members : []) {
    if (fault.severity === "note") continue;
    for (const covered of [place, ...(fault.covers ?? [])]) if (covered) scene.markExplained(covered, index);
  }
}

/** Causes come before their symptoms, and notes last. `files` are an editor's, whose encodings are then taken. */
export function diagnose(run: FinishedRun, files?: readonly NamedFile[]): Diagnosed[] {
  const scene = new Scene(run, files);
  const groups: Group[] = [];
  for (const rule of RULES) {
    for (const group of groupsOf(scene, rule)) markCauses(scene, group, groups.push(group) - 1);
  }
  const causes = scene.once(causesOfErrors);
  const diagnosed = groups.map((group, index): Diagnosed => {
    const folded = causes.flatMap((cause, error) => (cause === index ? error : []));
    const suspectedOf = group.members.flatMap(({ fault }) => fault.suspectedOf ?? []);
    return {
      finding: findingOf(scene, group, folded),
      candidates: () => candidatesOf(scene, group),
      reports: group.members.flatMap(({ fault }) => fault.reports ?? []),
      hidesAll: group.rule.hidesAll ?? false,
      ...(suspectedOf.length > 0 && { suspectedOf }),
    };
  });
  return diagnosed.sort((a, b) => Number(a.finding.severity === "note") - Number(b.finding.severity === "note"));
}

/** What can be told before any trial. */
export const certainFindings = (diagnosed: readonly Diagnosed[]): Finding[] =>
  diagnosed.flatMap(({ finding, suspectedOf }) => (suspectedOf ? [] : finding));
