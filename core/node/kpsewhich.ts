import { spawnSync } from "node:child_process";
import { delimiter, isAbsolute, join } from "node:path";
import type { EngineName, FileKind } from "../internal-api.ts";
import { cached, digest } from "./cache.ts";
import { isReadableFile } from "./disk.ts";
import type { Environment } from "./host.ts";

/** What texmf.cnf and the environment say for one program name. */
export interface Configuration {
  readonly hasTexLive: boolean;
  /** Elements as kpathsea writes them: `//` takes in subfolders, and `!!` forbids looking beyond ls-R. */
  readonly paths: Readonly<Record<FileKind, readonly string[]>>;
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

/** Goes up when a `Configuration` gains a field, so that no cached one lacks it. */
const LAYOUT = 4;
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

function pathsBy(pathOf: (search: readonly string[]) => string[]): Configuration["paths"] {
  const paths = Object.entries(SEARCHES).map(([kind, search]) => [kind, pathOf(search)]);
  return Object.fromEntries(paths) as Configuration["paths"];
}

const AFFECTS_SEARCH =
  /^(TEX|TFM|\w+FONTS$|WEB2C|KPSE|VARTEXFONTS|SYSTEXMF|OSFONTDIR|HOME$|MKTEXTFM|texmf_|parse_first_line|guess_input)/;
const GUESS = "guess_input_kanji_encoding";
const KPATHSEA_OF_2023 = "6.3.5";
const JAPANESE_COMMANDS = ["ptex", "uptex", "eptex", "euptex", "platex", "uplatex"] as const;
const isTrue = (value: string): boolean => /^[1ty]/.test(value);

export function findProgram(env: Environment, program: string): string | undefined {
  const name = process.platform === "win32" ? `${program}.exe` : program;
  const folders = (env.PATH ?? env.Path ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name)).find(isReadableFile);
}

/** The lines that kpsewhich prints; none without TeX Live. */
export function kpsewhich(env: Environment, ...args: string[]): string[] {
  const program = findProgram(env, "kpsewhich");
  const output = program && spawnSync(program, args, { env, encoding: "utf8" }).stdout;
  return output ? output.trimEnd().split(/\r?\n/) : [];
}

function guessesEncoding(env: Environment, programName: string): boolean {
  const given = env[`${GUESS}.${programName}`] || env[`${GUESS}_${programName}`] || env[GUESS];
  if (given) return isTrue(given);
  // Older releases switch it on in texmf.cnf too, but their engines read that only on Windows.
  const [version = "0"] = /\d+\.\d+\.\d+/.exec(kpsewhich(env, "-version")[0] ?? "") ?? [];
  if (version.localeCompare(KPATHSEA_OF_2023, "en", { numeric: true }) < 0) return false;
  return isTrue(kpsewhich(env, `-progname=${programName}`, `-var-value=${GUESS}`)[0] ?? "");
}

/** The commands that guess a file's encoding unless they are told not to. */
export const guessingEngines = (env: Environment): EngineName[] =>
  JAPANESE_COMMANDS.filter((command) => guessesEncoding(env, command));

function askTexLive(env: Environment, programName: string): Configuration {
  const ask = (option: string): string => kpsewhich(env, `-progname=${programName}`, option)[0] ?? "";
  const path = (format: string): string[] => ask(`-show-path=${format}`).split(delimiter).filter(Boolean);
  const switches = ask("-expand-var=$texmf_casefold_search,$parse_first_line,$MKTEXTFM");
  const [casefold, parseFirstLine = "", makesMetrics = ""] = switches.split(",");
  const trees = ask(`-expand-braces=$TEXMF${delimiter}$VARTEXFONTS`).split(delimiter);
  return {
    hasTexLive: true,
    paths: pathsBy(([format]) => path(format)),
    databases: path("ls-R").map((folder) => folder.replace(/^!!/, "")),
    fontMaps: kpsewhich(env, "-all", "texfonts.map").filter((map) => isAbsolute(map)),
    formatLists: kpsewhich(env, "-all", "fmtutil.cnf").filter((list) => isAbsolute(list)),
    trees: trees.map((tree) => tree.replace(/^!!/, "")).filter((tree) => isAbsolute(tree)),
    // An unset variable is left as it is written, and means yes.
    makesMetrics: /^[1$]/.test(makesMetrics),
    casefold: isTrue(casefold),
    parseFirstLine: isTrue(parseFirstLine),
    guessesEncoding: guessesEncoding(env, programName),
  };
}

function withoutTexLive(env: Environment, programName: string): Configuration {
  const path = (value = ""): string[] => value.split(delimiter).map((element) => element || ".");
  return {
    hasTexLive: false,
    paths: pathsBy(([, ...variables]) => path(variables.map((name) => env[name]).find((value) => value !== undefined))),
    databases: [],
    fontMaps: [],
    formatLists: [],
    trees: [],
    makesMetrics: false,
    casefold: isTrue(env.texmf_casefold_search ?? "1"),
    parseFirstLine: isTrue(env.parse_first_line ?? (programName === "tex" ? "f" : "t")),
    guessesEncoding: guessesEncoding(env, programName),
  };
}

/** Every place where a texmf.cnf would be read, so that a new one is noticed too. */
function configurationFiles(env: Environment): string[] {
  const folders = kpsewhich(env, "-show-path=cnf").flatMap((line) => line.split(delimiter));
  return folders.map((folder) => join(folder.replace(/^!!/, ""), "texmf.cnf"));
}

/** Cached, since asking kpsewhich takes longer than most jobs. */
export function configurationFor(env: Environment, programName: string): Configuration {
  const program = findProgram(env, "kpsewhich");
  if (!program) return withoutTexLive(env, programName);
  const variables = Object.entries(env).filter(([name]) => AFFECTS_SEARCH.test(name));
  const key = digest(JSON.stringify([LAYOUT, ENGINE_FINGERPRINT, program, programName, variables.sort()]));
  const { bytes } = cached(env, `paths/${key}`, () => ({
    bytes: Buffer.from(JSON.stringify(askTexLive(env, programName))),
    sources: [program, ...configurationFiles(env)],
  }));
  return JSON.parse(new TextDecoder().decode(bytes)) as Configuration;
}
