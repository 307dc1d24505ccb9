import { programOf } from "../dialects/programs.ts";
import {
  decodeFileName,
  ENGINE_NAMES,
  FormatError,
  isLatex,
  loadFormat,
  starterFormat,
  type EngineName,
  type Format,
} from "../internal-api.ts";
import { withoutDotSlash } from "../tex/data/file-name.ts";
import { FORMAT_MAGIC } from "../tex/dump/format-file.ts";
import { readBytes } from "./disk.ts";
import { UsageError, type Host } from "./host.ts";
import type { JobFolder } from "./job-folder.ts";
import { installedRelease } from "./release.ts";
import { binaryOf, TexLive, type BuildProgress } from "./texlive.ts";
import { adviceOnFormat } from "./tree/offers.ts";

const PROGRESS_MILLISECONDS = 2000;

/** The installation's trees hold the real engines' formats, which are of no use to us and are passed over. */
function ownFormat(name: string, engine: EngineName, folder: JobFolder): Format | undefined {
  const binary = binaryOf(programOf(engine));
  for (const path of folder.formatFiles(`${name}.fmt`, binary)) {
    const isInstalled = folder.configuration.trees.some((tree) => path.startsWith(`${tree}/`));
    if (isInstalled && !decodeFileName(readBytes(path, FORMAT_MAGIC.length)).startsWith(FORMAT_MAGIC)) continue;
    folder.recorder.input(withoutDotSlash(path));
    try {
      return loadFormat(folder.read(path).bytes);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      throw new UsageError(`${withoutDotSlash(path)}: ${error.message} Dump it again with this program's -ini.`);
    }
  }
  return undefined;
}

/** A line when a build begins, and one now and then while it lasts. */
export function progressLines({ formatName, iniFile }: TexLive, warn: Host["warn"], now = Date.now): BuildProgress {
  let began: number | undefined;
  let said = 0;
  return (filesRead) => {
    if (began === undefined) warn(`Building the format ${formatName} from ${iniFile}.`);
    else if (now() - said < PROGRESS_MILLISECONDS) return;
    else warn(`  ${formatName}: ${filesRead} files read after ${Math.round((now() - began) / 1000)} s`);
    said = now();
    began ??= said;
  };
}

/** A file that the user dumped, else the starter format or one of TeX Live's. */
export function findFormat(written: string, engine: EngineName, folder: JobFolder, host: Host): Format | undefined {
  const name = written.replace(/\.fmt$/, "");
  const own = ownFormat(name, engine, folder);
  if (own) return own;
  if (name === "starter") return starterFormat(engine, installedRelease(host.env, folder.configuration));
  const texLive = new TexLive(host.env, engine, name);
  if (texLive.iniFile === undefined) return undefined;
  if (texLive.hasFormat) return loadFormat(texLive.format(progressLines(texLive, host.warn)).bytes);
  const lack = texLive.configuration.hasTexLive ? `TeX Live has no ${texLive.iniFile}` : "TeX Live was not found";
  const advice = adviceOnFormat(engine, host);
  if (isLatex(name))
    throw new UsageError(`${lack}, so there is no ${name}.${advice || " Install TeX Live with LaTeX."}`);
  host.warn(`${lack}, so this job gets the starter format, which has no fonts.${advice}`);
  return starterFormat(engine, texLive.release);
}

/** The command `format ENGINE`, which writes that engine's TeX Live format to standard output. */
export function printFormat(args: readonly string[], host: Host): void {
  const engine = ENGINE_NAMES.find((name) => args.length === 1 && name === args[0]);
  if (!engine) throw new UsageError("format needs the name of an engine, as in `format pdflatex > pdflatex.fmt`.");
  const texLive = new TexLive(host.env, engine);
  if (!texLive.hasFormat)
    throw new UsageError(`No TeX Live with ${texLive.iniFile} was found.${adviceOnFormat(engine, host)}`);
  host.print(texLive.format(progressLines(texLive, host.warn)).bytes);
}
