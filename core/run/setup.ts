import { encodeFileName } from "../conversion/file-name.ts";
import { createDialect } from "../dialects/dialects.ts";
import { extensionsOf, isForPTeX, programOf } from "../dialects/programs.ts";
import { PdfInt } from "../dialects/pdftex/view.ts";
import { Engine } from "../tex/data/engine.ts";
import { directName, withoutDotSlash } from "../tex/data/file-name.ts";
import type { FoundFile, Host, Limits } from "../tex/data/host.ts";
import { DEFAULT_LIMITS } from "../tex/data/limits.ts";
import { widthFault, widthsOf } from "../tex/data/line-widths.ts";
import { RELEASE_YEARS } from "../tex/data/release.ts";
import { INTERACTION_NAMES } from "../tex/data/state/state.ts";
import { applyTranslation, initialize } from "../tex/initialize.ts";
import { FinishedRun } from "./finished-run.ts";
import { isHiddenName } from "./hidden-name.ts";
import { ENGINE_NAMES, type Job } from "./job.ts";
import { LoadedFormat } from "./loaded-format.ts";
import { refuseOtherEngines } from "./other-engines.ts";
import type { Output, Run } from "./run.ts";

/** A job that cannot start, because of its options. */
export class JobError extends Error {
  override readonly name = "JobError";
}

const DEFAULT_DATE = { year: 2000, month: 1, day: 1, time: 0 };

/** As on a disk, a file lasts through the passes that do not write it again. */
function writtenBy(run: Run | undefined, name: string): Output | undefined {
  const written = run?.outputs.find((output) => output.kind === "written" && output.name === name);
  return written ?? (run instanceof FinishedRun ? writtenBy(run.job.previous, name) : undefined);
}

/** As on a disk, `..` leads only out of a folder that is there. */
function goesThroughFolders(name: string, files: Job["files"]): boolean {
  return [...name.matchAll(/\/\.\.\//g)].every(({ index }) => {
    const folder = `${directName(name.slice(0, index))}/`;
    return [...(files?.keys() ?? [])].some((file) => file.startsWith(folder));
  });
}

/** The job's folder first, and there what an earlier run wrote; names that differ in case are the last resort there. */
function fileFinder({ files, previous, findFile, disk }: Job): Host["findFile"] {
  return (name, kind, at) => {
    const given = withoutDotSlash(name);
    const plain = goesThroughFolders(given, files) ? directName(given) : given;
    const written = writtenBy(previous, plain);
    if (written) return { path: `./${given}`, bytes: written.bytes, inherited: true };
    const lower = plain.toLowerCase();
    const key = files?.has(plain) ? plain : [...(files?.keys() ?? [])].find((each) => each.toLowerCase() === lower);
    const bytes = key === undefined ? undefined : files?.get(key);
    if (bytes) return { path: `./${plain === given ? key : given}`, bytes };
    if (at === undefined) return findFile?.(name, kind);
    return at === "nowhere" ? undefined : disk?.read(at);
  };
}

/** TeX Live's default `openout_any`, for any system: nothing hidden, and nothing outside the job's folder. */
function isSafeName(name: string): boolean {
  const parts = name.split("/");
  const isOutside = parts[0] === "" || parts.includes("..") || /^[a-z]:|\\/i.test(name);
  return !isOutside && !name.includes("\0") && !isHiddenName(name);
}

function accessOf({ disk, canWrite, outputDirectory }: Job): Pick<Host, "allows" | "create" | "locate"> {
  if (disk) return { allows: disk.allows, create: disk.create, locate: disk.locate };
  return {
    allows: (name, use) => use === "read" || (isSafeName(name) && (canWrite?.(name) ?? true)),
    create: (name) => (outputDirectory === undefined || name.startsWith("/") ? name : `${outputDirectory}/${name}`),
    locate: undefined,
  };
}

function limitsOf(job: Job): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    const value = job.limits?.[name] ?? limits[name];
    if (!(value >= 1)) throw new JobError(`The limit ${name} must be a positive number, not ${value}.`);
    limits[name] = Math.floor(value);
  }
  return limits;
}

function findTcx(name: string, findFile: Host["findFile"]): FoundFile {
  const found = findFile(name, "tcx") ?? (name.endsWith(".tcx") ? undefined : findFile(`${name}.tcx`, "tcx"));
  if (!found) throw new JobError(`The character translation file ${name} was not found.`);
  return found;
}

