// The engine's entry points with every dialect built in. Only the page's worker does without them.
import { ALL_PARTS } from "../dialects/all-parts.ts";
import type { EngineName, Format, Job, Release } from "../run/job.ts";
import { loadFormatWith } from "../run/loaded-format.ts";
import type { Run } from "../run/run.ts";
import { runJob as runWithOwnParts, type RunningJob, Session as BareSession } from "../run/session.ts";
import { starterFormatWith } from "./starter.ts";

/** Runs a job to its end. Throws `JobError` if its options are wrong. */
export const runJob = (job: Job): Run => runWithOwnParts({ ...job, dialectParts: ALL_PARTS });

export class Session extends BareSession {
  override start(job: Job): RunningJob {
    return super.start({ ...job, dialectParts: ALL_PARTS });
  }
}

/** Reads the output of a `\dump`. Throws `FormatError` if it is damaged or from another release. */
export const loadFormat = (bytes: Uint8Array): Format => loadFormatWith(bytes, ALL_PARTS);

/** Builds the everyday macros that need neither TeX Live nor a font. Keep the result: it serves any number of jobs. */
export const starterFormat = (engine: EngineName = "tex", release?: Release): Format =>
  starterFormatWith(engine, ALL_PARTS, release);
