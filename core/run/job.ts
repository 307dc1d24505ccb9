import type { DialectParts } from "../dialects/dialects.ts";
import type { Disk, FileKind, FoundFile, JobDate, Limits, PdfTools } from "../tex/data/host.ts";
import type { Release } from "../tex/data/release.ts";
import type { Run } from "./run.ts";

export const ENGINE_NAMES = [
  "tex",
  "etex",
  "csplain",
  "ptex",
  "uptex",
  "eptex",
  "euptex",
  "ptex-2021",
  "uptex-2021",
  "pdftex",
  "pdfcsplain",
  "utf8mex",
  "latex",
  "pdflatex",
  "platex",
  "uplatex",
  "eptex-2021",
  "euptex-2021",
  "platex-2021",
  "uplatex-2021",
] as const;

/** Named after the TeX Live command. The format is chosen apart, by `Job.format`. */
export type EngineName = (typeof ENGINE_NAMES)[number];

export type { FileKind, FoundFile, Limits, Release };

/** A dumped engine state, from `loadFormat`. One object can serve any number of jobs. */
export interface Format {
  readonly name: string;
}

/** File names are Unicode. A byte that is not valid UTF-8 appears as the lone surrogate U+DC00 + byte. */
export interface Job {
  /** TeX's first line: a file name such as `job.tex`, or commands if it starts with a backslash. */
  readonly main: string;
  /** The job's folder. Its bytes must not be changed afterwards. Default: empty. */
  readonly files?: ReadonlyMap<string, Uint8Array>;
  /** Asked for what `files` lacks, with the full name (`opmac.tex`, `cmr10.tfm`). Default: finds nothing. */
  readonly findFile?: (name: string, kind: FileKind) => FoundFile | undefined;
  /** Asked before `\openout`, after TeX Live's default `openout_any` has allowed the name. Default: yes. */
  readonly canWrite?: (name: string) => boolean;
  /** An earlier run whose written files this job can read. Journeys continue through them. */
  readonly previous?: Run;
  /** Default: the format's, else `tex`. */
  readonly engine?: EngineName;
  /** Default: none, which is `-ini`. */
  readonly format?: Format;
  /** `-ini` together with a format, so that the job can add to it and dump. Default: false. */
  readonly ini?: boolean;
  /** Whose engines to behave as; only read without a format, which keeps its own. Default: Debian's 2022. */
  readonly release?: Release;
  /** `-enc`; only read without a format. Default: false. */
  readonly enc?: boolean;
  /** `-etex`; only read without a format. Default: false. */
  readonly etex?: boolean;
  /** `-8bit`. Default: false. */
  readonly eightBit?: boolean;
  /** `-translate-file`: a name in `files` or for `findFile`. Default: none. */
  readonly tcx?: string;
  /** `-kanji`. Default: `utf8`. */
  readonly kanji?: "utf8" | "euc" | "sjis" | "jis";
  /** `-kanji-internal`. Default: the format's, else `euc` for pTeX and `uptex` for upTeX. */
  readonly kanjiInternal?: "euc" | "sjis" | "uptex";
  /** `-guess-input-enc`; the 2021 engines ignore it. Default: false. */
  readonly guessInputEnc?: boolean;
  /** `-jobname`. Default: the name of the first file read. */
  readonly jobName?: string;
  /** `-output-directory`, as it shows in the log. Default: none. */
  readonly outputDirectory?: string;
  /** `-interaction`; `format` keeps the mode that the format was dumped in. Default: `nonstopmode`. */
  readonly interaction?: "batchmode" | "nonstopmode" | "scrollmode" | "errorstopmode" | "format";
  /** `-output-format`, for pdfTeX. Default: the format's `\pdfoutput`. */
  readonly outputFormat?: "dvi" | "pdf";
  /** `-draftmode`, for pdfTeX: no PDF is written. Default: false. */
  readonly draftMode?: boolean;
  /** What `\pdfshellescape` reports. No command is run in either case. Default: `restricted`, as in TeX Live. */
  readonly shellEscape?: "off" | "restricted";
  /** `-halt-on-error`. Default: false. */
  readonly haltOnError?: boolean;
  /** `-file-line-error`. Default: false. */
  readonly fileLineError?: boolean;
  /** `max_print_line`: the bytes after which a line of terminal or log is broken; at least 60. Default: 79. */
  readonly maxPrintLine?: number;
  /** `error_line`: the longest line of an error's context; more than 255 counts as 255. Default: 79. */
  readonly errorLine?: number;
  /** `half_error_line`: the longest first line of a context, from 30 to `errorLine` less 15. Default: 50. */
  readonly halfErrorLine?: number;
  /** Gives the next line typed, after being shown the terminal so far. Default: end of file. */
  readonly readTerminal?: (terminal: Uint8Array) => Uint8Array | undefined;
  /** For `\year`, `\month`, `\day` and `\time` (minutes). Default: 2000-01-01, 0. */
  readonly date?: JobDate;
  /** Default: `DEFAULT_LIMITS`. */
  readonly limits?: Partial<Limits>;
  /**
   * @internal What `loadPdfTools` gives, or a function that gives it when it is needed. Without them, a job that comes
   * to need them stops for the reason `pdf-tools`.
   */
  readonly pdfTools?: PdfTools | (() => PdfTools);
  /** @internal Takes the place of `canWrite`, and of `findFile` for all that the job itself opens. */
  readonly disk?: Disk;
  /** @internal A line for the terminal, below the banner. */
  readonly formatNotice?: string;
  /** @internal `log_openout`. Default: as TeX Live has it for the format. */
  readonly logsOpenOut?: boolean;
  /** @internal `-output-comment`. */
  readonly dviComment?: string;
  /** @internal From `loadDialectParts`, for a `BareSession`; only read without a format. */
  readonly dialectParts?: DialectParts;
}
