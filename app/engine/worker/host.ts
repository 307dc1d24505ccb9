import {
  hasDriverStrings,
  isLatex,
  JobError,
  loadPdfTools,
  MAX_PASSES,
  BareSession,
  unsettledFiles,
  type Job,
  type Run,
} from "../../../core/internal-api.ts";
import { Pack, PackError } from "../pack/pack.ts";
import type { FormatProgress } from "../pack/source.ts";
import type { Later } from "./pageQueries.ts";
import type { Answers, Failure, FromWorker, Queries, Query, RunRequest, RunSummary, ToWorker } from "./protocol.ts";
import { QUERIES } from "./queries.ts";
import { buffersOf, summarize } from "./summary.ts";
import { type Diagnosis, Investigator } from "./findings.ts";

export { loadDiagnosis } from "../../../core/internal-api.ts";

/** How long the engine keeps the thread before the worker looks for a newer edit. */
const SLICE_MILLISECONDS = 12;
const LULL_MILLISECONDS = 300;
const LONGEST_AT_ONCE_MILLISECONDS = 40;

export interface Surroundings {
  post(message: FromWorker, transfer?: ArrayBuffer[]): void;
  /** Resolves once the messages that are waiting have been received. */
  pause(): Promise<void>;
  loadDiagnosis(): Promise<Diagnosis>;
}

interface Finished {
  readonly run: Run;
  readonly passes: number;
  readonly milliseconds: number;
}

/** LaTeX in DVI mode wants them too, since they read the names of glyphs. */
const wantsPdfTools = ({ engine, format }: RunRequest["settings"]): boolean =>
  format === "texlive" && (engine.startsWith("pdf") || isLatex(engine));

const turnsOutToNeedPdfTools = (run: Run): boolean => run.stop?.reason === "pdf-tools" || hasDriverStrings(run);

/** Runs the newest request, drops older ones, and answers the page's queries about the last finished run. */
export class Host {
  private pack?: Pack;
  private files = new Map<string, Uint8Array>();
  /** One for each pass, since each keeps its own checkpoints. */
  private sessions: BareSession[] = [];
  private queries: Partial<Queries> = QUERIES;
  private readonly watches = new Map<string, Query>();
  private readonly unanswered = new Set<string>();
  /** Fixed, or no checkpoint would outlive the minute. */
  private readonly date = today();
  private newest?: RunRequest;
  /** Absent while a newer request is being carried out. */
  private run?: Run;
  private onShown?: () => void;
  private readonly shown = new Promise<void>((resolve) => (this.onShown = resolve));
  private traceMilliseconds = 0;
  private readonly investigator = new Investigator();
  private laterMilliseconds = 0;
  private fetching = false;
  private pdfTools: Job["pdfTools"];
  private readonly finders = new Map<Job["engine"], Job["findFile"]>();

  constructor(private readonly surroundings: Surroundings) {}

  receive(message: ToWorker): void {
    if (message.type === "start") this.pack = new Pack(message.siteUrl, (what) => this.announceFetch(what));
    else if (message.type === "shown") this.onShown?.();
    else if (message.type === "ping") this.surroundings.post({ type: "pong" });
    else if (message.type === "watch") void this.watch(message.slot, message.query);
    else void this.carryOut(message);
  }

  private async watch(slot: string, query: Query | undefined): Promise<void> {
    if (!query) return void this.watches.delete(slot);
    this.watches.set(slot, query);
    if (!this.queries[query.name]) await this.loadGlyphQueries();
    this.unanswered.add(slot);
    await this.surroundings.pause();
    if (!this.run || this.unanswered.size === 0) return;
    this.surroundings.post({ type: "answers", answers: this.answer(this.run, this.unanswered) });
  }

  /** After a failure, the next query tries again. */
  private async loadGlyphQueries(): Promise<void> {
    const loaded = await import("./glyphQueries.ts").catch((error: unknown) => console.error(error));
    this.queries = { ...this.queries, ...loaded?.GLYPH_QUERIES };
  }

  private answer(run: Run, slots: Iterable<string>): Answers {
    const answers: Record<string, unknown> = {};
    for (const slot of slots) {
      this.unanswered.delete(slot);
      const query = this.watches.get(slot);
      const ask = query && (this.queries[query.name] as ((run: Run, input: unknown) => unknown) | undefined);
      if (!ask) continue;
      try {
        const answer = ask(run, query.input);
        if (typeof answer === "function") void this.answerLater(run, slot, answer as Later<unknown>);
        else answers[slot] = answer;
      } catch (error) {
        // One pane's question must not cost the user the outputs.
        console.error(error);
        answers[slot] = undefined;
      }
    }
    return answers;
  }

