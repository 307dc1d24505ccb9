// What a finding and its fix look like to the page, the command line and the library.

import type { Job } from "../run/job.ts";
import type { OutputSpan, Place, Stage, TexError } from "../run/run.ts";

/** Replaces half-open byte offsets in one of `Job.files`. */
export interface Edit {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly bytes: Uint8Array;
}

/** Applied as one change. Its edits do not overlap, and their offsets are those before any is applied. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
  /** Settings to change; a key that is present but undefined is removed. */
  readonly settings?: Pick<
    Job,
    "engine" | "eightBit" | "tcx" | "kanji" | "maxPrintLine" | "errorLine" | "halfErrorLine"
  >;
}

export interface Finding {
  /** Stable across releases. */
  readonly code: string;
  readonly severity: "error" | "warning" | "note";
  readonly file: string;
  readonly line: number;
  readonly message: string;
  readonly place: Place | null;
  /** Further places with the same fault. */
  readonly repeats: readonly Place[];
  /** TeX's own errors that follow from it. They are not findings of their own. */
  readonly errors?: readonly TexError[];
  /** @internal Where the fault shows, if `place` is that of its cause. */
  readonly symptom?: Place;
  /** Whose journey shows the fault; without it, the journey from `place` does. */
  readonly output?: OutputSpan;
  /** The first stage of that journey that went wrong. */
  readonly wrongStage?: Stage;
  /** Present only if a trial run with it has lost the fault and gained no other. */
  readonly fix?: Fix;
}
