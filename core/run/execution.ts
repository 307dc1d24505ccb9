import type { Engine } from "../tex/data/engine.ts";
import type { BinaryFile } from "../tex/data/host.ts";
import { outOfStack, scheduleAudit, Stopped } from "../tex/data/limits.ts";
import { Target } from "../tex/data/state/state.ts";
import { dumpFormat } from "../tex/dump/format-file.ts";
import { Abort, Exit } from "../tex/input/errors.ts";
import { cleanUp, closeFiles, reportStop, startJob } from "../tex/lifecycle.ts";
import { step } from "../tex/main-loop.ts";
import type { Checkpoints } from "./checkpoints.ts";
import type { EditPoint } from "./edit-point.ts";
import { EditWatch, type Reach } from "./excerpt.ts";
import { FinishedRun } from "./finished-run.ts";
import type { Setup } from "./setup.ts";

/** The clock is looked at after this many steps. */
const SLICE_STEPS = 2000;

/** V8 and JavaScriptCore throw a RangeError, SpiderMonkey an InternalError. */
function isStackOverflow(problem: unknown): boolean {
  return problem instanceof Error && /call stack|too much recursion/i.test(problem.message);
}

/** A job under way. Given an edit and a reach, it stops once it has got that far. */
export class Execution {
  private readonly tex: Engine;
  private started: boolean;
  private stopped: Stopped | undefined = undefined;
  private exited = false;
  private result: FinishedRun | undefined = undefined;
  private readonly watch: EditWatch | undefined;
  private hasShownEdit = false;

  constructor(
    private readonly setup: Setup,
    private checkpoints?: Checkpoints,
    edit?: EditPoint,
    reach?: Reach,
  ) {
    const resumed = checkpoints?.resume(setup);
    this.tex = resumed ?? setup.createEngine();
    this.started = resumed !== undefined;
    checkpoints?.follow(setup, this.tex, edit);
    this.watch = edit && reach && new EditWatch(this.tex, edit, reach);
    scheduleAudit(this.tex);
  }

  /** Works for about this long. Gives the run once the job has ended. */
  advance(milliseconds: number): FinishedRun | undefined {
    if (this.result) return this.result;
    const { tex } = this;
    const deadline = performance.now() + milliseconds;
    let format: BinaryFile | undefined;
    const cutShort = this.fails(() => {
      if (!this.started) startJob(tex, this.setup.firstLine, this.setup.skipped);
      this.started = true;
      do this.runSlice();
      while (tex.ending === undefined && !this.hasShownEdit && performance.now() < deadline);
      const name = tex.ending && cleanUp(tex);
      if (name !== undefined) format = { name, kind: "format", bytes: dumpFormat(tex, name.replace(/\.fmt$/, "")) };
    });
    if (cutShort || tex.ending) return this.finish(format);
    return this.hasShownEdit ? this.breakOff() : undefined;
  }

  /** A newer job has taken over the checkpoints. */
  detach(): void {
    this.checkpoints = undefined;
  }

  private runSlice(): void {
    const { tex, checkpoints, watch } = this;
    for (const end = tex.steps + SLICE_STEPS; tex.steps < end && tex.ending === undefined; step(tex))
      checkpoints?.offer(tex);
    this.hasShownEdit = watch?.isReached(tex) ?? false;
  }

  /** True if the work ended the job, by TeX's decision or by a limit. */
  private fails(work: () => void): boolean {
    try {
      work();
      return false;
    } catch (problem) {
      if (problem instanceof Stopped) this.stopped ??= problem;
      else if (isStackOverflow(problem)) this.stopped ??= outOfStack(this.tex);
      else if (!(problem instanceof Abort)) throw problem;
      this.exited ||= problem instanceof Exit;
      return true;
    }
  }

  private finish(format: BinaryFile | undefined): FinishedRun {
    const { tex, stopped } = this;
    tex.hasLimits = false;
    if (stopped) this.fails(() => reportStop(tex, stopped));
    let pages: BinaryFile | undefined;
    if (!this.exited) this.fails(() => (pages = closeFiles(tex)));
    const excerpt = this.watch?.excerpt(tex, true);
    return (this.result = new FinishedRun(tex, this.setup.job, { pages, format, stopped: this.stopped, excerpt }));
  }

  /** Closes the file of the pages so far. That prints nothing, since the job itself would go on. */
  private breakOff(): FinishedRun {
    const { tex } = this;
    const { progress } = tex;
    const { logOpen, severity } = progress;
    const errors = tex.errors.slice();
    tex.hasLimits = false;
    Object.assign(progress, { target: Target.Nowhere, logOpen: false });
    let pages: BinaryFile | undefined;
    this.fails(() => (pages = tex.typesetting.pageFormat(tex).finish(tex)));
    Object.assign(progress, { logOpen, severity });
    tex.errors = errors;
    const excerpt = this.watch?.excerpt(tex, false);
    return (this.result = new FinishedRun(tex, this.setup.job, { pages, excerpt }));
  }
}