function applyPdfFlags({ eq }: Engine, { outputFormat, draftMode }: Job): void {
  if (outputFormat) eq.words[PdfInt.Output] = outputFormat === "pdf" ? 2 : 0;
  if (draftMode) eq.words[PdfInt.DraftMode] = 1;
}

/** A job's options, checked, and its view of the world. */
export class Setup {
  readonly host: Host;
  readonly tcx: FoundFile | undefined;
  readonly firstLine: Uint8Array;
  /** The bytes at the start of the first line that choose a format or e-TeX's extended mode. */
  readonly skipped: number;
  private readonly starred: boolean;

  constructor(readonly job: Job) {
    if (job.engine !== undefined && !ENGINE_NAMES.includes(job.engine)) {
      throw new JobError(`There is no engine named ${job.engine}. Choose one of ${ENGINE_NAMES.join(", ")}.`);
    }
    const fault = widthFault(job);
    if (fault) throw new JobError(fault.message);
    if (job.release !== undefined && !RELEASE_YEARS.includes(job.release?.year)) {
      throw new JobError(`A release's year must be one of ${RELEASE_YEARS.join(", ")}.`);
    }
    const findFile = fileFinder(job);
    this.tcx = job.tcx === undefined ? undefined : findTcx(job.tcx, findFile);
    this.host = {
      findFile,
      ...accessOf(job),
      readTerminal: job.readTerminal ?? (() => undefined),
      beforeError: refuseOtherEngines,
      date: job.date ?? DEFAULT_DATE,
      limits: limitsOf(job),
      widths: widthsOf(job),
      kanji: job.kanji ?? "utf8",
      guessInputEnc: job.guessInputEnc ?? false,
      haltOnError: job.haltOnError ?? false,
      fileLineError: job.fileLineError ?? false,
      shellEscape: job.shellEscape ?? "restricted",
      jobName: job.jobName,
      outputDirectory: job.outputDirectory,
      formatName: job.format?.name,
      ini: !job.format || (job.ini ?? false),
      formatNotice: job.formatNotice,
      logsOpenOut: job.logsOpenOut,
      dviComment: job.dviComment,
      tcxPath: this.tcx?.path,
      invocation: job.engine ?? "pdftex",
      pdfTools: () => (typeof job.pdfTools === "function" ? job.pdfTools() : job.pdfTools),
    };
    const line = job.main.trimStart();
    this.starred = !job.format && line.startsWith("*") && extensionsOf(this.program).etex;
    this.firstLine = encodeFileName(line);
    // Once e-TeX has entered extended mode it loads no format, and takes an `&` for the start of a file's name.
    const formatWord = !job.format && job.etex ? undefined : /^&\S*\s*/.exec(line)?.[0];
    this.skipped = this.starred ? 1 : encodeFileName(formatWord ?? "").length;
  }

  /** An engine that has read nothing yet. */
  createEngine(): Engine {
    const { job, host } = this;
    const format = this.checkedFormat();
    const dialect = format?.dialect ?? this.newDialect();
    const tex = new Engine(dialect, host, format?.state);
    if (!format) initialize(tex);
    applyTranslation(tex, this.tcx, job.eightBit ?? false);
    if (dialect.program === programOf("pdftex")) applyPdfFlags(tex, job);
    if (job.interaction !== "format")
      tex.progress.interaction = INTERACTION_NAMES.indexOf(job.interaction ?? "nonstopmode");
    return tex;
  }

  private get program(): string {
    return programOf(this.job.engine ?? "tex", this.job.release?.year);
  }

  private newDialect(): Engine["dialect"] {
    const { engine = "tex", enc, etex, release, dialectParts = {} } = this.job;
    let { kanjiInternal } = this.job;
    if (isForPTeX(engine) && kanjiInternal !== "sjis") kanjiInternal = "euc";
    return createDialect(this.program, { enc, etex: etex || this.starred, kanjiInternal, release }, dialectParts);
  }

  private checkedFormat(): LoadedFormat | undefined {
    const { format, engine } = this.job;
    if (format === undefined) return undefined;
    if (!(format instanceof LoadedFormat)) throw new JobError("A job's format must come from loadFormat.");
    const dumpedBy = format.dialect.program;
    if (engine !== undefined && dumpedBy !== programOf(engine, format.dialect.spec.release.year)) {
      throw new JobError(`The format ${format.name} was dumped by ${dumpedBy}, so ${engine} cannot load it.`);
    }
    return format;
  }
}
