// Diagnoses a finished run, and then proves the fixes by trial runs that a newer edit cancels.
import {
  BareSession,
  type EngineName,
  type Finding,
  type Job,
  type loadDiagnosis,
  type NamedFile,
  type Run,
  type TrialPass,
} from "../../../core/internal-api.ts";
import { BRIEF_MILLISECONDS, SLICE_MILLISECONDS } from "./thread.ts";

export type Diagnosis = Awaited<ReturnType<typeof loadDiagnosis>>;

export interface Inquiry {
  readonly run: Run;
  readonly files: readonly NamedFile[];
  /** How long the run took, and so how long a trial will. */
  readonly milliseconds: number;
  /** The same job for that engine, or for its own. */
  jobFor(engine: EngineName | undefined): Promise<Job>;
  /** Lets waiting messages in, and says whether the run is still the newest. */
  goesOn(): Promise<boolean>;
  tell(findings: readonly Finding[], isTrying: boolean): void;
}

/** Trials that end sooner are not worth showing the findings twice. */
const UNNOTICED_MILLISECONDS = 60;

/** For a first look at an edit: no fix is tried, and a fault of ours is left for the whole run to report. */
export async function quickFindings(
  diagnosis: Diagnosis,
  run: Run,
  files: readonly NamedFile[],
): Promise<Finding[] | undefined> {
  try {
    return diagnosis.certainFindings(diagnosis.diagnosedIn(run, files).diagnosed);
  } catch (error) {
    if (!(error instanceof diagnosis.NeedsUnicodeTables)) return undefined;
    return diagnosis.loadUnicodeTables().then(
      () => quickFindings(diagnosis, run, files),
      () => undefined,
    );
  }
}

export class Investigator {
  /** Apart from those of the user's own runs, whose checkpoints have to last. */
  private readonly sessions: BareSession[] = [];
  /** How long the last two diagnoses kept the thread. */
  private milliseconds = [0, 0];

  /** The rules, while the last run's diagnosis was brief and had no fix to try. */
  private lastBrief: Diagnosis | undefined;

  /** One slow diagnosis may have been the collector's doing, or another program's. */
  get isSlow(): boolean {
    return Math.min(...this.milliseconds) > BRIEF_MILLISECONDS;
  }

  /** The final findings, if they can be had in less time than a message of their own would take to paint. */
  atOnce({ run, files, milliseconds }: Pick<Inquiry, "run" | "files" | "milliseconds">): Finding[] | undefined {
    if (!this.lastBrief || milliseconds > 2 * BRIEF_MILLISECONDS) return undefined;
    try {
      const { step } = this.begin(this.lastBrief, run, files);
      return step.done ? step.value : undefined;
    } catch {
      // `investigate` meets the same, and knows what to do.
      return undefined;
    }
  }

  async investigate(diagnosis: Diagnosis, inquiry: Inquiry): Promise<void> {
    try {
      await this.diagnoseAndProve(diagnosis, inquiry);
    } catch (error) {
      if (!(error instanceof diagnosis.NeedsUnicodeTables)) throw error;
      await diagnosis.loadUnicodeTables();
      if (await inquiry.goesOn()) await this.diagnoseAndProve(diagnosis, inquiry);
    }
  }

  /** Runs the rules, and the proof as far as its first trial. */
  private begin(diagnosis: Diagnosis, given: Run, files: Inquiry["files"]) {
    const started = performance.now();
    this.lastBrief = undefined;
    const { run, diagnosed } = diagnosis.diagnosedIn(given, files);
    const proof = diagnosis.withProvenFixes(run, diagnosed);
    const step = proof.next(undefined);
    this.milliseconds = [this.milliseconds[1], performance.now() - started];
    if (step.done && this.milliseconds[1] <= BRIEF_MILLISECONDS) this.lastBrief = diagnosis;
    return { diagnosed, proof, step };
  }

  private async diagnoseAndProve(diagnosis: Diagnosis, inquiry: Inquiry): Promise<void> {
    const started = performance.now();
    const { diagnosed, proof, step: first } = this.begin(diagnosis, inquiry.run, inquiry.files);
    let step = first;
    let isTold = false;
    const tellIfSlow = (ahead: number): void => {
      if (isTold || performance.now() + ahead - started < UNNOTICED_MILLISECONDS) return;
      inquiry.tell(diagnosis.certainFindings(diagnosed), (isTold = true));
    };
    while (!step.done) {
      tellIfSlow(inquiry.milliseconds);
      const tried = await this.carryOut(step.value, inquiry, () => tellIfSlow(0));
      if (!(await inquiry.goesOn())) return;
      step = proof.next(tried);
    }
    this.sessions.length = 0;
    inquiry.tell(step.value, false);
  }

  /** Undefined if a newer edit came first, or the trial cannot be made: another engine may have no format here. */
  private async carryOut(trial: TrialPass, inquiry: Inquiry, onSlice: () => void): Promise<Run | undefined> {
    try {
      const job = trial.jobFrom(await inquiry.jobFor(trial.engine));
      if (!(await inquiry.goesOn())) return undefined;
      const progress = (this.sessions[trial.pass] ??= new BareSession()).start(job);
      for (let run = progress.advance(SLICE_MILLISECONDS); ; run = progress.advance(SLICE_MILLISECONDS)) {
        if (run || !(await inquiry.goesOn())) return run;
        onSlice();
      }
    } catch (error) {
      console.warn("A fix could not be tried.", error);
      return undefined;
    }
  }
}
