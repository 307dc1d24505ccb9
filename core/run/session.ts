import { Checkpoints } from "./checkpoints.ts";
import { Execution } from "./execution.ts";
import type { Job } from "./job.ts";
import type { Run } from "./run.ts";
import { Setup } from "./setup.ts";

export interface RunningJob {
  /** Works for about this long, but never stops within a command. Gives the run once the job has ended. */
  advance(milliseconds: number): Run | undefined;
}

export function toEnd(running: RunningJob): Run {
  let run: Run | undefined;
  while (run === undefined) run = running.advance(Infinity);
  return run;
}

/** Runs a job to its end. Throws `JobError` if its options are wrong. */
export function runJob(job: Job): Run {
  return toEnd(new Execution(new Setup(job)));
}

/**
 * Runs one version of a job after another. Each goes on from the last point that its edit cannot have affected, as
 * long as its other options, such as `format` and `findFile`, are the same objects as before.
 */
export class Session {
  private readonly checkpoints = new Checkpoints();
  private current: Execution | undefined = undefined;

  start(job: Job): RunningJob {
    this.current?.detach();
    return (this.current = new Execution(new Setup(job), this.checkpoints));
  }

  run(job: Job): Run {
    return toEnd(this.start(job));
  }
}
