import {
  excerptOf,
  hasDriverStrings,
  isLatex,
  isMisledByOldFiles,
  JobError,
  LiveJob,
  loadPdfTools,
  type Job,
  type NamedFile,
  type Run,
  type RunningJob,
} from "../../../core/internal-api.ts";
import { Pack, PackError } from "../pack/pack.ts";
import type { FormatProgress } from "../pack/source.ts";
import { Answering } from "./answering.ts";
import { type Diagnosis, Investigator, quickFindings } from "./findings.ts";
import type { Failure, RunRequest, ToWorker } from "./protocol.ts";
import { buffersOf, summarize, summarizeFirstLook } from "./summary.ts";
import { lull, SLICE_MILLISECONDS, type Thread } from "./thread.ts";

export { loadDiagnosis } from "../../../core/internal-api.ts";

export interface Surroundings extends Thread {
  loadDiagnosis(): Promise<Diagnosis>;
}

interface Finished {
  readonly run: Run;
  readonly passes: number;
  readonly milliseconds: number;
}

/** So long a job would not end between two keys, and would only take the processor from typing and drawing. */
const STEPS_WORTH_A_LULL = 20_000_000;

/** LaTeX in DVI mode wants them too, since they read the names of glyphs. */
const wantsPdfTools = ({ engine, format }: RunRequest["settings"]): boolean =>
  format === "texlive" && (engine.startsWith("pdf") || isLatex(engine));

const turnsOutToNeedPdfTools = (run: Run): boolean => run.stop?.reason === "pdf-tools" || hasDriverStrings(run);

/** Runs the newest request and drops older ones. */
export class Host {
  private pack?: Pack;
  private files = new Map<string, Uint8Array>();
  private live = new LiveJob();
  private readonly answering: Answering;
  /** Fixed, or no checkpoint would outlive the minute. */
  private readonly date = today();
  private newest?: RunRequest;
  private onShown?: () => void;
  private readonly shown = new Promise<void>((resolve) => (this.onShown = resolve));
  private readonly investigator = new Investigator();
  private fetching = false;
  private pdfTools: Job["pdfTools"];
  private readonly finders = new Map<Job["engine"], Job["findFile"]>();

  constructor(private readonly surroundings: Surroundings) {
    this.answering = new Answering(surroundings);
  }

  receive(message: ToWorker): void {
    if (message.type === "start") this.pack = new Pack(message.siteUrl, (what) => this.announceFetch(what));
    else if (message.type === "shown") this.onShown?.();
    else if (message.type === "ping") this.surroundings.post({ type: "pong" });
    else if (message.type === "watch") void this.answering.watch(message.slot, message.query);
    else void this.carryOut(message);
  }

  private async carryOut(request: RunRequest): Promise<void> {
    const { post } = this.surroundings;
    const known = this.files;
    this.files = new Map(request.files.map(({ name, bytes }) => [name, bytes ?? known.get(name)!]));
    this.newest = request;
    this.answering.run = undefined;
    let finished: Finished | undefined;
    try {
      finished = await this.runToEnd(request);
      if (!finished) return;
      const result = summarize(finished.run, request, finished.milliseconds, finished.passes);
      const findings = this.investigator.atOnce({ ...finished, files: this.filesOf(request) });
      await this.answering.show(finished.run, (answers) =>
        post({ type: "result", result, answers, findings }, buffersOf(result)),
      );
      if (findings) return;
    } catch (error) {
      if (this.newest !== request) return;
      this.live = new LiveJob();
      this.answering.forgetAnswers();
      return post({ type: "failed", id: request.id, failure: failureOf(error) });
    }
    await this.diagnose(finished, request);
  }

  /** The PDF back end is fetched along with a format that is made for it, and otherwise once a job asks for it. */
  private async runToEnd(
    request: RunRequest,
    needsPdf = wantsPdfTools(request.settings),
  ): Promise<Finished | undefined> {
    const [bare] = await Promise.all([this.jobOf(request), needsPdf && this.fetchPdfTools()]);
    const job = { ...bare, pdfTools: this.pdfTools };
    const started = performance.now();
    const look = request.wantsFirstLook && (await this.runWhileNewest(request, () => this.live.startFirstLook(job)));
    if (look && !isMisledByOldFiles(look)) {
      await this.showFirstLook(look, request);
      if (this.live.work > STEPS_WORTH_A_LULL) await lull();
    }
    const run = await this.runWhileNewest(request, () => this.live.start(job, request.settings.passes));
    if (run && !job.pdfTools && turnsOutToNeedPdfTools(run)) return this.runToEnd(request, true);
    return run && { run, passes: this.live.passes, milliseconds: performance.now() - started };
  }

  /** Gives undefined if a newer request came first, or nothing was started. */
  private async runWhileNewest(request: RunRequest, start: () => RunningJob | undefined): Promise<Run | undefined> {
    // Edits that queued up behind this one make it needless.
    if (!(await this.goesOn(request))) return undefined;
    this.surroundings.post({ type: "running", id: request.id });
    const running = start();
    for (;;) {
      const run = running?.advance(SLICE_MILLISECONDS);
      if (run || !running || !(await this.goesOn(request))) return run;
    }
  }

