// Learns what a document needs from TeX Live, by running it.
import { basename, dirname } from "node:path";
import { guessEngine } from "../../run/engine-guess.ts";
import { DEFAULT_LIMITS, inert, loadFormat, loadPdfTools } from "../../internal-api.ts";
import type { EngineName, FileKind, Job } from "../../internal-api.ts";
import { isReadableFile, readBytes, within } from "../disk.ts";
import { firstLineOf } from "../first-line.ts";
import { progressLines } from "../format-choice.ts";
import { UsageError, type Host } from "../host.ts";
import { JobFolder } from "../job-folder.ts";
import { liesInTrees } from "../serve/served-trees.ts";
import { TexLive } from "../texlive.ts";
import { runUntilSettled } from "../settle.ts";
import { adviceOnFormat } from "../tree/offers.ts";

/** What a pack holds beyond the usual. */
export interface Extras {
  readonly files: readonly (readonly [path: string, kind: FileKind])[];
}

/** The document's own files are not among them, and nothing is written beside it. */
export async function needsOfDocument(given: string, chosen: EngineName | undefined, host: Host): Promise<Extras> {
  const path = within(host.cwd, given);
  if (!isReadableFile(path)) throw new UsageError(`There is no file ${given}.`);
  const engine = chosen ?? guessEngine(readBytes(path));
  const texLive = new TexLive(host.env, engine);
  if (!texLive.hasFormat)
    throw new UsageError(
      `${given} needs ${engine}, for which no TeX Live here has a format.${adviceOnFormat(engine, host)}`,
    );
  const format = loadFormat(texLive.format(progressLines(texLive, host.warn)).bytes);

  const { paths, trees } = texLive.configuration;
  const withOwnFolder = Object.fromEntries(Object.entries(paths).map(([kind, path]) => [kind, [".", ...path]]));
  const configuration = { ...texLive.configuration, paths: { ...paths, ...withOwnFolder } };
  const folder = new JobFolder({ ...host, cwd: dirname(path) }, configuration, DEFAULT_LIMITS.fileSize);
  const files = new Map<string, Extras["files"][number]>();
  const findFile: Job["findFile"] = (name, kind) => {
    const found = folder.findFile(name, kind);
    const isInstalled = found && !found.path.startsWith(".") && liesInTrees(found.path, trees);
    if (isInstalled) files.set(`${kind} ${found.path}`, [found.path, kind]);
    return found;
  };
  const pdfTools = await loadPdfTools();
  const run = runUntilSettled({ main: firstLineOf([basename(path)]), engine, format, findFile, pdfTools });
  const problem =
    run.stop?.message ??
    run.missingFiles.map(({ name }) => `${name} was not found.`).at(0) ??
    run.errors.at(0)?.message;
  host.warn(`TeX Live pack: ${given} reads ${files.size} files under ${engine}`);
  if (problem) host.warn(`TeX Live pack: it may need more, since it did not run cleanly. ${inert(problem)}`);
  return { files: [...files.values()] };
}
