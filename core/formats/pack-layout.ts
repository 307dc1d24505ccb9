import type { EngineName, FileKind, Release } from "../run/job.ts";

/**
 * `manifest.json`. All else lies in the folder named by `id`, whose contents never change: `ENGINE.fmt`,
 * `NOTICE.txt`, the gzipped `index.bin`, and a gzipped `N.bin` for each bundle.
 */
export interface PackManifest {
  readonly version: 1;
  readonly id: string;
  /**
   * Set by our server, which has a TeX Live and no pack. `texlive/file?engine=&kind=&name=` gives a file's path, a zero
   * byte and its contents, or nothing. `texlive/format?engine=` gives a format, or 202 and a line on how its build goes.
   */
  readonly served?: true;
  /** Set by our server where it has no TeX Live: its own tree's revision, and the formats that it can still fetch. */
  readonly tree?: { readonly revision: string; readonly fetchable: readonly EngineName[] };
  /** The size in bytes of each format, or 0 if it is served. Empty where the pack was built without TeX Live. */
  readonly formats: Partial<Record<EngineName, number>>;
  readonly tcx: readonly string[];
  /** The commands that guess a file's encoding in that TeX Live. Default: none. */
  readonly guessing?: readonly EngineName[];
  /** That TeX Live's release, for jobs without one of its formats. Default: that of `Job.release`. */
  readonly release?: Release;
}

export const NO_PACK: PackManifest = { version: 1, id: "", formats: {}, tcx: [] };

/** Files of one folder, stored end to end, since a job that needs one often needs its neighbours. */
export interface PackBundle {
  readonly folder: string;
  readonly kind: FileKind;
  readonly files: readonly (readonly [name: string, size: number])[];
}

export interface PackIndex {
  readonly bundles: readonly PackBundle[];
  /** For a name that several folders hold, the path that each engine's search finds first. */
  readonly preferred: Partial<Record<EngineName, Readonly<Record<string, string>>>>;
  /** For each name that texfonts.map gives a font, such as `circle10.tfm`, the path of its metrics. */
  readonly aliases?: Readonly<Record<string, string>>;
  /** The files of the kind `type1` are stored as `deciphered` gives them. */
  readonly fontsDeciphered?: true;
}
