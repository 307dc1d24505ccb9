import type { FileKind, Limits } from "./job.ts";
import type { PdfView } from "./pdf-view.ts";

/** Half-open byte offsets in a file that the job, its format or an earlier run read. */
export interface Place {
  /** A key of `Job.files`, the name of a written file, or the path of a found one. */
  readonly file: string;
  readonly start: number;
  readonly end: number;
  /** From 1. */
  readonly line: number;
}

/** Half-open byte offsets in the output of that name. */
export interface OutputSpan {
  readonly output: string;
  readonly start: number;
  readonly end: number;
}

export interface Output {
  /**
   * A file's name, or one of `terminal`, `specials` (all `\special` texts), `typeset` (a byte for each glyph) and
   * `pdf-strings` (bookmarks and `\pdfinfo`, as the document wrote them).
   */
  readonly name: string;
  readonly kind: "terminal" | "log" | "written" | "dvi" | "pdf" | "format" | "specials" | "typeset" | "pdf-strings";
  readonly bytes: Uint8Array;
}

export type Stage =
  | "file"
  | "generated"
  | "input-conversion"
  | "xord"
  | "mubyte-in"
  | "hats"
  | "token"
  | "macro"
  | "input-encoding"
  | "text-command"
  | "font-encoding"
  | "case-change"
  | "string-pool"
  | "retokenization"
  | "ligature"
  | "font"
  | "glyph"
  | "mubyte-out"
  | "printability"
  | "xchr"
  | "output-conversion"
  | "output"
  | "viewer"
  | "read-back";

/** One stage of a character's way, and what left it. */
export interface Step {
  readonly stage: Stage;
  /** Empty where the value is a control sequence. */
  readonly bytes: readonly number[];
  /** With its backslash, where the value is a control sequence. */
  readonly controlSequence?: string;
  /** What a reader gets, at the stages `glyph` and `viewer`. */
  readonly text?: string;
  /** The rule that applied, in a few words, such as `\mubyteout=0`. */
  readonly rule: string;
  /** False where the value passed through as it was. */
  readonly changed: boolean;
  /** The assignment or command that decided this stage. */
  readonly cause?: Place;
  /** The `id` of the `\mubyte` record that fired. */
  readonly record?: number;
  /** pTeX and upTeX only: what the engine takes these bytes for; `unknown` from the stage that loses track. */
  readonly script?: "8-bit" | "japanese" | "unknown";
}

export interface Journey {
  /** All the bytes that this character became; absent for a source character that reached no output. */
  readonly output?: OutputSpan;
  /** The first source, through any files written and read back; null for TeX's own words. */
  readonly source: Place | null;
  readonly steps: readonly Step[];
  /** One sentence on why the output looks as it does. */
  readonly summary: string;
}

/** One entry of `-origins`. */
export interface OriginEntry extends OutputSpan {
  readonly source: Place | null;
  readonly steps: readonly Step[];
}

export interface MubyteRecord {
  /** The same for both sides of one declaration. */
  readonly id: number;
  readonly side: "input" | "output";
  readonly bytes: readonly number[];
  /** A byte, or a control sequence with its backslash. */
  readonly target: number | string;
  /** `insert` is the `#n` prefix, `noexpand` the `\relax` prefix. */
  readonly kind: "convert" | "insert" | "noexpand";
  /** The n of `#n`. */
  readonly keep?: number;
  readonly declared: Place | null;
  /** How often this side fired in the whole job. */
  readonly uses: number;
  readonly status: "active" | "overridden" | "cleared";
  /** The declaration that overrode or cleared it. */
  readonly endedBy?: Place;
}

export interface CodeEntry {
  readonly value: number;
  /** The assignment or TCX line that set it; absent for an initial value. */
  readonly cause?: Place;
}

export interface KcatcodeRange {
  readonly first: number;
  readonly last: number;
  readonly name: string;
  readonly value: number;
  readonly cause?: Place;
}

