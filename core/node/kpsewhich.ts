import { spawnSync } from "node:child_process";
import { delimiter, isAbsolute, join } from "node:path";
import type { EngineName } from "../internal-api.ts";
import { cached, digest } from "./cache.ts";
import { GUESS, isTrue, pathsBy, variableFor, type Configuration } from "./configuration.ts";
import { isReadableFile } from "./disk.ts";
import type { Environment } from "./host.ts";
import { withoutTexLive } from "./tree/configuration.ts";

/** Goes up when a `Configuration` gains a field, so that no cached one lacks it. */
const LAYOUT = 4;

const AFFECTS_SEARCH =
  /^(TEX|TFM|\w+FONTS$|WEB2C|KPSE|VARTEXFONTS|SYSTEXMF|OSFONTDIR|HOME$|MKTEXTFM|texmf_|parse_first_line|guess_input)/;
const KPATHSEA_OF_2023 = "6.3.5";
const JAPANESE_COMMANDS = ["ptex", "uptex", "eptex", "euptex", "platex", "uplatex"] as const;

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
  const given = variableFor(env, GUESS, programName);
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
