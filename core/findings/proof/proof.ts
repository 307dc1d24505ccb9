// Turns a diagnosis into findings with proven fixes.

import type { FinishedRun } from "../../run/finished-run.ts";
import { type Diagnosed, diagnose } from "../diagnose.ts";
import type { Finding } from "../finding.ts";
import { type Proof, type Proven, Trials } from "./trials.ts";

/** An error that goes with a fault's fix followed from that fault, so it folds under its finding. */
export function* withProvenFixes(run: FinishedRun, diagnosed: readonly Diagnosed[]): Proof<Finding[]> {
  const trials = new Trials({ run, diagnosed }, diagnose);
  const findings = new Map(diagnosed.map((each) => [each, each.finding]));
  const fold = ({ curedErrors }: Proven): number[] => {
    const cured = ({ reports }: Diagnosed) =>
      reports.length > 0 && reports.every((index) => curedErrors.includes(index));
    return diagnosed.filter((each) => cured(each) && findings.delete(each)).flatMap(({ reports }) => reports);
  };
  const explained = new Set<number>();
  for (const each of diagnosed.filter(({ reports }) => reports.length === 0)) {
    const isSettled = each.suspectedOf?.every((index) => explained.has(index));
    const proven = isSettled ? undefined : yield* trials.prove(each);
    if (!proven) {
      if (each.suspectedOf) findings.delete(each);
      continue;
    }
    // A note may share its fix with the cause of an error, but it is not that cause.
    const folded = each.finding.severity === "note" ? [] : fold(proven);
    for (const index of proven.curedErrors) explained.add(index);
    const indices = [...(each.finding.errors ?? []).map((error) => run.errors.indexOf(error)), ...folded];
    const errors = indices.sort((a, b) => a - b).map((index) => run.errors[index]);
    findings.set(each, { ...each.finding, ...(errors.length > 0 && { severity: "error", errors }), fix: proven.fix });
  }
  return [...findings.values()].sort((a, b) => Number(a.severity === "note") - Number(b.severity === "note"));
}
