// Proves fixes: runs the job with each, and keeps those after which the fault is gone and nothing else is worse.

import { FinishedRun } from "../../run/finished-run.ts";
import type { EngineName, Job } from "../../run/job.ts";
import { unsettledFiles } from "../../run/passes.ts";
import type { Run } from "../../run/run.ts";
import { withoutDotSlash } from "../../tex/data/file-name.ts";
import type { Diagnosed } from "../diagnose.ts";
import type { Fix } from "../finding.ts";
import { contentOf } from "../user-files.ts";
import { difference, editedFiles, withFiles, writtenFiles } from "./edits.ts";
import { judge, type Outcome } from "./verdict.ts";

/** One pass of a trial, which whoever drives the proof has to run. */
export interface TrialPass {
  readonly engine: EngineName | undefined;
  /** From 0. */
  readonly pass: number;
  /** `base` is the job that was diagnosed or, for another engine, the same with that engine's format and files. */
  jobFrom(base: Job): Job;
}

/** Is handed each pass's run, or undefined where it cannot be made. */
export type Proof<Result> = Generator<TrialPass, Result, Run | undefined>;

export interface Proven {
  readonly fix: Fix;
  /** The indices of the errors that it takes away. */
  readonly curedErrors: readonly number[];
}

/** Each costs as much as the job itself. Faults beyond them get their fixes once the first have been mended. */
const MAX_TRIALS = 24;
/** A job that has met a limit may well meet it in every trial. */
const MAX_TRIALS_AFTER_STOP = 2;
const MAX_PASSES = 3;

const passesOf = (run: Run | undefined): number => (run instanceof FinishedRun ? 1 + passesOf(run.job.previous) : 0);

export class Trials {
  private readonly outcomes = new Map<string, Outcome | undefined>();
  private left: number;

  constructor(
    private readonly before: Outcome,
    private readonly diagnose: (run: FinishedRun) => Diagnosed[],
  ) {
    this.left = before.run.stop ? MAX_TRIALS_AFTER_STOP : MAX_TRIALS;
  }

  /** The first of a finding's candidates that cures it, by itself or with the fix for what it brings to light. */
  *prove(target: Diagnosed): Proof<Proven | undefined> {
    for (const fix of this.left > 0 ? target.candidates() : []) {
      const after = yield* this.outcomeOf(fix);
      const verdict = after && judge(this.before, after, target, fix);
      if (!after || !verdict?.isCured) continue;
      const { curedErrors, brought } = verdict;
      if (brought.length === 0) return { fix, curedErrors };
      for (const sequel of brought[0].candidates().slice(0, 2)) {
        const both = this.joined(fix, after.run, sequel);
        const last = yield* this.outcomeOf(both);
        const second = last && judge(this.before, last, target, both);
        if (second?.isCured && second.brought.length === 0) return { fix: both, curedErrors: second.curedErrors };
      }
      if (verdict.onlyUncovers) return { fix, curedErrors };
    }
    return undefined;
  }

  /** `second` was made for `between`, the run with `first`. */
  private joined(first: Fix, between: FinishedRun, second: Fix): Fix {
    const { run } = this.before;
    const files = new Map([...editedFiles(run, first), ...editedFiles(between, second)]);
    const settings = (first.settings ?? second.settings) && { ...first.settings, ...second.settings };
    return {
      title: `${first.title}, and ${second.title[0].toLowerCase()}${second.title.slice(1)}`,
      edits: [...files].map(([name, bytes]) => difference(name, contentOf(run, name) ?? new Uint8Array(), bytes)),
      ...(settings && { settings }),
    };
  }

  private *outcomeOf(fix: Fix): Proof<Outcome | undefined> {
    const key = JSON.stringify([Object.entries(fix.settings ?? {}), fix.edits.map(Object.values).join()]);
    if (!this.outcomes.has(key)) {
      if (this.left-- <= 0) return undefined;
      const run = yield* this.runWith(fix);
      // Findings that share a fix come close together, and a run is large.
      if (this.outcomes.size > 1) this.outcomes.delete([...this.outcomes.keys()][0]);
      this.outcomes.set(key, run && { run, diagnosed: this.diagnose(run) });
    }
    return this.outcomes.get(key);
  }

  /** What the faulty job wrote may hold the fault, as an .aux file does, so the trial writes those files anew. */
  private *runWith(fix: Fix): Proof<FinishedRun | undefined> {
    const { run } = this.before;
    const files = editedFiles(run, fix);
    const written = writtenFiles(run);
    const readsOld = run.provenance.tex.lookups.some(
      ({ name, found }) => found && !found.inherited && written.has(withoutDotSlash(name)),
    );
    const passes = Math.min(MAX_PASSES, passesOf(run) + Number(readsOld));
    const unattended = { interaction: "nonstopmode", readTerminal: undefined, haltOnError: false } as const;
    let last: Run | undefined;
    for (let pass = 0; pass < passes && (!last || unsettledFiles(last).length > 0); pass++) {
      const previous = last;
      const jobFrom = (base: Job): Job => ({
        ...withFiles(base, files, written),
        ...fix.settings,
        ...unattended,
        previous,
      });
      last = yield { engine: fix.settings?.engine ?? run.job.engine, pass, jobFrom };
      if (!last) return undefined;
    }
    return last instanceof FinishedRun ? last : undefined;
  }
}
