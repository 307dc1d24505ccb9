import { extensionsOf, MAX_PASSES } from "../../../core/internal-api.ts";
import type { Project, Settings } from "../../store/project.ts";
import { widthSettings } from "../../store/widths.ts";

/** Sums up the files that a pass may have written for the next one to read. */
const CHECKSUMS = "find . -type f ! -name '*.log' ! -name '*.dvi' ! -name '*.pdf' -exec cksum {} + | sort";

/** A word for a POSIX shell. Bytes that are controls or not UTF-8 are left to printf, so the script is plain text. */
export function shellWord(word: string): string {
  if (/^[\w./=+:,@-]+$/.test(word)) return word;
  const parts = word.split(/([\0-\x1f\x7f\udc80-\udcff])/u).map((part, index) => {
    if (index % 2 === 0) return part && `'${part.replaceAll("'", "'\\''")}'`;
    // A command substitution would drop a line feed.
    return part === "\n" ? "'\n'" : `"$(printf '\\${(part.charCodeAt(0) & 0xff).toString(8)}')"`;
  });
  return parts.join("") || "''";
}

const commandLine = (words: readonly (string | false | undefined)[]): string =>
  words.flatMap((word) => (word ? [shellWord(word)] : [])).join(" ");

/** The script's status is the last pass's. */
function untilSettled(run: string): string[] {
  return [
    `sums() { ${CHECKSUMS}; }`,
    `for pass in ${Array.from({ length: MAX_PASSES }, (_, index) => index + 1).join(" ")}; do`,
    "  before=$(sums)",
    `  ${run}`,
    "  status=$?",
    '  [ "$before" = "$(sums)" ] && break',
    "done",
    '(exit "$status")',
  ];
}

/** The commands that make the real engine run the job, from the project's folder. `starter` is starter.tex's path. */
export function realCommands({ main, files }: Project, settings: Settings, starter: string): string[] {
  const { engine, format, tcx, kanji, kanjiInternal, guessInputEnc, passes } = settings;
  const program = engine.replace("-2021", "");
  const extensions = extensionsOf(engine);
  const isJapanese = !extensions.enc;
  const withoutFormat = (enc: boolean, etex: boolean) => [
    "-ini",
    enc && extensions.enc && "-enc",
    etex && extensions.etex && "-etex",
  ];
  const internal = isJapanese && kanjiInternal && `-kanji-internal=${kanjiInternal}`;
  const dump = [program, ...withoutFormat(true, true), internal, "-interaction=batchmode", `\\input ${starter} \\dump`];
  const canGuess = isJapanese && program === engine;
  const guesses = canGuess && guessInputEnc;
  const run = commandLine([
    ...widthSettings(settings),
    // Since TeX Live 2023 these guess by default. Older releases would refuse the flag that stops it.
    canGuess && !guesses && !/^e?up/.test(engine) && "guess_input_kanji_encoding=0",
    program,
    ...(format === "none" ? withoutFormat(settings.enc, settings.etex) : [format === "starter" && "-fmt=./starter"]),
    settings.eightBit && "-8bit",
    // Unlike macros, a TCX file is not looked for in the current folder.
    tcx && `-translate-file=${files.some(({ name }) => name === tcx) ? "./" : ""}${tcx}`,
    isJapanese && kanji && `-kanji=${kanji}`,
    internal,
    guesses && "-guess-input-enc",
    "-interaction=nonstopmode",
    /^[-&*\\]/.test(main) ? `./${main}` : main,
  ]);
  return [
    ...(program === engine ? [] : [`# This needs ${program} of TeX Live 2021 or earlier.`]),
    ...(guesses ? [`# This needs ${program} of TeX Live 2023 or later.`] : []),
    ...(format === "starter" ? [commandLine(dump)] : []),
    ...(passes === "auto" ? untilSettled(run) : Array<string>(passes).fill(run)),
  ];
}
