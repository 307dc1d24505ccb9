// What the page needs to diagnose a run, and to prove the fixes without blocking.

import type { NamedFile } from "../encodings/project-encodings.ts";
import { FinishedRun } from "../run/finished-run.ts";
import type { Run } from "../run/run.ts";
import { diagnose, type Diagnosed } from "./diagnose.ts";

export { certainFindings } from "./diagnose.ts";
export { loadUnicodeTables, NeedsUnicodeTables } from "./unicode/tables.ts";
export { withProvenFixes } from "./proof/proof.ts";

export function diagnosedIn(run: Run, files?: readonly NamedFile[]): { run: FinishedRun; diagnosed: Diagnosed[] } {
  if (!(run instanceof FinishedRun)) throw new TypeError("findFaults needs a run from runJob or a Session.");
  return { run, diagnosed: diagnose(run, files) };
}
