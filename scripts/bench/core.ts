// What the benchmark measures in Node: our warm core beside whole runs of the real csplain.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type FileKind, type FoundFile, type Job, loadFormat, type Run, Session } from "../../core/internal-api.ts";
import { TexLive } from "../../core/node/texlive.ts";
import { findFaults } from "../../core/find-faults.ts";

const TURNS = 3;
const RUNS_A_TURN = 9;
const EDITS = 1000;

const TIME_REAL = `console.log(JSON.stringify(Array.from({ length: Number(process.argv[1]) }, () => {
  const start = performance.now();
  require("node:child_process").execFileSync("csplain", ["-interaction=nonstopmode", "job.tex"], { stdio: "ignore" });
  return performance.now() - start;
})))`;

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
    this.real(2);
    this.others = text.includes("opmac") ? [["job.ref", readFileSync(join(this.folder, "job.ref"))]] : [];
    process.on("exit", () => rmSync(this.folder, { recursive: true }));
  }

  /** Timed by a small process: forking this large one would slow both sides. */
  real(runs: number): number[] {
    const { status, stdout } = spawnSync(process.execPath, ["-e", TIME_REAL, String(runs)], { cwd: this.folder });
    if (status !== 0) throw new Error("The real csplain failed.");
    return JSON.parse(stdout.toString());
  }

  job(text = this.text): Job {
    return {
      main: "job.tex",
      format,
      findFile,
      files: new Map([["job.tex", Buffer.from(text, "latin1")], ...this.others]),
    };
  }

  /** Medians. The two take turns, so that a busy moment hits both. */
  beside(work: (round: number) => Run): { ours: number; real: number } {
    const ours: number[] = [];
    const real: number[] = [];
    for (let turn = 0; turn <= TURNS; turn++) {
      for (let run = 0; run < RUNS_A_TURN; run++) ours.push(timed(() => withFindings(work(ours.length))));
      real.push(...this.real(RUNS_A_TURN));
    }
    // The first turn warms both up.
    return { ours: median(ours.slice(RUNS_A_TURN)), real: median(real.slice(RUNS_A_TURN)) };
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

  const bodyStart = manualText.search(/^\\subtitle /m);
  if (bodyStart < 0) throw new Error("The manual has no first chapter.");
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
