import type { Settings } from "../../store/project.ts";
import type { InspectorTab } from "../../store/store.ts";

/** Part of the example's `output`, as UTF-8. A byte that is NUL or not valid is written as in `<E8>`. */
export interface Point {
  readonly shows: string;
  /** The same for side B of Compare. */
  readonly showsB?: string;
}

/** A change that the reader can make by hand or with one click. */
export interface Experiment extends Point {
  readonly text: string;
  /** The file to change. Default: `job.tex`. */
  readonly file?: string;
  /** A text that occurs once in the file, and what takes its place. */
  readonly replace?: readonly [string, string];
  /** The encoding to convert the file to. */
  readonly saveAs?: string;
  /** For side A. */
  readonly settings?: Partial<Settings>;
}

/** Its files are in `public/examples/ID/`, and TeX starts with `job.tex`. */
export interface Example extends Point {
  /** Links hold it, so it never changes. */
  readonly id: string;
  readonly title: string;
  /** The sections of the manual or the paper that it illustrates. */
  readonly sections?: readonly string[];
  /** Further words to find it by. */
  readonly keywords?: string;
  readonly look: string;
  readonly experiment: Experiment;
  /** The files besides `job.tex`. */
  readonly files?: readonly string[];
  /** By file name. Default: `utf-8`. */
  readonly encodings?: Readonly<Record<string, string>>;
  /** Where they differ from the default. */
  readonly settings?: Partial<Settings>;
  /** Where side B of Compare differs from side A. */
  readonly compare?: Partial<Settings>;
  /** What it takes from TeX Live, where the starter format is not enough. */
  readonly needs?: string;
  /** The journey starts at the last place where this text stands in the last file that has it. */
  readonly follow: string;
  /** The output that makes the point. Default: `terminal`. */
  readonly output?: string;
  /** The tab that it opens on, if not that of `output`. */
  readonly tab?: string;
  /** Default: `input`. */
  readonly table?: InspectorTab;
  /** The code of the finding that names its fault. */
  readonly finding?: string;
  /** Whether it is about the Converter, with `sample.txt` as the input. */
  readonly converter?: boolean;
}

export interface Topic {
  readonly id: string;
  readonly title: string;
  readonly about: string;
  /** What the examples' `sections` count in. */
  readonly source?: string;
  readonly examples: readonly Example[];
}

export const MAIN_FILE = "job.tex";

/** Lets a backslash stand for itself. */
export const tex = String.raw;