  /** The page keeps the answer before until then. One that would hold up the next keystroke waits for a lull. */
  private async answerLater(run: Run, slot: string, work: Later<unknown>): Promise<void> {
    const { post, pause } = this.surroundings;
    if (this.laterMilliseconds <= LONGEST_AT_ONCE_MILLISECONDS) await pause();
    else await new Promise((resolve) => setTimeout(resolve, LULL_MILLISECONDS));
    if (this.run !== run || !this.watches.has(slot)) return;
    const started = performance.now();
    const answer = await work();
    this.laterMilliseconds = performance.now() - started;
    if (this.run === run) post({ type: "answers", answers: { [slot]: answer } });
  }

  private async carryOut(request: RunRequest): Promise<void> {
    const { post } = this.surroundings;
    const known = this.files;
    this.files = new Map(request.files.map(({ name, bytes }) => [name, bytes ?? known.get(name)!]));
    this.newest = request;
    this.run = undefined;
    let finished: Finished | undefined;
    try {
      finished = await this.runToEnd(request);
      if (!finished) return;
      const run = (this.run = finished.run);
      await this.report(run, summarize(run, request, finished.milliseconds, finished.passes));
    } catch (error) {
      if (this.newest !== request) return;
      this.sessions = [];
      return post({ type: "failed", id: request.id, failure: failureOf(error) });
    }
    await this.diagnose(finished, request);
  }

  /** The PDF back end is fetched along with a format that is made for it, and otherwise once a job asks for it. */
  private async runToEnd(
    request: RunRequest,
    needsPdf = wantsPdfTools(request.settings),
  ): Promise<Finished | undefined> {
    const [job] = await Promise.all([this.jobOf(request), needsPdf && this.fetchPdfTools()]);
    const started = performance.now();
    const tools = this.pdfTools;
    const finished = await this.runPasses({ ...job, pdfTools: tools }, request);
    if (finished && !tools && turnsOutToNeedPdfTools(finished.run)) return this.runToEnd(request, true);
    return finished && { ...finished, milliseconds: performance.now() - started };
  }

  private async fetchPdfTools(): Promise<void> {
    this.pdfTools ??= await loadPdfTools().catch(() => {
      throw new PackError("Could not load the PDF writer. Check the connection and reload the page.", true);
    });
  }

  /** In a long document the first trace of a run takes longer than the run, and then the outputs go ahead of it. */
  private async report(run: Run, result: RunSummary): Promise<void> {
    const { post, pause } = this.surroundings;
    const slots = (traces: boolean) =>
      [...this.watches].flatMap(([slot, { name }]) => ((name === "trace") === traces ? slot : []));
    const timedTraces = () => {
      const started = performance.now();
      const answers = this.answer(run, slots(true));
      this.traceMilliseconds = performance.now() - started;
      return answers;
    };
    const together = this.traceMilliseconds <= SLICE_MILLISECONDS;
    const answers = { ...this.answer(run, slots(false)), ...(together && timedTraces()) };
    post({ type: "result", result, answers }, buffersOf(result));
    if (together) return;
    await pause();
    if (this.run === run) post({ type: "answers", answers: timedTraces() });
  }

  /** A diagnosis cannot be cancelled, so one that would hold up the next keystroke waits for a lull. */
  private async diagnose({ run, milliseconds }: Finished, request: RunRequest): Promise<void> {
    const { post, pause, loadDiagnosis } = this.surroundings;
    try {
      await this.shown;
      const diagnosis = await loadDiagnosis();
      if (this.investigator.milliseconds <= SLICE_MILLISECONDS) await pause();
      else await new Promise((resolve) => setTimeout(resolve, LULL_MILLISECONDS));
      if (this.newest !== request) return;
      await this.investigator.investigate(diagnosis, {
        run,
        milliseconds,
        files: request.files.map((file) => ({ ...file, bytes: this.files.get(file.name)! })),
        jobFor: async (engine = request.settings.engine) => {
          const job = await this.jobOf({ ...request, settings: { ...request.settings, engine } });
          return { ...job, pdfTools: this.pdfTools };
        },
        goesOn: () => pause().then(() => this.newest === request),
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
    if (this.run) return;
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

  /** Gives undefined if a newer request came first. */
  private async runPasses(job: Job, request: RunRequest): Promise<{ run: Run; passes: number } | undefined> {
    const { passes: wanted } = request.settings;
    const goesOn = (last: Run, done: number): boolean =>
      wanted === "auto" ? done < MAX_PASSES && unsettledFiles(last).length > 0 : done < wanted;
    let run: Run | undefined;
    let pass = 0;
    for (; !run || (!run.stop && goesOn(run, pass)); pass++) {
      // Edits that queued up behind this one make it needless.
      await this.surroundings.pause();
      if (this.newest !== request) return undefined;
      this.surroundings.post({ type: "running", id: request.id });
      const progress = (this.sessions[pass] ??= new BareSession()).start({ ...job, previous: run });
      while (!(run = progress.advance(SLICE_MILLISECONDS))) {
        await this.surroundings.pause();
        if (this.newest !== request) return undefined;
      }
    }
    this.sessions.length = pass;
    return { run, passes: pass };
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
