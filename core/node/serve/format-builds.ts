// Builds formats in a process of their own, so that the server goes on answering.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { setTimeout as delay } from "node:timers/promises";
import type { EngineName } from "../../internal-api.ts";
import type { Host } from "../host.ts";
import type { TexLive } from "../texlive.ts";

/** How long a request waits for a build before it is told how far that has come. */
const WAIT_MILLISECONDS = 400;

export type BuildState =
  | { readonly state: "built"; readonly bytes: Uint8Array }
  | { readonly state: "building" | "failed"; readonly text: string };

class Build {
  latest: BuildState = { state: "building", text: "Starting to build the format." };
  readonly ended: Promise<void>;
  running = true;

  constructor(cli: string, engine: EngineName, host: Host) {
    const child = spawn(process.execPath, [cli, "format", engine], {
      env: host.env,
      stdio: ["ignore", "pipe", "pipe"],
    });
    const chunks: Buffer[] = [];
    let text = "The build ended without a word.";
    child.stdout.on("data", (chunk: Buffer) => chunks.push(chunk));
    createInterface(child.stderr).on("line", (line) => {
      host.warn(line);
      text = line.trim().replace(/^enctex-playground: /, "");
      this.latest = { state: "building", text };
    });
    child.on("error", (error) => (text = error.message));
    this.ended = new Promise((resolve) => {
      child.on("close", (status) => {
        this.latest = status === 0 ? { state: "built", bytes: Buffer.concat(chunks) } : { state: "failed", text };
        this.running = false;
        resolve();
      });
    });
  }
}

export class FormatBuilds {
  private readonly builds = new Map<EngineName, Build>();

  /** `cli` is the path of our own command. */
  constructor(
    private readonly cli: string,
    private readonly host: Host,
  ) {}

  /** Starts a build unless the format is cached or one is under way. After a failure, the next call tries again. */
  async state(texLive: TexLive): Promise<BuildState> {
    const { engine } = texLive;
    if (!this.builds.has(engine)) {
      const cached = texLive.builtFormat();
      if (cached) return { state: "built", bytes: cached.bytes };
      this.builds.set(engine, new Build(this.cli, engine, this.host));
    }
    const build = this.builds.get(engine)!;
    await Promise.race([build.ended, delay(WAIT_MILLISECONDS)]);
    if (!build.running) this.builds.delete(engine);
    return build.latest;
  }
}
