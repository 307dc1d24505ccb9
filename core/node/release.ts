// Which release of TeX Live is installed. No engine is run for this: the user's `pdftex` may be us.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DEFAULT_RELEASE, type Release, RELEASE_YEARS } from "../tex/data/release.ts";
import { cached, digest } from "./cache.ts";
import type { Configuration } from "./configuration.ts";
import { isReadableFile } from "./disk.ts";
import type { Environment } from "./host.ts";
import { kpathseaYear } from "./kpathsea-year.ts";
import { findProgram, kpsewhich } from "./kpsewhich.ts";

/** An earlier or later year gets the nearest release that we know. */
function nearest(year: number, debian: boolean): Release {
  return { year: RELEASE_YEARS.findLast((known) => known <= year) ?? RELEASE_YEARS[0], debian };
}

function textInTrees(trees: readonly string[], name: string): string {
  const paths = trees.map((tree) => join(tree, name)).filter(isReadableFile);
  return paths.map((path) => readFileSync(path, "latin1")).join("\n");
}

function yearOfPrograms(env: Environment): number | undefined {
  const program = findProgram(env, "kpsewhich");
  if (!program) return undefined;
  const ask = () => ({ bytes: Buffer.from(kpsewhich(env, "-version")[0] ?? ""), sources: [program] });
  const { bytes } = cached(env, `paths/version-${digest(program)}`, ask);
  return kpathseaYear(Buffer.from(bytes).toString());
}

/**
 * A tree that `setup` has made says it in `release.txt`, such as `2024 Debian`. Otherwise kpathsea's version decides,
 * and last the year in the names of the user's folders in texmf.cnf.
 */
export function installedRelease(env: Environment, { trees }: Pick<Configuration, "trees">): Release {
  const stated = /^(\d{4})( Debian)?/.exec(textInTrees(trees, "release.txt"));
  if (stated) return nearest(Number(stated[1]), stated[2] !== undefined);
  const settings = textInTrees(trees, "web2c/texmf.cnf");
  const year = yearOfPrograms(env) ?? /^TEXMFVAR\b.*texlive\/?(\d{4})/m.exec(settings)?.[1];
  return year === undefined ? DEFAULT_RELEASE : nearest(Number(year), /^TEXMFDEBIAN\b/m.test(settings));
}
