import { TEXLIVE_RECIPES } from "../formats/recipes.ts";
import { starterFormat } from "../formats/starter.ts";
import { FormatError, loadFormat, type EngineName, type Format } from "../internal-api.ts";
import { UsageError, type Host } from "./host.ts";
import type { JobFolder } from "./job-folder.ts";
import { TexLive } from "./texlive.ts";

const SAME_PROGRAM: readonly EngineName[] = ["etex", "csplain"];

/** The command whose default format has this name, if that format suits the engine. */
function commandOwning(name: string, engine: EngineName): EngineName | undefined {
  const commands = SAME_PROGRAM.includes(engine) ? SAME_PROGRAM : [engine];
  return commands.find((command) => TEXLIVE_RECIPES[command].jobName === name);
}

function loadOwnFormat(fileName: string, bytes: Uint8Array): Format {
  try {
    return loadFormat(bytes);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new UsageError(`${fileName}: ${error.message} Dump it again with this program's -ini.`);
  }
}

/** A file that the user dumped, else the starter format or one of TeX Live's. */
export function findFormat(written: string, engine: EngineName, folder: JobFolder, host: Host): Format | undefined {
  const name = written.replace(/\.fmt$/, "");
  const own = folder.readFormat(`${name}.fmt`);
  if (own) return loadOwnFormat(`${name}.fmt`, own);
  if (name === "starter") return starterFormat(engine);
  const command = commandOwning(name, engine);
  if (!command) return undefined;
  const texLive = new TexLive(host.env, command);
  if (texLive.hasFormat) {
    return loadFormat(texLive.format(() => host.warn(`Building the format ${name} from ${texLive.iniFile}.`)).bytes);
  }
  const lack = texLive.configuration.hasTexLive ? `TeX Live has no ${texLive.iniFile}` : "TeX Live was not found";
  host.warn(`${lack}, so this job gets the starter format, which has no fonts.`);
  return starterFormat(engine);
}
