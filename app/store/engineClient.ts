import { createStore } from "zustand";
import type { Excerpt, Finding } from "../../core/internal-api.ts";
import type { FormatProgress } from "../engine/pack/source.ts";
import type {
  Answers,
  Failure,
  FromWorker,
  Query,
  QueryAnswer,
  QueryInput,
  QueryName,
  RunSummary,
  ToWorker,
} from "../engine/worker/protocol.ts";
import type { ProjectFile, Settings } from "./project.ts";
import type { Side } from "./store.ts";

/** A worker that has not taken up a newer edit by then is inside one endless command, and is replaced. */
export const PATIENCE_MILLISECONDS = 1000;
const STUCK_CHECKS = 4;
const MAX_RESTARTS = 2;
const FRAME_MILLISECONDS = 20;

export interface RunnerState {
  /** The result is older than the project. */
  readonly busy: boolean;
  /** Not even a first look at the project as it is now has come. */
  readonly isBehind?: boolean;
  /** The engine's code has arrived. */
  readonly isLoaded?: boolean;
  readonly progress?: FormatProgress;
  /** What the run is waiting for from the TeX Live pack. */
  readonly fetching?: string;
  readonly failure?: Failure;
  readonly result?: RunSummary;
  /** The last run that went to its end. While `result` is another, it is a first look at an edit, laid over this. */
  readonly whole?: RunSummary;
  /** The files as the run behind `result` and `answers` saw them. */
  readonly files?: readonly ProjectFile[];
  readonly findings: readonly Finding[];
  /** The files as the run behind `findings` saw them. */
  readonly findingsFiles?: readonly ProjectFile[];
  /** Why the search for faults did not finish. */
  readonly findingsFailure?: string;
  /** The findings belong to the project as it is now, so their fixes can be applied. */
  readonly findingsFresh: boolean;
  /** The findings have no fixes yet, because those are still being tried. */
  readonly isTryingFixes?: boolean;
  readonly answers: Answers;
}

interface Work {
  readonly files: readonly ProjectFile[];
  readonly main: string;
  readonly settings: Settings;
  readonly wantsFirstLook?: boolean;
}

type Told = Omit<Extract<FromWorker, { type: "findings" }>, "type" | "id">;

/** The page's end of one worker: sends it work, replaces it when it hangs or crashes, and holds what it said. */
export class EngineClient {
  readonly store = createStore<RunnerState>(() => ({ busy: true, findings: [], findingsFresh: false, answers: {} }));
  private worker?: Worker;
  /** The worker that has been told that its first result is on screen. */
  private shownTo?: Worker;
  private outbox: ToWorker[] = [];
  private work?: Work;
  private id = 0;
  /** The files of each request that may yet finish. */
  private readonly underWay = new Map<number, readonly ProjectFile[]>();
  private sent = new Map<string, Uint8Array>();
  private readonly watches = new Map<string, Query>();
  private engineHasThread = false;
  private watchdog?: ReturnType<typeof setTimeout>;
  private pongDeadline?: ReturnType<typeof setTimeout>;
  private checksLeft = 0;
  private restarts = 0;
  private questions = 0;
  /** Loaded after the first result, and until then no first look is asked for. */
  private overlays?: typeof import("./firstLook.ts");

  constructor(
    readonly side: Side,
    private readonly spawn: () => Worker,
    private readonly siteUrl: string,
  ) {}

  /** Starts loading the engine before there is any work. */
  start(): void {
    if (this.worker) return;
    const worker = (this.worker = this.spawn());
    worker.onmessage = (event: MessageEvent<FromWorker>) => this.receive(event.data);
    worker.onerror = (event) => this.crashed(event.message || "The engine could not be loaded.");
    this.post({ type: "start", siteUrl: this.siteUrl });
    for (const [slot, query] of this.watches) this.post({ type: "watch", slot, query });
  }

  stop(): void {
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    clearTimeout(this.pongDeadline);
    this.worker = undefined;
    this.outbox = [];
    this.sent = new Map();
    this.engineHasThread = false;
    this.calmWatchdog();
  }

