import { starterFormat } from "../formats/starter.ts";
import { FormatError, inert, loadFormat, type EngineName, type Format } from "../internal-api.ts";
import { UsageError, type Host } from "./host.ts";
import type { JobFolder } from "./job-folder.ts";
import { TexLive, type BuildProgress } from "./texlive.ts";

const PROGRESS_MILLISECONDS = 2000;

function loadOwnFormat(fileName: string, bytes: Uint8Array): Format {
  try {
    return loadFormat(bytes);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new UsageError(`${fileName}: ${error.message} Dump it again with this program's -ini.`);
  }
}

/** A line when a build begins, and one now and then while it lasts. */
export function progressLines({ formatName, iniFile }: TexLive, warn: Host["warn"], now = Date.now): BuildProgress {
  let files = 0;
  let said = 0;
  return (file) => {
    if (files++ === 0) warn(`Building the format ${formatName} from ${iniFile}.`);
    else if (now() - said >= PROGRESS_MILLISECONDS) warn(`  reading ${inert(file)} (file ${files})`);
    else return;
    said = now();
  };
}

/** A file that the user dumped, else the starter format or one of TeX Live's. */
export function findFormat(written: string, engine: EngineName, folder: JobFolder, host: Host): Format | undefined {
  const name = written.replace(/\.fmt$/, "");
  const own = folder.readFormat(`${name}.fmt`);
  if (own) return loadOwnFormat(`${name}.fmt`, own);
  if (name === "starter") return starterFormat(engine);
  const texLive = new TexLive(host.env, engine, name);
  if (texLive.iniFile === undefined) return undefined;
  if (texLive.hasFormat) return loadFormat(texLive.format(progressLines(texLive, host.warn)).bytes);
  const lack = texLive.configuration.hasTexLive ? `TeX Live has no ${texLive.iniFile}` : "TeX Live was not found";
  if (name.includes("latex")) throw new UsageError(`${lack}, so there is no ${name}. Install TeX Live with LaTeX.`);
  host.warn(`${lack}, so this job gets the starter format, which has no fonts.`);
  return starterFormat(engine);
}