  private async goesOn(request: RunRequest): Promise<boolean> {
    await this.surroundings.pause();
    return this.newest === request;
  }

  private async showFirstLook(run: Run, request: RunRequest): Promise<void> {
    const { post, loadDiagnosis } = this.surroundings;
    const look = summarizeFirstLook(run, request.id);
    await this.answering.show(run, (answers) => post({ type: "first look", look, answers }, buffersOf(look)));
    const diagnosis = await loadDiagnosis().catch(() => undefined);
    const findings =
      diagnosis && (await this.goesOn(request)) && (await quickFindings(diagnosis, run, this.filesOf(request)));
    if (findings && this.newest === request) post({ type: "first findings", findings, within: excerptOf(run)!.source });
  }

  private filesOf({ files }: RunRequest): NamedFile[] {
    return files.map((file) => ({ ...file, bytes: this.files.get(file.name)! }));
  }

  private async fetchPdfTools(): Promise<void> {
    this.pdfTools ??= await loadPdfTools().catch(() => {
      throw new PackError("Could not load the PDF writer. Check the connection and reload the page.", true);
    });
  }

  /** A diagnosis cannot be cancelled, so one that would hold up the next keystroke waits for a lull. */
  private async diagnose({ run, milliseconds }: Finished, request: RunRequest): Promise<void> {
    const { post, pause, loadDiagnosis } = this.surroundings;
    try {
      await this.shown;
      const diagnosis = await loadDiagnosis();
      await (this.investigator.isSlow ? lull() : pause());
      if (this.newest !== request) return;
      await this.investigator.investigate(diagnosis, {
        run,
        milliseconds,
        files: this.filesOf(request),
        jobFor: async (engine = request.settings.engine) => {
          const job = await this.jobOf({ ...request, settings: { ...request.settings, engine } });
          return { ...job, pdfTools: this.pdfTools };
        },
        goesOn: () => this.goesOn(request),
        tell: (findings, isTrying) => post({ type: "findings", id: request.id, findings, isTrying }),
      });
    } catch (error) {
      if (this.newest === request)
        post({ type: "findings", id: request.id, findings: [], failure: failureOf(error).message });
    }
  }

  private async jobOf({ main, settings }: RunRequest): Promise<Job> {
    const { engine, format: choice, enc, etex, eightBit, tcx, kanji, kanjiInternal, guessInputEnc, limits } = settings;
    const files = this.files;
    const onProgress = (progress: FormatProgress) => {
      // A format that was asked for earlier may still be building.
      const { id, settings: wanted } = this.newest!;
      if (wanted.engine === engine && wanted.format === choice)
        this.surroundings.post({ type: "loading", id, progress });
    };
    const format = choice === "none" ? undefined : await this.pack!.format(engine, choice, onProgress);
    const dialectParts = await this.pack!.dialectParts(engine);
    const options = { engine, dialectParts, enc, etex, eightBit, tcx, kanji, kanjiInternal, guessInputEnc, limits };
    const release = format ? undefined : this.pack!.release(engine);
    return {
      ...options,
      maxPrintLine: settings.maxPrintLine,
      errorLine: settings.errorLine,
      halfErrorLine: settings.halfErrorLine,
      main: firstLine(main),
      files,
      format,
      release,
      findFile: this.findFileOf(engine),
      date: this.date,
    };
  }

  private announceFetch(what: string): void {
    const { run } = this.answering;
    if (run && !excerptOf(run)) return;
    this.fetching = true;
    this.surroundings.post({ type: "fetching", id: this.newest!.id, what });
  }

  /** The pack's lookup, which tells the page when the engine has the thread back after a fetch. */
  private findFileOf(engine: NonNullable<Job["engine"]>): Job["findFile"] {
    if (this.finders.has(engine)) return this.finders.get(engine);
    const find = this.pack!.findFile(engine);
    const findFile: Job["findFile"] = (name, kind) => {
      this.fetching = false;
      const found = find(name, kind);
      if (this.fetching) this.surroundings.post({ type: "running", id: this.newest!.id });
      return found;
    };
    this.finders.set(engine, findFile);
    return findFile;
  }
}

/** TeX ends a file name at a space unless it is quoted. */
function firstLine(main: string): string {
  return main.includes(" ") ? `"${main}"` : main;
}

function today(): Job["date"] {
  const now = new Date();
  const time = now.getHours() * 60 + now.getMinutes();
  return { year: now.getFullYear(), month: now.getMonth() + 1, day: now.getDate(), time };
}

function failureOf(error: unknown): Failure {
  if (error instanceof PackError) return { kind: error.retryable ? "pack" : "settings", message: error.message };
  if (error instanceof JobError) return { kind: "settings", message: error.message };
  console.error(error);
  return { kind: "crash", message: error instanceof Error ? error.message : String(error) };
}
