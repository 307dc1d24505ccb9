import { TEXLIVE_RECIPES } from "../formats/recipes.ts";
import { decodeFileName, DEFAULT_LIMITS, runJob, type EngineName, type Format, type Job } from "../internal-api.ts";
import { directiveOf, firstLineOf, formatNamedBy } from "./first-line.ts";
import { jobOptions, parseCommandLine, type CommandLine } from "./flags.ts";
import { findFormat } from "./format-choice.ts";
import { ENGINE_HELP, versionLine } from "./help.ts";
import { UsageError, type Host } from "./host.ts";
import { jobDate } from "./job-date.ts";
import { JobFolder } from "./job-folder.ts";
import type { Configuration } from "./configuration.ts";
import { configurationFor } from "./kpsewhich.ts";
import { reportOn } from "./report/report.ts";
import type { findFaults, OtherEngine } from "../find-faults.ts";
import { installedRelease } from "./release.ts";
import { TexLive } from "./texlive.ts";

function promptForFirstLine(host: Host): string {
  host.print(versionLine());
  for (;;) {
    host.print("**");
    const line = host.readLine();
    if (!line) throw new UsageError("No file to run. Name one after the flags, or see --help.");
    const text = decodeFileName(line).trimEnd();
    if (text) return text;
  }
}

/** `&name` comes first, then `-fmt`, then a `%&` line that names a format we have, then the command's own. */
function chooseFormat(
  { flags }: CommandLine,
  named: { line?: string; directive?: string; program: string },
  find: (name: string) => Format | undefined,
): { format?: Format; program: string } {
  const { program } = named;
  if (flags.has("ini") && named.line === undefined) return { program };
  const demanded = named.line ?? flags.get("fmt");
  const directed = demanded === undefined && named.directive ? find(named.directive) : undefined;
  // Unlike `&name`, a `%&` line brings its format's search paths with it.
  if (directed) return { format: directed, program: named.directive! };
  const name = demanded ?? program;
  const format = find(name);
  if (format) return { format, program };
  throw new UsageError(`There is no format ${name} for this engine. Dump one with -ini, or use -fmt=starter.`);
}

function resolveTcx(name: string | undefined, folder: JobFolder, host: Host): string | undefined {
  if (name === undefined) return undefined;
  const fileName = /\.[^./]*$/.test(name) ? name : `${name}.tcx`;
  if (folder.findFile(fileName, "tcx")) return fileName;
  host.warn(`Ignoring the translation file ${JSON.stringify(fileName)}, which was not found.`);
  return undefined;
}

function configurationWith(flags: CommandLine["flags"], program: string, host: Host): Configuration {
  const configuration = configurationFor(host.env, program);
  const makesMetrics = flags.has("mktex") || (configuration.makesMetrics && !flags.has("no-mktex"));
  return { ...configuration, makesMetrics };
}

export function prepareJob(engine: EngineName, commandLine: CommandLine, host: Host): { job: Job; folder: JobFolder } {
  const { flags, words } = commandLine;
  const options = jobOptions(flags, host.warn);
  const program = flags.get("progname") ?? flags.get("fmt") ?? TEXLIVE_RECIPES[engine].jobName;
  const configuration = configurationWith(flags, program, host);
  const fileSize = options.limits?.fileSize ?? DEFAULT_LIMITS.fileSize;
  const folderWith = (paths: Configuration) => new JobFolder(host, paths, fileSize, options.outputDirectory);
  let folder = folderWith(configuration);

  const main = words.length ? firstLineOf(words) : promptForFirstLine(host);
  const parses = flags.has("parse-first-line") || (configuration.parseFirstLine && !flags.has("no-parse-first-line"));
  const directive = parses ? directiveOf(words[0], (name) => folder.findFile(name, "tex")) : {};
  const named = { line: formatNamedBy(main), directive: directive.format, program };
  const tcx = flags.get("translate-file") ?? directive.tcx ?? flags.get("default-translate-file");
  const chosen = chooseFormat(commandLine, named, (name) => findFormat(name, engine, folder, host));
  const final = chosen.program === program ? configuration : configurationWith(flags, chosen.program, host);
  if (final !== configuration) folder = folderWith(final);
  const job: Job = {
    ...options,
    engine,
    main,
    format: chosen.format,
    release: installedRelease(host.env, final),
    guessInputEnc: flags.has("guess-input-enc") || (final.guessesEncoding && !flags.has("no-guess-input-enc")),
    tcx: resolveTcx(tcx, folder, host),
    date: jobDate(engine, host.env),
    findFile: folder.findFile,
    canWrite: folder.canWrite,
  };
  return { job, folder };
}

/** For trying a fix that changes the engine. A format that the user dumped has no counterpart. */
export function otherEngines({ engine: own = "tex", format, outputDirectory }: Job, host: Host): OtherEngine {
  return (engine) => {
    const isStandard = format?.name === TEXLIVE_RECIPES[own].jobName;
    const { jobName } = TEXLIVE_RECIPES[engine];
    const folder = new JobFolder(host, configurationFor(host.env, jobName), DEFAULT_LIMITS.fileSize, outputDirectory);
    if (!format) return { findFile: folder.findFile };
    if (isStandard ? !new TexLive(host.env, engine).hasFormat : format.name !== "starter") return undefined;
    return { format: findFormat(isStandard ? jobName : "starter", engine, folder, host), findFile: folder.findFile };
  };
}

/** Runs a job as the TeX Live command of that name would, and returns the exit status. `diagnose` is for `-explain`. */
export function runEngineCommand(
  engine: EngineName,
  args: readonly string[],
  host: Host,
  pdfTools?: Job["pdfTools"],
  diagnose?: typeof findFaults,
): number {
  const commandLine = parseCommandLine(args, host.warn);
  if (commandLine.flags.has("help") || commandLine.flags.has("version")) {
    host.print(commandLine.flags.has("help") ? ENGINE_HELP : versionLine());
    return 0;
  }
  const { job, folder } = prepareJob(engine, commandLine, host);

  let shown: number | undefined;
  const show = (terminal: Uint8Array): void => {
    // The prompt for a first line has had a banner of its own.
    shown ??= commandLine.words.length ? 0 : terminal.indexOf(0x0a) + 1;
    host.print(terminal.subarray(shown));
    shown = terminal.length;
  };
  const run = runJob({
    ...job,
    pdfTools,
    readTerminal(terminal) {
      show(terminal);
      return host.readLine();
    },
  });
  for (const output of run.outputs) if (output.kind === "terminal") show(output.bytes);

  const saved = folder.save(run.outputs);
  const findings = diagnose?.(run, otherEngines(job, host)) ?? [];
  const reported = reportOn(run, findings, commandLine.flags, folder, host);
  return saved && reported && !run.stop ? run.exitCode : 1;
}
