import type { Recipe } from "./recipes.ts";

/**
 * How a fmtutil.cnf makes the format `name` with the binary `program`. A line gives the two names, a hyphenation file
 * and then the words that follow `-ini`.
 */
export function recipeIn(text: string, name: string, program: string): Recipe | undefined {
  const lines = text.split(/\r?\n/).map((line) => line.trim().split(/\s+/));
  const words = lines.find(([format, binary]) => format === name && binary === program)?.slice(3);
  const main = words?.findLast((word) => !word.startsWith("-"));
  if (!words || !main) return undefined;
  const flags = new Map(
    words.flatMap((word) => {
      const flag = /^--?([^=]+)=?(.*)/.exec(word);
      return flag ? [[flag[1], flag[2]] as const] : [];
    }),
  );
  return {
    jobName: name,
    main,
    enc: flags.has("enc"),
    etex: flags.has("etex"),
    eightBit: flags.has("8bit"),
    tcx: flags.get("translate-file"),
    kanjiInternal: (["euc", "sjis", "uptex"] as const).find((code) => code === flags.get("kanji-internal")),
  };
}