  /** Runs this work unless it is what ran last. */
  run(work: Work): void {
    if (this.worker && this.work && sameWork(this.work, work)) return;
    this.work = work;
    this.restarts = 0;
    this.send();
  }

  /** Replaces the worker unless it answers soon, and a few times more: it may get stuck just after an answer. */
  replaceIfStuck(checks = STUCK_CHECKS): void {
    if (!this.worker) return;
    clearTimeout(this.pongDeadline);
    this.checksLeft = checks - 1;
    this.post({ type: "ping" });
    this.pongDeadline = setTimeout(() => this.replaceWorker(), PATIENCE_MILLISECONDS);
  }

  retry(): void {
    this.restarts = 0;
    if (this.store.getState().failure?.kind === "crash") this.stop();
    this.send();
  }

  watch<Name extends QueryName>(slot: string, name: Name, input: QueryInput<Name> | undefined): void {
    const query = input && { name, input };
    if (JSON.stringify(query) === JSON.stringify(this.watches.get(slot))) return;
    this.post({ type: "watch", slot, query });
    if (query) return void this.watches.set(slot, query);
    this.watches.delete(slot);
    const answers = { ...this.store.getState().answers };
    delete answers[slot];
    this.store.setState({ answers });
  }

  /** Asks once, of the current run or else of the next that finishes. */
  ask<Name extends QueryName>(name: Name, input: QueryInput<Name>): Promise<QueryAnswer<Name> | undefined> {
    const slot = `question ${++this.questions}`;
    this.watch(slot, name, input);
    return new Promise((resolve) => {
      const unsubscribe = this.store.subscribe(({ answers }) => {
        if (!(slot in answers)) return;
        unsubscribe();
        this.watch(slot, name, undefined);
        resolve(answers[slot] as QueryAnswer<Name> | undefined);
      });
    });
  }

  private send(): void {
    if (!this.work) return;
    this.start();
    const { files, main, settings } = this.work;
    const wantsFirstLook = this.overlays && this.work.wantsFirstLook;
    const changed = files.map(({ name, bytes, encoding }) =>
      this.sent.get(name) === bytes ? { name, encoding } : { name, bytes, encoding },
    );
    this.sent = new Map(files.map(({ name, bytes }) => [name, bytes]));
    this.post({ type: "run", id: ++this.id, files: changed, main, settings, wantsFirstLook });
    this.underWay.set(this.id, files);
    this.store.setState({ busy: true, isBehind: true, findingsFresh: false });
    this.alertWatchdog();
  }

  /** An edit and the caret's move go in one piece, or a quick run would be traced from where the caret was before. */
  private post(message: ToWorker): void {
    if (!this.worker || this.outbox.push(message) > 1) return;
    const { worker, outbox } = this;
    queueMicrotask(() => worker.postMessage(outbox.splice(0)));
  }

  private receive(message: FromWorker): void {
    if (message.type === "pong") return this.checkAgain();
    if (message.type === "answers") return this.store.setState({ answers: this.merged(message.answers) });
    if (message.type === "first findings") return this.addFirstFindings(message.findings, message.within);
    const current = idOf(message) === this.id;
    if (message.type === "findings") {
      // A trial is a run like any other, and may loop.
      this.engineHasThread = message.isTrying ?? false;
      return this.store.setState(this.stateWith(message, this.store.getState().files, current));
    }
    this.engineHasThread = message.type === "running";
    this.calmWatchdog();
    if (!current) this.alertWatchdog();

    if (message.type === "loading") {
      this.store.setState({ isLoaded: true, progress: message.progress });
    } else if (message.type === "first look") {
      const { look, answers } = message;
      const { whole } = this.store.getState();
      if (!whole) return;
      const files = this.underWay.get(look.id);
      const result = this.overlays!.withFirstLook(whole, look);
      this.store.setState({ result, isBehind: !current, files, answers: this.merged(answers) });
    } else if (message.type === "result") {
      const { result, answers, findings } = message;
      const settled = { busy: !current, progress: undefined, fetching: undefined, failure: undefined };
      const files = this.underWay.get(result.id);
      for (const id of this.underWay.keys()) if (id <= result.id) this.underWay.delete(id);
      this.store.setState({
        ...settled,
        isBehind: !current,
        result,
        whole: result,
        files,
        answers: this.merged(answers),
        ...(findings && this.stateWith({ findings }, files, current)),
      });
      if (this.shownTo !== this.worker) setTimeout(() => this.onShown(), FRAME_MILLISECONDS);
      this.shownTo = this.worker;
    } else if (message.type === "failed") {
      if (current) this.fail(message.failure);
    } else {
      const fetching = message.type === "fetching" ? message.what : undefined;
      this.store.setState({ isLoaded: true, progress: undefined, fetching });
    }
  }

