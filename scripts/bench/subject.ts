// One document, as our warm core runs it for the page, and as the real engine does.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as pdfTools from "../../core/dialects/pdftex/output/tools.ts";
import { findFaults } from "../../core/find-faults.ts";
import { diagnosedIn } from "../../core/findings/in-steps.ts";
import {
  drawingOf,
  type FoundFile,
  type Job,
  LiveJob,
  loadFormat,
  type Run,
  type RunningJob,
} from "../../core/internal-api.ts";
import { TexLive } from "../../core/node/texlive.ts";
import { toEnd } from "../../core/run/session.ts";

type Engine = "csplain" | "pdflatex";

const TIME_COMMAND = `const [runs, program, ...args] = process.argv.slice(1);
console.log(JSON.stringify(Array.from({ length: Number(runs) }, () => {
  const start = performance.now();
  require("node:child_process").execFileSync(program, args, { stdio: "ignore" });
  return performance.now() - start;
})))`;

const scratch = mkdtempSync(join(tmpdir(), "enctex-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export const scratchFolder = (): string => mkdtempSync(join(scratch, "job-"));

/** Timed by a small process: forking this large one would slow both sides. */
export function timesOf(command: readonly string[], runs: number, cwd: string, env = process.env): number[] {
  const { status, stdout } = spawnSync(process.execPath, ["-e", TIME_COMMAND, String(runs), ...command], { cwd, env });
  if (status !== 0) throw new Error(`${command.join(" ")} failed.`);
  return JSON.parse(stdout.toString());
}

/** The format loaded, and each file in memory once it has been asked for. */
export function warmCore(engine: Engine): Omit<Job, "files"> & { engine: Engine } {
  const texLive = new TexLive(process.env, engine);
  const found = new Map<string, FoundFile | undefined>();
  const findFile: Job["findFile"] = (name, kind) => {
    if (!found.has(name)) {
      const path = texLive.search.find(name, kind);
      found.set(name, path ? { path, bytes: readFileSync(path) } : undefined);
    }
    return found.get(name);
  };
  return { main: "job.tex", engine, format: loadFormat(texLive.format().bytes), findFile, pdfTools };
}

function finished(running: RunningJob): Run {
  const run = toEnd(running);
  if (run.exitCode !== 0) throw new Error(`The job failed: ${run.stop?.message ?? run.errors[0].message}`);
  return run;
}

export class Subject {
  private readonly folder = scratchFolder();
  /** Where its paragraphs start. */
  readonly paragraphs: readonly number[];

  constructor(
    private readonly core: ReturnType<typeof warmCore>,
    readonly bytes: Buffer,
  ) {
    const text = bytes.toString("latin1");
    const body = text.slice(0, text.search(/\n\\(bye|end\{document\})(?![^]*\n\\bye)/));
    this.paragraphs = [...body.matchAll(/\n\n(?=[A-Z])/g)].map(({ index }) => index + 2);
    writeFileSync(join(this.folder, "job.tex"), bytes);
  }

  /** One pass each. After three, the files that the job reads back are in place. */
  real(runs: number): number[] {
    return this.byCommand([this.core.engine], runs);
  }

  byCommand(command: readonly string[], runs: number): number[] {
    return timesOf([...command, "-interaction=nonstopmode", "job.tex"], runs, this.folder);
  }

  /** All passes and the findings, as the page runs them. */
  whole(live = new LiveJob(), bytes = this.bytes): Run {
    const run = finished(live.start(this.job(bytes), "auto"));
    findFaults(run);
    return run;
  }

  /** All that the worker does before the edit's page can be drawn with its findings. */
  async firstResult(live: LiveJob, bytes: Buffer): Promise<void> {
    const job = this.job(bytes);
    const run = finished(live.startFirstLook(job) ?? live.start(job, "auto"));
    await drawingOf(run, async () => pdfTools);
    diagnosedIn(run);
  }

  private job(bytes: Buffer): Job {
    return { ...this.core, files: new Map([["job.tex", bytes]]) };
  }
}

export const withWord = (bytes: Buffer, at: number, word: string): Buffer =>
  Buffer.concat([bytes.subarray(0, at), Buffer.from(`${word} `), bytes.subarray(at)]);
