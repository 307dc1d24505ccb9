import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { describe } from "vitest";
import { bundleOptions } from "../../scripts/bundle.mjs";
import { findOnPath, root } from "../../scripts/programs.mjs";
import type { runEngineCommand } from "../../core/node/engine-command.ts";
import { installedRelease } from "../../core/node/release.ts";
import { normalise } from "./normalise.ts";

/** In a command, a variable or a text, `<here>` stands for the absolute path of the job's folder. */
export interface LiveJob {
  /** Such as `tex -ini -enc -interaction=nonstopmode job.tex`, split at spaces, or its words. */
  readonly commands: readonly (string | readonly string[])[];
  /** A string is written as UTF-8. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  readonly stdin?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** How many milliseconds the real engine gets. */
  readonly timeout?: number;
}

/** `terminal-N`, `status-N` and each file written, normalised, as latin1: one character a byte. */
export type Outcome = Record<string, string>;

type Runner = (words: readonly string[], cwd: string, job: LiveJob) => { terminal: Buffer; status: number | null };

const environmentOf = (job: LiveJob) => ({
  ...process.env,
  ...{ MKTEXTFM: "0", MKTEXTEX: "0", MKTEXFMT: "0", LC_ALL: "C.UTF-8" },
  ...job.env,
});

/** The release of the real engines. */
export const installedYear = () => installedRelease(process.env, { trees: [] }).year;

/** `describe`, skipped with the reason in its title where a program, or a file of TeX Live, is absent. In CI that fails. */
export function describeLive(title: string, needs: readonly string[], body: () => void): void {
  const isThere = (need: string) =>
    need.includes(".") ? spawnSync("kpsewhich", [need]).status === 0 : findOnPath(need);
  const missing = needs.filter((need) => !isThere(need));
  if (missing.length === 0) return void describe(title, body);
  if (process.env.CI) throw new Error(`"${title}" cannot run: this machine has no ${missing.join(", ")}.`);
  console.warn(`Skipped "${title}": this machine has no ${missing.join(", ")}.`);
  describe.skip(`${title} (no ${missing.join(", ")})`, body);
}

export function inScratchFolder<Result>(work: (folder: string) => Result): Result {
  const folder = fs.mkdtempSync(join(tmpdir(), "enctex-live-"));
  try {
    return work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

let ourCommand: typeof runEngineCommand | undefined;

/** Bundled as the product is; through the test runner's module loader the engine is many times slower. */
function loadOurCommand(): typeof runEngineCommand {
  return inScratchFolder((folder) => {
    const outfile = join(folder, "command.cjs");
    const contents = `export * from "./core/node/engine-command.ts"; export * from "./core/find-faults.ts";
      export { UsageError } from "./core/node/host.ts";
      export * as tools from "./core/dialects/pdftex/output/tools.ts";`;
    buildSync({ ...bundleOptions(), stdin: { contents, resolveDir: root }, outfile, format: "cjs", platform: "node" });
    const built = createRequire(import.meta.url)(outfile);
    const diagnosisFor = (args) => (args.some((arg) => arg.startsWith("-findings")) ? built.findFaults : undefined);
    return (engine, args, host) => {
      try {
        return built.runEngineCommand(engine, args, host, built.tools, diagnosisFor(args));
      } catch (error) {
        if (error instanceof built.UsageError) return 1;
        throw error;
      }
    };
  });
}

const ours: Runner = ([engine, ...args], cwd, job) => {
  const printed: Buffer[] = [];
  const typed = job.stdin?.replace(/\n$/, "").split("\n") ?? [];
  const status = (ourCommand ??= loadOurCommand())(engine as never, args, {
    cwd,
    env: environmentOf(job),
    colour: false,
    print: (output) => printed.push(Buffer.from(output)),
    warn: () => {},
    readLine: () => (typed.length ? Buffer.from(typed.shift()!) : undefined),
  });
  return { terminal: Buffer.concat(printed), status };
};

const real: Runner = ([program, ...args], cwd, job) => {
  const options = {
    cwd,
    env: environmentOf(job),
    input: job.stdin ?? "",
    timeout: job.timeout ?? 60_000,
    maxBuffer: 1 << 28,
  };
  const { stdout, status, error } = spawnSync(program, args, options);
  if (error && (error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  return { terminal: stdout, status };
};

/** Names are latin1 too, since they need not be UTF-8. */
function* filesIn(folder: string, prefix = ""): Generator<[string, string]> {
  const pathOf = (name: string) => Buffer.concat([Buffer.from(`${folder}/`), Buffer.from(name, "latin1")]);
  for (const name of fs.readdirSync(pathOf(prefix), "latin1").map((entry) => prefix + entry)) {
    if (fs.statSync(pathOf(name)).isDirectory()) yield* filesIn(folder, `${name}/`);
    else yield [name, fs.readFileSync(pathOf(name), "latin1")];
  }
}

function outcomeOf(given: LiveJob, runner: Runner): Outcome {
  return inScratchFolder((folder) => {
    const placed = (text: string) => text.replaceAll("<here>", folder);
    const env = Object.fromEntries(Object.entries(given.env ?? {}).map(([name, value]) => [name, placed(value)]));
    const job = { ...given, env };
    for (const [name, content] of Object.entries(job.files ?? {})) {
      fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
      fs.writeFileSync(join(folder, name), typeof content === "string" ? placed(content) : content);
    }
    const inputs = new Map(filesIn(folder));
    const commands = job.commands.map((command) => (typeof command === "string" ? command.split(" ") : command));
    const outputs = commands.flatMap((words, index) => {
      const { terminal, status } = runner(words.map(placed), folder, job);
      return [
        [`terminal-${index + 1}`, terminal.toString("latin1")],
        [`status-${index + 1}`, String(status)],
      ];
    });
    outputs.push(...[...filesIn(folder)].filter(([name, text]) => inputs.get(name) !== text));
    return Object.fromEntries(
      outputs.map(([name, text]) => [name, normalise(name, text).replaceAll(folder, "<here>")]),
    );
  });
}

export const runReal = (job: LiveJob): Outcome => outcomeOf(job, real);
export const runOurs = (job: LiveJob): Outcome => outcomeOf(job, ours);

/** For `expect(ours).toEqual(real)`. */
export const runBoth = (job: LiveJob) => ({ ours: runOurs(job), real: runReal(job) });
