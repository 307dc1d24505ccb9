// The names that the Japanese engines take for an encoding, in a flag or in PTEX_KANJI_ENC.
import { isForPTeX } from "../dialects/programs.ts";
import type { EngineName, Job } from "../internal-api.ts";

const ENCODINGS = new Map<string, NonNullable<Job["kanji"]>>([
  ["utf8", "utf8"],
  ["euc", "euc"],
  ["sjis", "sjis"],
  ["jis", "jis"],
  ["utf-8", "utf8"],
  ["euc-jp", "euc"],
  ["shift_jis", "sjis"],
  ["iso-2022-jp", "jis"],
  ["binary", "jis"],
]);

export function kanjiNamed(given: string, engine: EngineName): Job["kanji"] {
  const name = given.toLowerCase();
  return name === "default" || (name === "uptex" && !isForPTeX(engine)) ? "utf8" : ENCODINGS.get(name);
}

/** The name of a file encoding that cannot serve internally, even `utf8`, gives `euc`. */
export function internalKanjiNamed(given: string, engine: EngineName): Job["kanjiInternal"] {
  const encoding = kanjiNamed(given, engine);
  if (encoding === undefined || encoding === "sjis") return encoding;
  return /^(default|uptex)$/i.test(given) && !isForPTeX(engine) ? "uptex" : "euc";
}
