// Makes a job of a command line, the environment and the installation.
import { extensionsOf, isForPTeX } from "../dialects/programs.ts";
import type { OtherEngine } from "../find-faults.ts";
import { TEXLIVE_RECIPES } from "../formats/recipes.ts";
import { decodeFileName, DEFAULT_LIMITS, type EngineName, type Job, widthFault } from "../internal-api.ts";
import { directiveOf, firstLineOf, formatNamedBy, withPortableName } from "./first-line.ts";
import { type CommandLine, jobOptions, switchOf } from "./flags.ts";
import { findFormat } from "./format-choice.ts";
import { chooseFormat, type FormatRequest } from "./format-request.ts";
import { versionLine } from "./help.ts";
import { type Host, UsageError } from "./host.ts";
import { jobDate } from "./job-date.ts";
import { JobFolder } from "./job-folder.ts";
import { kanjiNamed } from "./kanji-names.ts";
import { configurationFor } from "./kpsewhich.ts";
import { installedRelease } from "./release.ts";
import { refusalOf, settingOptions } from "./settings.ts";
import { TexLive } from "./texlive.ts";
import { withCnfLines, withSlashes } from "./variables.ts";

const FIRST_WITH_OUTPUT_VARIABLE = 2024;

export interface PreparedJob {
  readonly job: Job;
  readonly folder: JobFolder;
  /** For trying a fix that changes the engine. */
  readonly otherEngine: OtherEngine;
}

function promptForFirstLine(host: Host): string {
  host.print(versionLine());
  for (;;) {
    host.print("**");
    const line = host.readLine();
    if (!line) {
      host.print("\n! End of file on the terminal... why?\n");
      throw new UsageError("No file to run. Name one after the flags, or see --help.");
    }
    const text = decodeFileName(line).trimEnd();
    if (text) return text;
    host.print("Please type the name of your input file.\n");
  }
}

function resolveTcx(name: string | undefined, folder: JobFolder, host: Host): string | undefined {
  if (name === undefined) return undefined;
  const fileName = withSlashes(/\.[^./\\]*$/.test(name) ? name : `${name}.tcx`);
  if (folder.findFile(fileName, "tcx")) return fileName;
  host.warn(`Ignoring the translation file ${JSON.stringify(fileName)}, which was not found.`);
  return undefined;
}

/** The Japanese engines read it from the environment alone, and upTeX does so before it comes to `-cnf-line`. */
function kanjiOfEnvironment(engine: EngineName, before: Host, after: Host): Job["kanji"] {
  const given = (isForPTeX(engine) ? after : before).env.PTEX_KANJI_ENC;
  if (!given || extensionsOf(engine).enc) return undefined;
  const kanji = kanjiNamed(given, engine);
  if (!kanji) before.warn(`Ignoring PTEX_KANJI_ENC=${given}; the choices are utf8, euc, sjis, jis.`);
  return kanji;
}

function widthsAndSettings(folder: JobFolder, host: Host): Partial<Job> {
  const options = settingOptions(folder.settings, host.warn);
  const fault = widthFault(options);
  if (!fault) return options;
  host.print(refusalOf(fault));
  throw new UsageError(fault.message);
}

function loadingOf(
  { ini, etex }: Partial<Job>,
  main: string,
  engine: EngineName,
  year: number,
): FormatRequest["loads"] {
  if (!ini) return "always";
  return extensionsOf(engine, year).etex && (etex || main.startsWith("*")) ? "never" : "if-named";
}

/** A format that the user dumped has no counterpart. */
function otherEngines({ engine: own, format }: Job, host: Host, folderFor: (name: string) => JobFolder): OtherEngine {
  return (engine) => {
    const isStandard = format?.name === TEXLIVE_RECIPES[own ?? "tex"].jobName;
    const { jobName } = TEXLIVE_RECIPES[engine];
    const folder = folderFor(jobName);
    const files = { findFile: folder.findFile, disk: folder.disk };
    if (!format) return files;
    if (isStandard ? !new TexLive(host.env, engine).hasFormat : format.name !== "starter") return undefined;
    return { format: findFormat(isStandard ? jobName : "starter", engine, folder, host), ...files };
  };
}

/** A job that is not `saved` can write anywhere that it is allowed to, even in a folder that is read-only. */
export function prepareJob(engine: EngineName, commandLine: CommandLine, given: Host, saved = true): PreparedJob {
  const { flags, cnfLines } = commandLine;
  const words = withPortableName(commandLine.words);
  const options = jobOptions(flags, given.warn);
  const program = flags.get("progname") ?? flags.get("fmt") ?? TEXLIVE_RECIPES[engine].jobName;
  const env = cnfLines.length ? withCnfLines(given.env, cnfLines, program, given.warn) : given.env;
  const release = installedRelease(env, configurationFor(env, program, given.cwd));
  const fromVariable = given.env.TEXMF_OUTPUT_DIRECTORY ? withSlashes(given.env.TEXMF_OUTPUT_DIRECTORY) : undefined;
  const outputDirectory = options.outputDirectory ?? fromVariable;
  const hasNewerRules = release.year >= FIRST_WITH_OUTPUT_VARIABLE || fromVariable !== undefined;
  // Those programs set the variable from the flag, for names and paths that mention it.
  const isExported = hasNewerRules && outputDirectory !== undefined;
  const host = { ...given, env: isExported ? { ...env, TEXMF_OUTPUT_DIRECTORY: outputDirectory } : env };
  const folderFor = (name: string): JobFolder => {
    const configuration = configurationFor(host.env, name, host.cwd);
    const makesMetrics = switchOf(flags, "mktex") ?? configuration.makesMetrics;
    const fileSize = options.limits?.fileSize ?? DEFAULT_LIMITS.fileSize;
    return new JobFolder(host, { ...configuration, makesMetrics }, fileSize, { outputDirectory, hasNewerRules, saved });
  };
  const first = folderFor(program);

  const main = words.length ? firstLineOf(words) : promptForFirstLine(host);
  const parses = switchOf(flags, "parse-first-line") ?? first.configuration.parseFirstLine;
  const directive = parses ? directiveOf(words[0], (name) => first.findMain(name)) : {};
  const line = formatNamedBy(main);
  const flag = flags.get("fmt") ?? (commandLine.hasFlags || !words.length ? undefined : line);
  const loads = loadingOf(options, main, engine, release.year);
  const request = { line, flag, directive: directive.format, program, loads };
  const chosen = chooseFormat(request, (name) => findFormat(name, engine, first, host));
  const folder = chosen.program === program ? first : folderFor(chosen.program);
  folder.recorder = first.recorder;
  const job: Job = {
    ...widthsAndSettings(folder, host),
    kanji: kanjiOfEnvironment(engine, given, host),
    ...options,
    outputDirectory,
    engine,
    main,
    format: chosen.format,
    formatNotice: chosen.notice,
    release,
    guessInputEnc: switchOf(flags, "guess-input-enc") ?? folder.configuration.guessesEncoding,
    tcx: resolveTcx(flags.get("translate-file") ?? directive.tcx ?? flags.get("default-translate-file"), folder, host),
    date: jobDate(engine, host.env),
    findFile: folder.findFile,
    disk: folder.disk,
  };
  return { job, folder, otherEngine: otherEngines(job, host, folderFor) };
}
