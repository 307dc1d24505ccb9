import type { EngineName, Job, Limits } from "../internal-api.ts";
import { flagNamed, LIMIT_FLAGS } from "./flag-names.ts";
import { UsageError } from "./host.ts";
import { internalKanjiNamed, kanjiNamed } from "./kanji-names.ts";
import { withSlashes } from "./variables.ts";

export { LIMIT_FLAGS };

const UNSUPPORTED = ["mltex", "ipc", "ipc-start", "src-specials", "debug-format", "kpathsea-debug", "synctex"];

interface Choices {
  readonly values: readonly string[];
  /** Gives the value that another name stands for. */
  readonly named?: (given: string, engine: EngineName) => string | undefined;
}

const CHOICES: Readonly<Record<string, Choices | undefined>> = {
  interaction: { values: ["batchmode", "nonstopmode", "scrollmode", "errorstopmode"] },
  "output-format": { values: ["dvi", "pdf"] },
  kanji: { values: ["utf8", "euc", "sjis", "jis"], named: kanjiNamed },
  "kanji-internal": { values: ["euc", "sjis", "uptex"], named: internalKanjiNamed },
};

export interface CommandLine {
  /** By full name, with the last value given; a switch has the empty string. */
  readonly flags: ReadonlyMap<string, string>;
  /** Even one that was ignored counts. */
  readonly hasFlags: boolean;
  /** The value of each `-cnf-line`. */
  readonly cnfLines: readonly string[];
  /** What follows the flags: TeX's first line. */
  readonly words: readonly string[];
}

/** Undefined, after a warning, where the flag has no such value. */
function checked(name: string, given: string, engine: EngineName, warn: (line: string) => void): string | undefined {
  const choices = CHOICES[name];
  if (!choices) return given;
  const value = choices.named
    ? choices.named(given, engine)
    : choices.values.find((each) => each === given.toLowerCase());
  if (value === undefined) warn(`Ignoring -${name}=${given}; the choices are ${choices.values.join(", ")}.`);
  return value;
}

/** As web2c: one dash or two, any unambiguous beginning of a name, and the value after `=` or as the next word. */
export function parseCommandLine(
  args: readonly string[],
  warn: (line: string) => void,
  engine: EngineName = "pdftex",
): CommandLine {
  const flags = new Map<string, string>();
  const cnfLines: string[] = [];
  const words = [...args];
  while (/^-./.test(words[0] ?? "")) {
    const word = words.shift()!;
    if (word === "--") break;
    const [, written, attached] = /^--?([^=]*)(?:=(.*))?$/s.exec(word)! as (string | undefined)[];
    const flag = flagNamed(written!, engine);
    if (Array.isArray(flag)) {
      const choices = flag.map((name) => `-${name}`).join(", ");
      warn(flag.length ? `Ignoring ${word}, which could be ${choices}.` : `Ignoring the unknown flag ${word}.`);
      continue;
    }
    const { name, takesValue } = flag;
    const given = takesValue ? (attached ?? words.shift()) : "";
    if (given === undefined) throw new UsageError(`-${name} needs a value.`);
    if (UNSUPPORTED.includes(name)) warn(`Ignoring -${name}, which is not supported.`);
    else if (name === "cnf-line") cnfLines.push(given);
    // These two are about one kind of file each, and only metrics are ever made.
    else if (!name.endsWith("mktex") || given === "tfm") setFlag(flags, name, checked(name, given, engine, warn));
  }
  return { flags, hasFlags: words.length < args.length, cnfLines, words };
}

function setFlag(flags: Map<string, string>, name: string, value: string | undefined): void {
  if (value === undefined) return;
  flags.delete(name.startsWith("no-") ? name.slice("no-".length) : `no-${name}`);
  flags.delete(name);
  flags.set(name, value);
}

/** What `-NAME` or `-no-NAME` says, if either was given. */
export function switchOf(flags: CommandLine["flags"], name: string): boolean | undefined {
  return flags.has(name) || flags.has(`no-${name}`) ? flags.has(name) : undefined;
}

function limitsOf(flags: CommandLine["flags"]): Partial<Limits> {
  const given = Object.entries(LIMIT_FLAGS).filter(([, flag]) => flags.has(flag));
  return Object.fromEntries(
    given.map(([limit, flag]) => {
      const value = Number(flags.get(flag));
      if (Number.isSafeInteger(value) && value > 0) return [limit, value];
      throw new UsageError(`-${flag} needs a positive whole number, such as 500000 or 2e9.`);
    }),
  );
}

/** The last of these flags counts. */
function shellEscapeOf(flags: CommandLine["flags"], warn: (line: string) => void): Job["shellEscape"] {
  const last = [...flags.keys()].findLast((name) => /shell|write18/.test(name));
  if (last === "shell-escape" || last === "enable-write18") {
    warn(`Shell escape stays off in spite of -${last}: no job runs a command.`);
  }
  if (last === undefined) return undefined;
  return last === "shell-restricted" ? "restricted" : "off";
}

/** The part of a job that flags decide. What they leave open has no key, so that a setting can decide it. */
export function jobOptions(flags: CommandLine["flags"], warn: (line: string) => void): Partial<Job> {
  const path = (flag: string): string | undefined => flags.get(flag) && withSlashes(flags.get(flag)!);
  const options: Partial<Job> = {
    ini: flags.has("ini") || flags.get("progname") === "initex",
    enc: flags.has("enc"),
    etex: flags.has("etex"),
    haltOnError: flags.has("halt-on-error"),
    fileLineError: switchOf(flags, "file-line-error"),
    draftMode: flags.has("draftmode"),
    outputFormat: flags.get("output-format") as Job["outputFormat"],
    dviComment: flags.get("output-comment"),
    shellEscape: shellEscapeOf(flags, warn),
    eightBit: flags.has("8bit"),
    jobName: path("jobname")?.replaceAll('"', ""),
    outputDirectory: path("output-directory") || undefined,
    interaction: (flags.get("interaction") ?? "format") as Job["interaction"],
    kanji: flags.get("kanji") as Job["kanji"],
    kanjiInternal: flags.get("kanji-internal") as Job["kanjiInternal"],
    limits: limitsOf(flags),
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
