// What a job asks of the world outside, in the place of TeX's system-dependent file routines. TeX: The Program, §25–28.
import type { Origin } from "../../origins/origin-table.ts";
import type { Engine } from "./engine.ts";
import type { FileName } from "./file-name.ts";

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

/** All that a job learns of the world. */
export interface Host {
  readonly findFile: (name: string, kind: FileKind) => (FoundFile & { readonly inherited?: boolean }) | undefined;
  readonly canWrite: (name: string) => boolean;
  readonly readTerminal: (terminal: Uint8Array) => Uint8Array | undefined;
  readonly date: JobDate;
  /** Told how each error message is about to begin, and may end the job instead. */
  readonly beforeError: (tex: Engine, phrase: string) => void;
  readonly limits: Limits;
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
  /** Undefined under `-ini`. */
  readonly formatName: string | undefined;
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
  readonly found: ReturnType<Host["findFile"]>;
  /** Its index in the origin table, or -1. */
  readonly source: number;
  /** Set where the job needed the file and it was not there. */
  readonly missingAt?: Origin;
  /** The name as the job spelled it. */
  readonly spelling: FileName;
}

export interface BinaryFile {
  readonly name: string;
  readonly kind: "dvi" | "pdf" | "format";
  readonly bytes: Uint8Array;
}
