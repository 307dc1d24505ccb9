// The two kinds of file that give a file further names: `aliases` beside an ls-R, and texfonts.map.
import { decodeFileName } from "../internal-api.ts";
import { readBytes } from "./disk.ts";

export type Alias = readonly [real: string, alias: string];

function pairsIn(path: string, comment: RegExp): Alias[] {
  const lines = decodeFileName(readBytes(path)).split(/\r?\n|\r/);
  const words = lines.map((line) => line.replace(comment, "").trim().split(/\s+/));
  return words.flatMap(([real, alias]) => (alias ? [[real, alias] as const] : []));
}

export const readAliases = (path: string): Alias[] => pairsIn(path, /^\s*[%#].*/);

/** `find` gives the path of a map that this one includes. */
export function readFontMap(path: string, find: (name: string) => string | undefined, open: string[] = []): Alias[] {
  if (open.includes(path)) return [];
  return pairsIn(path, /(%|@c).*/).flatMap((pair) => {
    if (pair[0] !== "include") return [pair];
    const included = find(pair[1]);
    return included ? readFontMap(included, find, [...open, path]) : [];
  });
}

export const realNames = (aliases: readonly Alias[], name: string): string[] =>
  aliases.flatMap(([real, alias]) => (alias === name ? [real] : []));

/** The metric files that a font's alias stands for. Either name in the map may be written with or without `.tfm`. */
export function realFonts(aliases: readonly Alias[], fileName: string): string[] {
  const exact = realNames(aliases, fileName);
  const fonts = exact.length ? exact : realNames(aliases, fileName.replace(/\.tfm$/, ""));
  return fonts.map((font) => (/\.[^./]*$/.test(font) ? font : `${font}.tfm`));
}
