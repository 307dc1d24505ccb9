// What the benchmark measures in Node: our warm core beside whole runs of the real csplain.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  type FileKind,
  findFaults,
  type FoundFile,
  type Job,
  loadFormat,
  type Run,
  Session,
} from "../../core/index.ts";
import { TexLive } from "../../core/node/texlive.ts";

const WARM_UP = 5;
const ROUNDS = 21;
const EDITS = 1000;

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Megabytes on the heap and in array buffers. */
function memory(): number {
  // Buffers are only released by the collection after the one that found them dead.
  for (let round = 0; round < 3; round++) globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

const texLive = new TexLive(process.env, "csplain");
const format = loadFormat(texLive.format().bytes);
const found = new Map<string, FoundFile | undefined>();

function findFile(name: string, kind: FileKind): FoundFile | undefined {
  if (!found.has(name)) {
    const path = texLive.search.find(name, kind);
    found.set(name, path ? { path, bytes: readFileSync(path) } : undefined);
  }
  return found.get(name);
}

function withFindings(run: Run): Run {
  if (run.exitCode !== 0) throw new Error(`The job failed: ${run.stop?.message ?? run.errors[0].message}`);
  findFaults(run);
  return run;
}

/** A text in latin1, and the real engine ready to run it with its contents file in place. */
class Subject {
  private readonly folder = mkdtempSync(join(tmpdir(), "enctex-bench-"));
  private readonly others: [string, Uint8Array][];

  constructor(readonly text: string) {
    writeFileSync(join(this.folder, "job.tex"), text, "latin1");
    this.real();
    this.real();
    this.others = text.includes("opmac") ? [["job.ref", readFileSync(join(this.folder, "job.ref"))]] : [];
    process.on("exit", () => rmSync(this.folder, { recursive: true }));
  }

  real = (): void => {
    const { status } = spawnSync("csplain", ["-interaction=nonstopmode", "job.tex"], {
      cwd: this.folder,
      stdio: "ignore",
    });
    if (status !== 0) throw new Error("The real csplain failed.");
  };

  job(text = this.text): Job {
    return {
      main: "job.tex",
      format,
      findFile,
      files: new Map([["job.tex", Buffer.from(text, "latin1")], ...this.others]),
    };
  }

  /** Medians. The two take turns, so that a busy moment hits both. */
  beside(ours: (round: number) => Run): { ours: number; real: number } {
    const rounds = Array.from({ length: WARM_UP + ROUNDS }, (_, round) => [
      timed(() => withFindings(ours(round))),
      timed(this.real),
    ]);
    const [oursMedian, real] = [0, 1].map((side) => median(rounds.slice(WARM_UP).map((times) => times[side])));
    return { ours: oursMedian, real };
  }
}

/** Adds a word to one of the paragraphs, spread evenly, in the last tenth of the text before `end`. */
function lateEdits(text: string, end: number): (round: number) => string {
  const starts = [...text.slice(0, end).matchAll(/\n\n(?=[A-Z])/g)]
    .map(({ index }) => index + 2)
    .filter((at) => at > 0.9 * end);
  return (round) => {
    const at = starts[(round * 7) % starts.length];
    return `${text.slice(0, at)}Edit${round} ${text.slice(at)}`;
  };
}

function memoryOf(job: Job): number {
  const before = memory();
  const session = new Session();
  const kept = [session, withFindings(session.run(job))];
  const after = memory();
  kept.length = 0;
  return after - before;
}

export function measureCore(shortText: string, manualText: string) {
  const short = new Subject(shortText);
  const manual = new Subject(manualText);
  const end = manualText.lastIndexOf("\n\\bye");
  const edited = lateEdits(manualText, end);
  const fullRun = manual.beside(() => new Session().run(manual.job()));
  const shortRun = short.beside(() => new Session().run(short.job()));

  const session = new Session();
  session.run(manual.job());
  const lateEdit = manual.beside((round) => session.run(manual.job(edited(round))));
  const heap = [memory()];
  for (let round = 0; round < EDITS; round++) withFindings(session.run(manual.job(edited(round))));
  heap.push(memory());

  const bodyStart = manualText.search(/^\\(chap|sec)\b/m);
  const tenfold = manual.job(`${manualText.slice(0, bodyStart)}${manualText.slice(bodyStart, end).repeat(10)}\\bye\n`);
  const tenfoldTime = median([1, 2, 3].map(() => timed(() => withFindings(new Session().run(tenfold)))));
  return {
    times: { shortRun, fullRun, lateEdit },
    heapMegabytes: heap[0],
    heapAfterEditsMegabytes: heap[1],
    tenfoldTime: tenfoldTime / fullRun.ours,
    tenfoldMemory: memoryOf(tenfold) / memoryOf(manual.job()),
  };
}
