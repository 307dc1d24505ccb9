import { type Job, MAX_PASSES, type Run, runJob, unsettledFiles } from "../internal-api.ts";

/** Runs pass after pass in memory, until the job writes what it read. */
export function runUntilSettled(job: Job): Run {
  let run = runJob(job);
  for (let pass = 1; pass < MAX_PASSES && unsettledFiles(run).length > 0; pass++)
    run = runJob({ ...job, previous: run });
  return run;
}
