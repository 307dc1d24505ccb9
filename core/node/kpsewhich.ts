import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { delimiter, isAbsolute, join, resolve } from "node:path";
import type { EngineName } from "../internal-api.ts";
import { cached, digest } from "./cache.ts";
import { GUESS, pathsBy, type Configuration } from "./configuration.ts";
import { isReadableFile } from "./disk.ts";
import type { Environment } from "./host.ts";
import { kpathseaYear } from "./kpathsea-year.ts";
import { SETTINGS, type Settings } from "./settings.ts";
import { withoutTexLive } from "./tree/configuration.ts";
import { expandVariables, isTrue, type Lookup, variableFor, variablesIn } from "./variables.ts";

/** Goes up when a `Configuration` gains a field, so that no cached one lacks it. */
const LAYOUT = 5;

const AFFECTS_SEARCH =
  /^(TEX(?!MF_OUTPUT_DIRECTORY)|TFM|\w+FONTS([._]|$)|WEB2C|KPSE|VARTEXFONTS|SYSTEXMF|OSFONTDIR|HOME$|MKTEXTFM|texmf_|parse_first_line|guess_input)/;
const SET_BY_KPATHSEA = ["SELFAUTOLOC", "SELFAUTODIR", "SELFAUTOPARENT", "SELFAUTOGRANDPARENT"];
const JAPANESE_COMMANDS = ["ptex", "uptex", "eptex", "euptex", "platex", "uplatex"] as const;

interface CnfFiles {
  readonly places: readonly string[];
  readonly defined: readonly string[];
  readonly mentioned: readonly string[];
}

/** Whether a name in the environment gives this variable, for all programs or for one. */
const standsFor = (name: string, variable: string): boolean =>
  name.startsWith(variable) && /^([._]|$)/.test(name.slice(variable.length));
const isSetting = (name: string): boolean => SETTINGS.some((setting) => standsFor(name, setting));

function cachedJson<Value>(env: Environment, name: string, derive: () => [value: Value, sources: string[]]): Value {
  const { bytes } = cached(env, name, () => {
    const [value, sources] = derive();
    return { bytes: Buffer.from(JSON.stringify(value)), sources };
  });
  return JSON.parse(new TextDecoder().decode(bytes)) as Value;
}

export function findProgram(env: Environment, program: string): string | undefined {
  const name = process.platform === "win32" ? `${program}.exe` : program;
  const folders = (env.PATH ?? env.Path ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name)).find(isReadableFile);
}

/** The lines that kpsewhich prints; none without TeX Live. */
export const kpsewhich = (env: Environment, ...args: string[]): string[] => kpsewhichIn(undefined, env, args);

/** The folder counts where TEXMFCNF names it. */
function kpsewhichIn(cwd: string | undefined, env: Environment, args: readonly string[]): string[] {
  const program = findProgram(env, "kpsewhich");
  const output =
    program && spawnSync(program, args, { cwd: env.TEXMFCNF ? cwd : undefined, env, encoding: "utf8" }).stdout;
  return output ? output.trimEnd().split(/\r?\n/) : [];
}

function guessesEncoding(env: Environment, programName: string): boolean {
  const given = variableFor(env, GUESS, programName);
  if (given) return isTrue(given);
  // Older releases switch it on in texmf.cnf too, but their engines read that only on Windows.
  if ((kpathseaYear(kpsewhich(env, "-version")[0] ?? "") ?? 0) < 2023) return false;
  return isTrue(kpsewhich(env, `-progname=${programName}`, `-var-value=${GUESS}`)[0] ?? "");
}

/** The commands that guess a file's encoding unless they are told not to. */
export const guessingEngines = (env: Environment): EngineName[] =>
  JAPANESE_COMMANDS.filter((command) =>
    findProgram(env, "kpsewhich") ? guessesEncoding(env, command) : withoutTexLive(env, command).guessesEncoding,
  );

function settingsInFiles(env: Environment, programName: string, cwd: string): Settings {
  const without = Object.fromEntries(byName(env, (name) => !isSetting(name)));
  const question = `-expand-var=${SETTINGS.map((name) => `${name}=$${name}`).join("\n")}`;
  const lines = kpsewhichIn(cwd, without, [`-progname=${programName}`, question]);
  // An unset variable is left as it is written.
  const pairs = lines.map((line) => /^(\w+)=(?!\$\1$)(.+)/.exec(line)?.slice(1));
  return Object.fromEntries(pairs.filter((pair) => pair !== undefined)) as Settings;
}

