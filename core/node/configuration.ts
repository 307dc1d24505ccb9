import type { FileKind } from "../internal-api.ts";
import type { Settings } from "./settings.ts";

/** What texmf.cnf and the environment say for one program name. */
export interface Configuration {
  readonly hasTexLive: boolean;
  readonly programName: string;
  /** Elements as kpathsea writes them: `//` takes in subfolders, and `!!` forbids looking beyond ls-R. */
  readonly paths: Readonly<Record<FileKind, readonly string[]>>;
  /** TEXFORMATS, in which `unsetengine` stands for the program. */
  readonly formats: readonly string[];
  /** Each texmf.cnf that is read. */
  readonly files: readonly string[];
  /** What those files say, whatever is in the environment. */
  readonly settings: Settings;
  /** Folders that may hold an ls-R. */
  readonly databases: readonly string[];
  /** Each texfonts.map, whose lines give a font's name and then an alias of it. */
  readonly fontMaps: readonly string[];
  /** Each fmtutil.cnf, the one that counts most first. */
  readonly formatLists: readonly string[];
  /** The folders that the installation consists of, the user's own trees among them. */
  readonly trees: readonly string[];
  /** Whether mktextfm is to make metrics that are not found. */
  readonly makesMetrics: boolean;
  readonly casefold: boolean;
  readonly parseFirstLine: boolean;
  /** Whether a Japanese engine guesses the encoding of each file. */
  readonly guessesEncoding: boolean;
}

/** For each kind of file: kpathsea's name for it, and the variables that give its path. */
const SEARCHES: Readonly<Record<FileKind, readonly string[]>> = {
  tex: ["tex", "TEXINPUTS"],
  tfm: ["tfm", "TFMFONTS", "TEXFONTS"],
  tcx: ["web2c files", "WEB2C"],
  map: ["map", "TEXFONTMAPS", "TEXFONTS"],
  enc: ["enc files", "ENCFONTS", "TEXFONTS"],
  vf: ["vf", "VFFONTS", "TEXFONTS"],
  type1: ["type1 fonts", "T1FONTS", "TEXFONTS"],
  truetype: ["truetype fonts", "TTFONTS", "TEXFONTS"],
  opentype: ["opentype fonts", "OPENTYPEFONTS", "TEXFONTS"],
  pk: ["pk", "PKFONTS", "TEXFONTS"],
  picture: ["tex", "TEXINPUTS"],
  cmap: ["cmap files", "CMAPFONTS", "TEXFONTS"],
};

export function pathsBy(pathOf: (search: readonly string[], kind: FileKind) => string[]): Configuration["paths"] {
  const paths = Object.entries(SEARCHES).map(([kind, search]) => [kind, pathOf(search, kind as FileKind)]);
  return Object.fromEntries(paths) as Configuration["paths"];
}

export const GUESS = "guess_input_kanji_encoding";
