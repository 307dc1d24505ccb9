// Which flag a word of the command line means.
import { extensionsOf, programOf } from "../dialects/programs.ts";
import type { EngineName, Limits } from "../internal-api.ts";

export const LIMIT_FLAGS: Readonly<Record<keyof Limits, string>> = {
  fileSize: "max-file-size",
  steps: "max-steps",
  memory: "max-memory",
  nesting: "max-nesting",
  outputSize: "max-output-size",
};

// A final `=` marks those that take a value.
const OF_EVERY_PROGRAM = [
  ...["ini", "fmt=", "efmt=", "progname=", "jobname=", "interaction=", "cnf-line=", "help", "version"],
  ...["halt-on-error", "file-line-error", "no-file-line-error", "file-line-error-style", "no-file-line-error-style"],
  ...["parse-first-line", "no-parse-first-line", "translate-file=", "default-translate-file=", "8bit"],
  ...["output-directory=", "output-comment=", "recorder", "mktex=", "no-mktex="],
  ...["shell-escape", "no-shell-escape", "shell-restricted", "enable-write18", "disable-write18"],
  ...["mltex", "ipc", "ipc-start", "src-specials", "debug-format", "kpathsea-debug="],
];
const OF_PDFTEX = ["draftmode", "output-format=", "synctex="];
const OF_PTEX = ["kanji=", "kanji-internal=", "guess-input-enc", "no-guess-input-enc", "synctex="];
const OUR_OWN = [
  "explain",
  "origins=",
  "findings=",
  "journey=",
  ...Object.values(LIMIT_FLAGS).map((name) => `${name}=`),
];
const ALL = [...new Set([...OF_EVERY_PROGRAM, "enc", "etex", ...OF_PDFTEX, ...OF_PTEX, ...OUR_OWN])];

const OLDER_SPELLINGS: Readonly<Record<string, string | undefined>> = {
  efmt: "fmt",
  "file-line-error-style": "file-line-error",
  "no-file-line-error-style": "no-file-line-error",
};

export interface Flag {
  /** In today's spelling. */
  readonly name: string;
  readonly takesValue: boolean;
}

function flagsOfRealProgram(engine: EngineName): string[] {
  const { enc, etex } = extensionsOf(engine);
  const own = programOf(engine) === "etex" ? OF_PDFTEX : engine === "tex" ? [] : OF_PTEX;
  return [...OF_EVERY_PROGRAM, ...(enc ? ["enc"] : []), ...(etex ? ["etex"] : []), ...own];
}

const bare = (entry: string): string => entry.replace(/=$/, "");

/**
 * The one flag that is meant, or else the names that could be. An abbreviation means what it does to the real
 * program; only where that knows no such flag are our own and the other programs' considered.
 */
export function flagNamed(written: string, engine: EngineName): Flag | string[] {
  const begins = (entry: string): boolean => entry.startsWith(written);
  const tiers = [
    ALL.filter((entry) => bare(entry) === written),
    flagsOfRealProgram(engine).filter(begins),
    ALL.filter(begins),
  ];
  const entries = tiers.find((tier) => tier.length > 0) ?? [];
  const names = [...new Set(entries.map(bare).map((name) => OLDER_SPELLINGS[name] ?? name))];
  if (names.length !== 1) return names;
  return { name: names[0], takesValue: entries[0].endsWith("=") };
}
