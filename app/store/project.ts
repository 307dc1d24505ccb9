import type { EngineName, Job, Limits, LineWidths } from "../../core/internal-api.ts";

/** A document is bytes plus an encoding. The bytes are never changed in place: an edit makes a new array. */
export interface ProjectFile {
  /** May hold folders, as in `chapters/one.tex`. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** How to show the bytes. Absent until it has been detected or chosen; TeX never sees it. */
  readonly encoding?: string;
  /** Typed characters that the encoding lacks, each before the byte at its offset. Only saved work keeps them. */
  readonly unsaved?: readonly { readonly offset: number; readonly character: string }[];
}

/** Our own macros, the engine's format in TeX Live, or no format as with `-ini`. */
export type FormatChoice = "starter" | "texlive" | "none";

/** A line width that is absent is TeX Live's usual one. */
export interface Settings extends Partial<LineWidths> {
  readonly engine: EngineName;
  readonly format: FormatChoice;
  /** `-enc` and `-etex`; only read without a format. */
  readonly enc: boolean;
  readonly etex: boolean;
  readonly eightBit: boolean;
  readonly tcx?: string;
  readonly kanji?: Job["kanji"];
  readonly kanjiInternal?: Job["kanjiInternal"];
  /** Absent means off whatever is installed, as it did before there was a guess. */
  readonly guessInputEnc?: boolean;
  /** How many times the job runs, each time reading the files written the time before; `auto` is until those settle. */
  readonly passes: number | "auto";
  /** The limits that the user raised. */
  readonly limits?: Partial<Limits>;
}

export const DEFAULT_SETTINGS: Settings = {
  engine: "tex",
  format: "starter",
  enc: true,
  etex: false,
  eightBit: false,
  passes: "auto",
};

/** What the journey strip and the highlights follow. Offsets count bytes. */
export type Selection =
  | { readonly kind: "source"; readonly file: string; readonly offset: number }
  | { readonly kind: "output"; readonly output: string; readonly offset: number }
  | { readonly kind: "record"; readonly id: number };

/** All that a link, a saved session or an example holds, apart from the selection. */
export interface Project {
  readonly files: readonly ProjectFile[];
  /** The name of the file that TeX starts with. */
  readonly main: string;
  readonly settings: Settings;
  /** The other side of Compare, while it is open. */
  readonly compare?: Settings;
  /** The gallery's example that this began as, while its guide is shown. */
  readonly example?: string;
}