  private stateWith(told: Told, files: RunnerState["files"], isCurrent: boolean): Partial<RunnerState> {
    const before = this.store.getState().findings;
    return {
      findings: before.length + told.findings.length === 0 ? before : told.findings,
      findingsFiles: files,
      findingsFailure: told.failure,
      findingsFresh: isCurrent,
      isTryingFixes: told.isTrying,
    };
  }

  private onShown(): void {
    this.post({ type: "shown" });
    // Without it, long jobs simply show whole runs.
    import("./firstLook.ts").then((loaded) => (this.overlays = loaded)).catch(() => {});
  }

  private addFirstFindings(fresh: readonly Finding[], within: Excerpt["source"]): void {
    const { findings, findingsFiles, files } = this.store.getState();
    if (!files || !findingsFiles) return;
    const all = this.overlays!.withFirstFindings(
      { findings, files: findingsFiles },
      { findings: fresh, files },
      within,
    );
    this.store.setState({ findings: all, findingsFiles: files, isTryingFixes: false });
  }

  private merged(answers: Answers): Answers {
    const wanted = Object.entries(answers).filter(([slot]) => this.watches.has(slot));
    return { ...this.store.getState().answers, ...Object.fromEntries(wanted) };
  }

  private fail(failure: Failure): void {
    this.underWay.clear();
    const nothing = {
      result: undefined,
      whole: undefined,
      progress: undefined,
      fetching: undefined,
      findings: [],
      answers: {},
    };
    this.store.setState({ ...nothing, busy: false, isBehind: false, failure });
  }

  private crashed(message: string): void {
    this.stop();
    if (this.restarts++ < MAX_RESTARTS) this.send();
    else this.fail({ kind: "crash", message });
  }

  private checkAgain(): void {
    clearTimeout(this.pongDeadline);
    if (this.checksLeft === 0) return;
    this.pongDeadline = setTimeout(() => this.replaceIfStuck(this.checksLeft), PATIENCE_MILLISECONDS);
  }

  private alertWatchdog(): void {
    if (!this.engineHasThread) return;
    this.watchdog ??= setTimeout(() => this.replaceWorker(), PATIENCE_MILLISECONDS);
  }

  private replaceWorker(): void {
    this.stop();
    this.send();
  }

  private calmWatchdog(): void {
    clearTimeout(this.watchdog);
    this.watchdog = undefined;
  }
}

function idOf(message: Exclude<FromWorker, { type: "pong" | "answers" | "first findings" }>): number {
  if (message.type === "result") return message.result.id;
  return message.type === "first look" ? message.look.id : message.id;
}

/** TeX never sees a file's encoding, but the findings go by it. */
function sameWork(a: Work, b: Work): boolean {
  const same = (one: ProjectFile, other: ProjectFile) =>
    one.name === other.name && one.bytes === other.bytes && one.encoding === other.encoding;
  return (
    a.main === b.main &&
    a.settings === b.settings &&
    a.files.length === b.files.length &&
    a.files.every((file, index) => same(file, b.files[index]))
  );
}
