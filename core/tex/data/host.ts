// What a job asks of the world outside, in the place of TeX's system-dependent file routines. TeX: The Program, §25–28.
import type { Origin } from "../../origins/origin-table.ts";
import type { Engine } from "./engine.ts";
import type { FileName } from "./file-name.ts";
import type { LineWidths } from "./line-widths.ts";

/** What a file is wanted as, which decides where it is looked for. Those from `map` on serve PDF output. */
export type FileKind =
  "tex" | "tfm" | "tcx" | "map" | "enc" | "vf" | "type1" | "truetype" | "opentype" | "pk" | "picture" | "cmap";

/** @internal */
export type PdfTools = typeof import("../../dialects/pdftex/output/tools.ts");

export interface Moment {
  /** Since 1970. */
  readonly seconds: number;
  /** The minutes by which the local time is ahead of UTC. */
  readonly zone: number;
}

export interface JobDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  /** Minutes since midnight. */
  readonly time: number;
  /** For `\pdfcreationdate`. Default: the date and time above, as UTC. */
  readonly start?: Moment;
  /** The first `\pdfrandomseed`. Default: one that depends on `start` alone. */
  readonly randomSeed?: number;
}

export interface FoundFile {
  /** As the log shows it, such as `./job.tex` or `/usr/share/texmf/tex/plain.tex`. */
  readonly path: string;
  readonly bytes: Uint8Array;
  /** For `\pdffilemoddate`. Default: the start of the job. */
  readonly modified?: Moment;
}

/** Past any of these the job stops and keeps its output so far. */
export interface Limits {
  /** Bytes in one input file. */
  readonly fileSize: number;
  /** Commands, expansions, and the work within them, since the job last read a line that was new to it. */
  readonly steps: number;
  /** Tokens, nodes and recorded origins held at once, roughly. */
  readonly memory: number;
  /** Depth of expansions within expansions, and of boxes within boxes. */
  readonly nesting: number;
  /** Bytes of all outputs together. */
  readonly outputSize: number;
}

export interface FileRequest {
  /** As the job wrote it. */
  readonly name: string;
  /** With and without the extensions that its kind has, the preferred one first. */
  readonly spellings: readonly string[];
  readonly kind: FileKind;
  /** `\openin` is a probe, which is sought less hard. `\pdffilesize` and its like inspect a file and do not open it. */
  readonly purpose: "read" | "probe" | "inspect";
}

export interface Location {
  /** That of the request which led to the file. */
  readonly spelling: string;
  /** As the log shows it. */
  readonly path: string;
  /** Set where it is one of the job's own outputs: the path that it was created with. */
  readonly created?: string;
}

/** A host with real folders and search paths, where a name alone does not say which file is meant. */
export interface Disk {
  /** `openin_any` and `openout_any`. */
  readonly allows: (name: string, use: "read" | "write") => boolean;
  /** The path that a new file of this name gets. Undefined if it cannot be written. */
  readonly create: (name: string) => string | undefined;
  /** `created` are the paths of the job's outputs so far, which count as being on the disk. */
  readonly locate: (request: FileRequest, created: readonly string[]) => Location | undefined;
  readonly read: (location: Location) => FoundFile | undefined;
}

/** All that a job learns of the world. */
export interface Host extends Pick<Disk, "allows" | "create"> {
  /** `at` is what `locate` said of this spelling, if there is a `locate`. */
  readonly findFile: (
    name: string,
    kind: FileKind,
    at?: Location | "nowhere",
  ) => (FoundFile & { readonly inherited?: boolean }) | undefined;
  readonly locate: Disk["locate"] | undefined;
  readonly readTerminal: (terminal: Uint8Array) => Uint8Array | undefined;
  readonly date: JobDate;
  /** Told how each error message is about to begin, and may end the job instead. */
  readonly beforeError: (tex: Engine, phrase: string) => void;
  readonly limits: Limits;
  readonly widths: LineWidths;
  /** The encoding of the files that a Japanese engine reads and writes. */
  readonly kanji: "utf8" | "euc" | "sjis" | "jis";
  /** Whether it goes by each file's bytes instead, as far as they tell. */
  readonly guessInputEnc: boolean;
  readonly haltOnError: boolean;
  readonly fileLineError: boolean;
  /** What the job is told. No command is run in either case. */
  readonly shellEscape: "off" | "restricted";
  readonly jobName: string | undefined;
  readonly outputDirectory: string | undefined;
  /** Undefined where none was loaded. */
  readonly formatName: string | undefined;
  /** `-ini`: the job may load patterns and dump. */
  readonly ini: boolean;
  /** A line for the terminal on how the format was chosen. */
  readonly formatNotice: string | undefined;
  /** `log_openout`, where it is known. */
  readonly logsOpenOut: boolean | undefined;
  /** `-output-comment`. */
  readonly dviComment: string | undefined;
  /** The path of the TCX file in force. */
  readonly tcxPath: string | undefined;
  /** The command that started the job, which some of pdfTeX's messages name. */
  readonly invocation: string;
  /** @internal */
  readonly pdfTools: () => PdfTools | undefined;
}

/** One question put to the host. A checkpoint holds as long as the answers do. */
export interface FileLookup {
  readonly name: string;
  readonly kind: FileKind;
  readonly at?: Location | "nowhere";
  readonly found: ReturnType<Host["findFile"]>;
  /** Its index in the origin table, or -1. */
  readonly source: number;
  /** Set where the job needed the file and it was not there. */
  readonly missingAt?: Origin;
  /** The name as the job spelled it. */
  readonly spelling: FileName;
}

/** A file that the job has opened for writing. */
export interface CreatedFile {
  readonly name: string;
  /** As the log shows it. */
  readonly path: string;
}

export interface BinaryFile {
  readonly name: string;
  readonly kind: "dvi" | "pdf" | "format";
  readonly bytes: Uint8Array;
}
