import type { Job, Limits } from "../internal-api.ts";
import { UsageError } from "./host.ts";

export const LIMIT_FLAGS: Readonly<Record<keyof Limits, string>> = {
  fileSize: "max-file-size",
  steps: "max-steps",
  memory: "max-memory",
  nesting: "max-nesting",
  outputSize: "max-output-size",
};

const SWITCHES = [
  ...["ini", "enc", "etex", "8bit", "parse-first-line", "no-parse-first-line", "explain", "help", "version"],
  ...["halt-on-error", "file-line-error", "no-file-line-error", "draftmode"],
  ...["shell-escape", "no-shell-escape", "shell-restricted", "enable-write18", "disable-write18"],
  ...["guess-input-enc", "no-guess-input-enc"],
];
const WITH_VALUE = [
  ...["fmt", "progname", "jobname", "interaction", "translate-file", "default-translate-file", "output-directory"],
  ...["kanji", "kanji-internal", "mktex", "no-mktex", "output-format"],
  ...["origins", "findings", "journey", ...Object.values(LIMIT_FLAGS)],
];
// The real programs have these; knowing them keeps a value from being taken for the file's name.
const UNSUPPORTED_SWITCHES = ["recorder", "mltex", "ipc", "ipc-start", "src-specials"];
const UNSUPPORTED_WITH_VALUE = ["cnf-line", "kpathsea-debug", "output-comment", "synctex"];
const UNSUPPORTED = [...UNSUPPORTED_SWITCHES, ...UNSUPPORTED_WITH_VALUE];
const ALL = [...SWITCHES, ...WITH_VALUE, ...UNSUPPORTED];

export interface CommandLine {
  /** By full name, with the last value given; a switch has the empty string. */
  readonly flags: ReadonlyMap<string, string>;
  /** What follows the flags: TeX's first line. */
  readonly words: readonly string[];
}

/** As web2c: one dash or two, any unambiguous beginning of a name, and the value after `=` or as the next word. */
export function parseCommandLine(args: readonly string[], warn: (line: string) => void): CommandLine {
  const flags = new Map<string, string>();
  const words = [...args];
  while (/^-./.test(words[0] ?? "")) {
    const word = words.shift()!;
    if (word === "--") break;
    const [, written, attached] = /^--?([^=]*)(?:=(.*))?$/s.exec(word)! as (string | undefined)[];
    const matches = ALL.includes(written!) ? [written!] : ALL.filter((name) => name.startsWith(written!));
    if (matches.length !== 1) {
      const choices = matches.map((name) => `-${name}`).join(", ");
      warn(matches.length ? `Ignoring ${word}, which could be ${choices}.` : `Ignoring the unknown flag ${word}.`);
      continue;
    }
    const [name] = matches;
    const takesValue = WITH_VALUE.includes(name) || UNSUPPORTED_WITH_VALUE.includes(name);
    const value = takesValue ? (attached ?? words.shift()) : "";
    if (value === undefined) throw new UsageError(`-${name} needs a value.`);
    if (UNSUPPORTED.includes(name)) warn(`Ignoring -${name}, which is not supported.`);
    // These two are about one kind of file each, and only metrics are ever made.
    if (name.endsWith("mktex") && value !== "tfm") continue;
    flags.delete(name.startsWith("no-") ? name.slice("no-".length) : `no-${name}`);
    flags.delete(name);
    flags.set(name, value);
  }
  return { flags, words };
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
  return last === undefined || last === "shell-restricted" ? "restricted" : "off";
}

/** The part of a job that flags alone decide. */
export function jobOptions(flags: CommandLine["flags"], warn: (line: string) => void): Partial<Job> {
  function choice<const Value extends string>(flag: string, values: readonly Value[]): Value | undefined {
    const given = flags.get(flag);
    const value = values.find((candidate) => candidate === given?.toLowerCase());
    if (given !== undefined && !value) warn(`Ignoring -${flag}=${given}; the choices are ${values.join(", ")}.`);
    return value;
  }
  return {
    enc: flags.has("enc"),
    etex: flags.has("etex"),
    haltOnError: flags.has("halt-on-error"),
    fileLineError: flags.has("file-line-error"),
    draftMode: flags.has("draftmode"),
    outputFormat: choice("output-format", ["dvi", "pdf"]),
    shellEscape: shellEscapeOf(flags, warn),
    eightBit: flags.has("8bit"),
    jobName: flags.get("jobname")?.replaceAll('"', ""),
    outputDirectory: flags.get("output-directory"),
    interaction: choice("interaction", ["batchmode", "nonstopmode", "scrollmode", "errorstopmode"]) ?? "format",
    kanji: choice("kanji", ["utf8", "euc", "sjis", "jis"]),
    kanjiInternal: choice("kanji-internal", ["euc", "sjis", "uptex"]),
    limits: limitsOf(flags),
  };
}
