import { readdirSync } from "node:fs";
import { onTestFinished } from "vitest";
import { runCommand } from "../commands.ts";
import { recordingHost, scratch } from "../scratch.testing.ts";
import { ownTree } from "./search-paths.ts";
import { FileSearch } from "../file-search.ts";
import { configurationFor } from "../kpsewhich.ts";
import { readBytes } from "../disk.ts";
import type { FileKind } from "../../internal-api.ts";
import type { Environment } from "../host.ts";
import { PACKAGES, repositoryFiles, serveFiles, type TestPackage } from "./repository.testing.ts";

/** A user without TeX Live, in a folder with these files. */
export function bareMachine(files: Record<string, string>, variables: Environment) {
  const root = scratch(files);
  const env = { ENCTEX_PLAYGROUND_CACHE: `${root}/.cache`, HOME: root, ...variables };
  /** With `typed`, the user is at a terminal. */
  async function run(command: string, { typed = undefined as string[] | undefined, more = {} } = {}) {
    const { host, said } = recordingHost(root, { ...env, ...more }, typed);
    const status = await runCommand(command.split(" "), { ...host, interactive: typed !== undefined }, "");
    return { status, ...said };
  }
  function read(name: string, kind: FileKind = "tex"): string | undefined {
    const path = new FileSearch(configurationFor(env, "tex"), root).find(name, kind);
    return path && Buffer.from(readBytes(path)).toString("latin1");
  }
  const layers = () => readdirSync(`${root}/.cache/tree`).filter((name) => name.includes("-"));
  return { root, env, run, read, layers, hasTree: () => ownTree(env, "tex") !== undefined };
}

/** The same, with a repository of our usual packages and these. */
export async function machineWithRepository(packages: Record<string, TestPackage> = {}, files = {}) {
  const repository = await serveFiles(repositoryFiles({ ...PACKAGES, ...packages }));
  onTestFinished(repository.stop);
  const archives = () => repository.asked.flatMap((url) => /archive\/(.*)\.tar/.exec(url)?.[1] ?? []).sort();
  const job = { "job.tex": "\\message{[\\format]}\\input twin \\end" };
  return {
    repository,
    archives,
    ...bareMachine({ ...job, ...files }, { ENCTEX_PLAYGROUND_REPOSITORY: repository.url }),
  };
}
