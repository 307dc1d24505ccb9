// Runs the rules over a finished job, and groups their faults into findings.

import type { NamedFile } from "../encodings/project-encodings.ts";
import { FinishedRun } from "../run/finished-run.ts";
import type { Place, Run } from "../run/run.ts";
import type { Finding, Fix } from "./finding.ts";
import { editing } from "./fixes.ts";
import type { Fault, Rule } from "./rule.ts";
import { RULES } from "./rules.ts";
import { Scene, type Spot } from "./scene.ts";
import { MAX_PLACES } from "./source-file.ts";

const MAX_FINDINGS_OF_A_RULE = 100;

interface Placed {
  readonly fault: Fault;
  readonly place: Place | null;
}

/** For bytes that were written and read back, the place where they first stood. */
function firstPlace({ run }: Scene, spot: Spot): Place {
  const writing = run.provenance.writing(spot);
  return writing?.by.firstPlace(writing.stream.origin(spot.start)) ?? run.provenance.placeOfSpan(spot);
}

/** The faults that no earlier rule accounts for, each place once. */
function groupsOf(scene: Scene, rule: Rule): Placed[][] {
  const groups = new Map<string, Placed[]>();
  const met = new Set<string>();
  for (const fault of rule.find(scene)) {
    const place = fault.at ? firstPlace(scene, fault.at) : null;
    if (place && rule.role !== "report" && scene.isExplained(place)) continue;
    const key = `${fault.group} ${fault.severity} ${fault.replacement === undefined}`;
    const where = `${place?.file} ${place?.start} ${rule.role === "report" ? key : ""}`;
    if (met.has(where) || (groups.size === MAX_FINDINGS_OF_A_RULE && !groups.has(key))) continue;
    if (!groups.get(key)?.push({ fault, place })) groups.set(key, [{ fault, place }]);
    if (met.add(where).size === MAX_PLACES) break;
  }
  return [...groups.values()];
}

function fixOf(scene: Scene, rule: Rule, group: readonly Placed[]): Fix | undefined {
  const [{ fault }] = group;
  const offer = rule.fix?.(scene, fault);
  if (typeof offer !== "string") return offer;
  if (fault.replacement === undefined) return undefined;
  const replacements = group.map(({ fault: { at, replacement } }) => [at, replacement ?? ""] as const);
  return editing(scene, offer, replacements);
}

function findingOf(scene: Scene, rule: Rule, group: readonly Placed[]): Finding {
  const [{ fault, place }, ...others] = group;
  const stage = fault.stage ?? rule.stage;
  const fix = fixOf(scene, rule, group);
  return {
    code: rule.code,
    severity: fault.severity ?? rule.severity,
    file: place?.file ?? scene.ownFiles[0]?.name ?? "",
    line: place?.line ?? 0,
    message: rule.message(scene, fault),
    place,
    repeats: others.flatMap((other) => other.place ?? []),
    ...(fault.output && { output: fault.output }),
    ...(stage && { wrongStage: stage }),
    ...(fix && { fix }),
  };
}

/** What went wrong in a run: causes before their symptoms, and notes last. */
export function findFaults(run: Run): Finding[] {
  return findProjectFaults(run, undefined);
}

/** The same for a job whose files an editor shows: their encodings are taken as the editor takes them. */
export function findProjectFaults(run: Run, files: readonly NamedFile[] | undefined): Finding[] {
  if (!(run instanceof FinishedRun)) throw new TypeError("findFaults needs a run from runJob or a Session.");
  const scene = new Scene(run, files);
  const findings: Finding[] = [];
  for (const rule of RULES) {
    const groups = groupsOf(scene, rule);
    for (const group of groups) findings.push(findingOf(scene, rule, group));
    for (const { fault, place } of rule.role === "cause" ? groups.flat() : []) {
      if (fault.severity === "note") continue;
      for (const covered of [place, ...(fault.covers ?? [])]) if (covered) scene.markExplained(covered);
    }
  }
  return findings.sort((a, b) => Number(a.severity === "note") - Number(b.severity === "note"));
}