function askTexLive(env: Environment, programName: string, files: readonly string[], cwd: string): Configuration {
  const ask = (option: string): string => kpsewhichIn(cwd, env, [`-progname=${programName}`, option])[0] ?? "";
  const path = (format: string): string[] => ask(`-show-path=${format}`).split(delimiter).filter(Boolean);
  const switches = ask("-expand-var=$texmf_casefold_search,$parse_first_line,$MKTEXTFM");
  const [casefold, parseFirstLine = "", makesMetrics = ""] = switches.split(",");
  const trees = ask(`-expand-braces=$TEXMF${delimiter}$VARTEXFONTS`).split(delimiter);
  return {
    hasTexLive: true,
    programName,
    paths: pathsBy(([format]) => path(format)),
    formats: path("fmt"),
    files,
    settings: settingsInFiles(env, programName, cwd),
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

const byName = (env: Environment, names: (name: string) => boolean) =>
  Object.entries(env)
    .filter(([name]) => names(name))
    .sort();

/** Every place where a texmf.cnf would be read, so that a new one is noticed too, and the variables that they name. */
function readCnfFiles(env: Environment, program: string, cwd: string): CnfFiles {
  const variables = relevantVariables(env, (name) => /^(TEXMFCNF|HOME$)/.test(name));
  const key = digest(JSON.stringify([LAYOUT, program, variables, env.TEXMFCNF && cwd]));
  return cachedJson(env, `paths/cnf-${key}`, () => {
    const folders = kpsewhich(env, "-show-path=cnf").flatMap((line) => line.split(delimiter));
    const places = folders.map((folder) => resolve(cwd, folder.replace(/^!!/, ""), "texmf.cnf"));
    const texts = places.filter(isReadableFile).map((path) => readFileSync(path, "latin1"));
    const text = texts.join("\n").replace(/(^|\s)[%#].*/gm, "");
    const defined = [...new Set(text.match(/(?<=^[ \t]*)\w+/gm))];
    return [{ places, defined, mentioned: [...new Set(variablesIn(text))] }, [program, ...places]];
  });
}

/** Those that are wanted, and all that their values lead to. */
function relevantVariables(env: Environment, isWanted: (name: string) => boolean): [string, string | undefined][] {
  const chosen = new Map(byName(env, isWanted));
  for (const [, value = ""] of chosen) {
    for (const mentioned of variablesIn(value)) {
      for (const entry of byName(env, (name) => standsFor(name, mentioned))) chosen.set(...entry);
    }
  }
  return [...chosen];
}

/** Cached, since asking kpsewhich takes longer than most jobs. */
export function configurationFor(env: Environment, programName: string, cwd = process.cwd()): Configuration {
  const program = findProgram(env, "kpsewhich");
  if (!program) return withoutTexLive(env, programName);
  const { places, defined, mentioned } = readCnfFiles(env, program, cwd);
  const named = new Set([...defined.filter((name) => !isSetting(name)), ...mentioned]);
  const isNamed = (name: string): boolean =>
    named.has(name.replace(/\..*/, "")) || named.has(name.replace(`_${programName}`, ""));
  const variables = relevantVariables(env, (name) => isNamed(name) || (AFFECTS_SEARCH.test(name) && !isSetting(name)));
  // kpsewhich would not come to an end on a variable that refers to itself.
  for (const [name] of variables) expandVariables(`\${${name}}`, (each) => env[each]);
  const key = digest(JSON.stringify([LAYOUT, ENGINE_FINGERPRINT, program, programName, places, variables]));
  return cachedJson(env, `paths/${key}`, () => [
    askTexLive(env, programName, places.filter(isReadableFile), cwd),
    [program, ...places],
  ]);
}

/** What `$NAME` means in a file's name or in a setting. */
export function variablesOf(env: Environment, programName: string, cwd: string): Lookup {
  const known = new Map<string, string | undefined>([["progname", programName]]);
  const fromFiles = (name: string): string | undefined => {
    const program = findProgram(env, "kpsewhich");
    const isDefined = program && [...readCnfFiles(env, program, cwd).defined, ...SET_BY_KPATHSEA].includes(name);
    return (isDefined && kpsewhichIn(cwd, env, [`-progname=${programName}`, `-var-value=${name}`])[0]) || undefined;
  };
  return (name) => {
    if (!known.has(name)) known.set(name, variableFor(env, name, programName) ?? fromFiles(name));
    return known.get(name);
  };
}
