import type { PackageSet } from "./sets.ts";

/** One package's file. */
export interface Archive {
  readonly name: string;
  readonly fileName: string;
  readonly size: number;
  readonly algorithm: "sha256" | "sha512";
  /** In hexadecimal. */
  readonly checksum: string;
}

/** What packages ask to have put into the generated files. */
export interface Instructions {
  /** Names of font maps. */
  readonly maps: string[];
  /** Each as `name=czech file=loadhyph-cs.tex ...`. */
  readonly languages: string[];
  /** Lines of fmtutil.cnf. */
  readonly formats: string[];
}

export const noInstructions = (): Instructions => ({ maps: [], languages: [], formats: [] });

/** An open list of packages: the system's apt, or a TeX Live repository. Failures are `UsageError`s. */
export interface Supplier {
  /** The year of TeX Live, followed by " Debian" for Debian's packages. */
  readonly release: string;
  /** Undefined if the set is not to be had here. */
  archivesOf(set: PackageSet): Archive[] | undefined;
  /** Puts their files into `folder`, whole and checked. `onProgress` is told how many bytes have come. */
  download(archives: readonly Archive[], folder: string, onProgress: (bytes: number) => void): Promise<void>;
  /** Unpacks a downloaded file into a layer. `onProgress` is told how many of its bytes have been read. */
  unpack(archive: Archive, path: string, layer: string, onProgress: (bytes: number) => void): Promise<Instructions>;
}

export const sizeOf = (archives: readonly Archive[]): number => archives.reduce((sum, { size }) => sum + size, 0);
