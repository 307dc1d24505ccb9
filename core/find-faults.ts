// Findings with their fixes in one call, for those who can wait for the trial runs.

import type { Finding } from "./findings/finding.ts";
import { diagnosedIn, withProvenFixes } from "./findings/in-steps.ts";
import type { TrialPass } from "./findings/proof/trials.ts";
import { Session, starterFormat } from "./formats/every-dialect.ts";
import type { EngineName, Job } from "./run/job.ts";
import type { Run } from "./run/run.ts";
import { JobError } from "./run/setup.ts";
import * as unicode from "./findings/unicode/table-data.ts";
import { provideUnicodeTables } from "./findings/unicode/tables.ts";

/** What a job needs in order to run with another engine. Undefined where that engine is not at hand. */
export type OtherEngine = (engine: EngineName) => Pick<Job, "format" | "findFile" | "disk"> | undefined;

export function findFaults(finished: Run, otherEngine?: OtherEngine): Finding[] {
  provideUnicodeTables(unicode);
  const { run, diagnosed } = diagnosedIn(finished);
  const setUp = otherEngine ?? sameKindOfFormat(run.job);
  const sessions: Session[] = [];
  const carryOut = ({ engine, pass, jobFrom }: TrialPass): Run | undefined => {
    const changes = engine === undefined || engine === run.job.engine ? {} : setUp(engine);
    try {
      return changes && (sessions[pass] ??= new Session()).run(jobFrom({ ...run.job, ...changes }));
    } catch (error) {
      if (error instanceof JobError) return undefined;
      throw error;
    }
  };
  const proof = withProvenFixes(run, diagnosed);
  for (let step = proof.next(undefined); ; step = proof.next(carryOut(step.value))) if (step.done) return step.value;
}

/** Without TeX Live, only the starter format and none at all can be had for every engine. */
function sameKindOfFormat({ format, release }: Job): OtherEngine {
  if (format === undefined) return () => ({});
  return (engine) => (format.name === "starter" ? { format: starterFormat(engine, release) } : undefined);
}
