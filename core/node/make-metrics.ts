// Font metrics that TeX Live generates on demand. This is the only program that a job can cause to run.
import { execFile, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { isAbsolute, join } from "node:path";
import type { FoundFile } from "../internal-api.ts";
import { isReadableFile, readBytes } from "./disk.ts";
import type { Environment } from "./host.ts";
import { findProgram } from "./kpsewhich.ts";

/** mktextfm is a shell script, so nothing that a shell could take for a flag, a path or a pattern reaches it. */
const PLAIN_FONT_FILE = /^([A-Za-z0-9][A-Za-z0-9_-]{0,63})\.tfm$/;
const TIME_LIMIT_MILLISECONDS = 60_000;

/** One call of mktextfm, in a folder of its own, where it leaves its logs. */
class Attempt {
  private readonly folder = mkdtempSync(join(tmpdir(), "enctex-mktextfm-"));

  constructor(
    readonly program: string,
    readonly font: string,
    private readonly env: Environment,
  ) {}

  get options() {
    return { cwd: this.folder, env: this.env, encoding: "utf8", timeout: TIME_LIMIT_MILLISECONDS } as const;
  }

  /** It prints where it has put the file, which is in its own folder if no tree could be written to. */
  finish(printed: string): FoundFile | undefined {
    const path = printed.trimEnd().split("\n").at(-1)!;
    const full = isAbsolute(path) ? path : join(this.folder, path);
    const made = path.endsWith(`${this.font}.tfm`) && isReadableFile(full);
    const found = made ? { path: full, bytes: readBytes(full) } : undefined;
    rmSync(this.folder, { recursive: true, force: true });
    return found;
  }
}

function attemptFor(fileName: string, env: Environment): Attempt | undefined {
  const font = PLAIN_FONT_FILE.exec(fileName)?.[1];
  const program = font && findProgram(env, "mktextfm");
  return font && program ? new Attempt(program, font, env) : undefined;
}

export function makeMetrics(fileName: string, env: Environment, onStart?: () => void): FoundFile | undefined {
  const attempt = attemptFor(fileName, env);
  if (!attempt) return undefined;
  onStart?.();
  return attempt.finish(spawnSync(attempt.program, [attempt.font], attempt.options).stdout ?? "");
}

/** For the server, which has other requests to answer meanwhile. */
export async function makeMetricsLater(fileName: string, env: Environment): Promise<FoundFile | undefined> {
  const attempt = attemptFor(fileName, env);
  if (!attempt) return undefined;
  const printed = await new Promise<string>((resolve) => {
    execFile(attempt.program, [attempt.font], attempt.options, (_, stdout) => resolve(stdout)).stdin?.end();
  });
  return attempt.finish(printed);
}
