// One job as it is edited: all its passes, and ahead of them a first look at the page of the edit.
import { Checkpoints } from "./checkpoints.ts";
import { editBetween, type EditPoint } from "./edit-point.ts";
import { Execution } from "./execution.ts";
import type { FinishedRun } from "./finished-run.ts";
import type { Job } from "./job.ts";
import { MAX_PASSES, unsettledFiles } from "./passes.ts";
import type { Run } from "./run.ts";
import type { RunningJob } from "./session.ts";
import { Setup } from "./setup.ts";

/** With less work than this left in all passes together, the whole result comes about as soon. */
const STEPS_WORTH_A_FIRST_LOOK = 100_000;
/** A whole result is diagnosed and drawn from its first page on, however late the edit. */
const STEPS_PER_GLYPH = 4;
/** The passes before the last are never waited for. */
const CHECKPOINTS_OF_EARLY_PASSES = 16;

/** Whether a first look has stumbled over what an earlier pass wrote, as it does once a package has been taken out. */
export function isMisledByOldFiles(look: Run): boolean {
  const { sources } = (look as FinishedRun).provenance.tex.origins;
  return look.errors.some(({ place }) => sources.some(({ name, inherited }) => inherited && name === place?.file));
}

/** The last passes that ran to their end. */
interface Settled {
  /** The last pass's, kept apart, since that pass starts again whenever a page number has changed. */
  readonly checkpoints: Checkpoints;
  readonly previous: Run | undefined;
  readonly steps: number;
  readonly passes: number;
  readonly isPageless: boolean;
  readonly glyphs: number;
}

export class LiveJob {
  private readonly checkpointsByPass: Checkpoints[] = [];
  private settled: Settled | undefined = undefined;
  private files: Job["files"] = undefined;
  private edit: EditPoint | undefined = undefined;

  /** How many passes the last finished job took. */
  get passes(): number {
    return this.settled?.passes ?? 0;
  }

  /** About how many steps all of them took together. */
  get work(): number {
    return this.passes * (this.settled?.steps ?? 0);
  }

  /**
   * Runs only the last pass, with the written files as they were before the edit, and only as far as the edit's page.
   * Undefined where that would save little. A job that was started before must not be advanced again.
   */
  startFirstLook(job: Job): RunningJob | undefined {
    const { settled } = this;
    const edit = this.editLeadingTo(job);
    if (!settled || !edit) return undefined;
    const setup = new Setup({ ...job, previous: settled.previous });
    const skipped = settled.checkpoints.stepsSavedFor(setup);
    if (skipped === undefined) return undefined;
    const work = (settled.steps - skipped) * settled.passes + STEPS_PER_GLYPH * settled.glyphs;
    if (work < STEPS_WORTH_A_FIRST_LOOK) return undefined;
    return new Execution(setup, settled.checkpoints, edit, settled.isPageless ? "line" : "page");
  }

  /** Gives what fresh passes would. `auto` goes on until the written files settle. The same caution applies. */
  start(job: Job, wanted: number | "auto"): RunningJob {
    const edit = this.editLeadingTo(job);
    let pass = 0;
    const begin = (previous?: Run): Execution => {
      const setup = new Setup({ ...job, previous });
      const checkpoints = (this.checkpointsByPass[pass] ??= new Checkpoints());
      // The pass before has been through the preamble, and a first look may have got beyond the edit.
      checkpoints.borrowFrom([this.checkpointsByPass[pass - 1], this.settled?.checkpoints], setup);
      pass++;
      return new Execution(setup, checkpoints, edit);
    };
    const goesOn = (run: Run): boolean =>
      !run.stop && (wanted === "auto" ? pass < MAX_PASSES && unsettledFiles(run).length > 0 : pass < wanted);
    let execution = begin();
    return {
      advance: (milliseconds) => {
        const run = execution.advance(milliseconds);
        if (run && !goesOn(run)) return this.settle(run, pass);
        if (run) execution = begin(run);
        return undefined;
      },
    };
  }

  /** A first look and the passes behind it are for one and the same edit. */
  private editLeadingTo({ files }: Job): EditPoint | undefined {
    if (files !== this.files) this.edit = editBetween(this.files, files);
    this.files = files;
    return this.edit;
  }

  private settle(run: FinishedRun, passes: number): Run {
    const all = this.checkpointsByPass;
    all.length = passes;
    const checkpoints = all[passes - 1].copy();
    for (const early of all.slice(0, -1)) early.thinTo(CHECKPOINTS_OF_EARLY_PASSES);
    const { steps, shipped } = run.provenance.tex;
    const [isPageless, glyphs] = [shipped.length === 0, shipped.at(-1)?.glyphsEnd ?? 0];
    this.settled = { checkpoints, previous: run.job.previous, steps, passes, isPageless, glyphs };
    return run;
  }
}
