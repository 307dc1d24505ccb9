import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { systemPath } from "./disk.ts";
import type { Environment, Host } from "./host.ts";

/** A folder with these files, which lasts until the test ends. */
export function scratch(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "enctex-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(systemPath(dirname(join(folder, name))), { recursive: true });
    writeFileSync(systemPath(join(folder, name)), content);
  }
  return folder;
}

/** Has no TeX Live unless `env` gives it a PATH. `stdout` is latin1: one character a byte. */
export function recordingHost(cwd: string, env: Environment = {}, typed: string[] = []) {
  const said = { stdout: "", stderr: "" };
  const host: Host = {
    cwd,
    env: { ENCTEX_PLAYGROUND_CACHE: join(cwd, ".cache"), ...env },
    colour: Boolean(env.FORCE_COLOR),
    print: (output) => void (said.stdout += Buffer.from(output).toString("latin1")),
    warn: (line) => void (said.stderr += `${line}\n`),
    readLine: () => (typed.length ? Buffer.from(typed.shift()!) : undefined),
  };
  return { host, said };
}
