// A document on the disk, and the job that the page would choose for it.

import { basename, dirname } from "node:path";
import { chooseSetup, ENGINE_NAMES, type EngineName, type NamedFile, Sources } from "../../internal-api.ts";
import { isReadableFile, readBytes, within } from "../disk.ts";
import { parseCommandLine } from "../flags.ts";
import { type Host, UsageError } from "../host.ts";
import { configurationFor } from "../kpsewhich.ts";
import { type PreparedJob, prepareJob } from "../prepare-job.ts";
import { adviceOnFormat } from "../tree/offers.ts";

export interface Document extends Omit<PreparedJob, "folder"> {
  /** Where TeX is run. */
  readonly folder: string;
  /** Why that engine, as a clause. */
  readonly because: string | undefined;
}

/** The main file and all that it reads by name. Its folder may be a home folder, so nothing is listed. */
function sourcesOf(folder: string, main: string): Sources {
  const files = new Map<string, NamedFile>();
  for (let wanted = [main]; wanted.length > 0;) {
    for (const name of wanted) files.set(name, { name, bytes: readBytes(within(folder, name)) });
    const sources = new Sources([...files.values()]);
    const names = new Set(wanted.flatMap((name) => sources.namesReadBy(name)).flatMap((name) => [`${name}.tex`, name]));
    wanted = [...names].filter((name) => !files.has(name) && isReadableFile(within(folder, name)));
  }
  return new Sources([...files.values()]);
}

function adviceOn(program: string, host: Host): string {
  const engine = ENGINE_NAMES.find((name) => name === program);
  return engine ? adviceOnFormat(engine, host) : "";
}

export function openDocument(given: string, engine: EngineName | undefined, host: Host): Document {
  const path = [given, `${given}.tex`].map((name) => within(host.cwd, name)).find(isReadableFile);
  if (!path) throw new UsageError(`There is no file ${given}.`);
  const [folder, main] = [dirname(path), basename(path)];
  const engines = configurationFor(host.env, "tex").hasTexLive ? ENGINE_NAMES : [];
  const chosen = engine && { engine, format: "texlive" as const, eightBit: false };
  const { setup, because, lacking, wantsFonts } = chooseSetup(sourcesOf(folder, main), main, { engines, chosen });
  if (lacking && !engine)
    throw new UsageError(
      `${given} needs ${lacking}, which is not at hand. Name another with --engine.${adviceOn(lacking, host)}`,
    );
  if (wantsFonts && engines.length === 0 && !engine) {
    host.warn(
      `Without TeX Live there are no fonts, so the typeset text is not checked.${adviceOn(setup.engine, host)}`,
    );
  }
  const flags = [
    "-interaction=nonstopmode",
    setup.format === "starter" && !engine && "-fmt=starter",
    setup.eightBit && "-8bit",
    setup.tcx && `-translate-file=${setup.tcx}`,
    setup.kanji && `-kanji=${setup.kanji}`,
  ].filter((flag) => typeof flag === "string");
  const commandLine = parseCommandLine([...flags, main.startsWith("-") ? `./${main}` : main], host.warn);
  const { job, otherEngine } = prepareJob(engine ?? setup.engine, commandLine, { ...host, cwd: folder }, false);
  return { folder, job, otherEngine, because: engine ? undefined : because };
}