export interface Tables {
  readonly records: readonly MubyteRecord[];
  /** 256 entries each. */
  readonly xord: readonly CodeEntry[];
  readonly xchr: readonly CodeEntry[];
  readonly xprn: readonly CodeEntry[];
  readonly catcodes: readonly CodeEntry[];
  readonly switches: Readonly<Record<"mubytein" | "mubyteout" | "mubytelog" | "specialout", CodeEntry>>;
  /** Empty except in pTeX and upTeX. */
  readonly kcatcodes: readonly KcatcodeRange[];
}

export interface RecordUse {
  readonly side: "input" | "output";
  readonly source: Place | null;
  readonly output?: OutputSpan;
}

/** Source bytes that an input conversion changed. */
export interface ConvertedRun {
  readonly start: number;
  readonly end: number;
  /** Absent where xord or pTeX's input conversion did it. */
  readonly record?: number;
}

export interface TexError {
  /** What follows `! `, up to the context. */
  readonly message: string;
  /** The last token read from the innermost file. */
  readonly place: Place | null;
  /** The message and its context. */
  readonly log?: OutputSpan;
}

/** Why a job was ended by us and not by TeX. */
export interface Stop {
  /** A limit; `latex` for a LaTeX document under another format; `engine` for one that needs XeTeX or LuaTeX. */
  readonly reason: keyof Limits | "latex" | "engine" | "pdf-tools";
  readonly message: string;
  readonly place: Place | null;
}

export interface MissingFile {
  readonly name: string;
  readonly kind: FileKind;
  readonly place: Place | null;
}

export interface Special {
  /** Index in `Run.pages()`. */
  readonly page: number;
  /** In the output `specials`. */
  readonly start: number;
  readonly end: number;
}

export interface Glyph {
  /** In the output `typeset`, for `Run.journey`. */
  readonly offset: number;
  /** The TFM's name, such as `csr10`. */
  readonly font: string;
  /** The TFM's coding scheme, such as `TeX text`. */
  readonly codingScheme: string;
  readonly slot: number;
  /** The font lacks this slot, so TeX dropped the character. */
  readonly missing: boolean;
  readonly spaceBefore: boolean;
  /** The character, where the font is a Japanese one. */
  readonly japanese?: string;
}

export interface Page {
  /** As the log shows it between brackets; empty for text that was never shipped out. */
  readonly label: string;
  readonly lines: readonly (readonly Glyph[])[];
}

/** A finished job. The methods resolve origins when called. */
export interface Run {
  /** As the real program's: 0, or 1 after an error. */
  readonly exitCode: number;
  readonly outputs: readonly Output[];
  readonly errors: readonly TexError[];
  readonly stop?: Stop;
  /** Files that `\input`, `\font`, LaTeX or the PDF file needed and did not find. */
  readonly missingFiles: readonly MissingFile[];
  readonly specials: readonly Special[];
  pages(): readonly Page[];
  /** Undefined unless the job wrote a PDF file with pages. */
  pdf(): PdfView | undefined;
  /** The bytes of any `Place.file`. */
  source(file: string): Uint8Array | undefined;
  /** The journey that ends at this output byte. */
  journey(output: string, offset: number): Journey | undefined;
  /** The journeys that start at this source byte, at most `limit` (default 200), in the order of `outputs`. */
  journeysFrom(file: string, offset: number, limit?: number): readonly Journey[];
  /** Covers every byte of the terminal, the log and the written files. */
  origins(): readonly OriginEntry[];
  /** The state once that line has been carried out, or at the end of the job. */
  tables(after?: { readonly file: string; readonly line: number }): Tables;
  /** Where a `\mubyte` record fired, at most `limit` (default 1,000) times. */
  usesOf(record: number, limit?: number): readonly RecordUse[];
  convertedRuns(file: string): readonly ConvertedRun[];
}
