import { delimiter } from "node:path";
import type { FileKind } from "../../internal-api.ts";
import { GUESS, isTrue, pathsBy, variableFor, type Configuration } from "../configuration.ts";
import type { Environment } from "../host.ts";
import { ownTree } from "./search-paths.ts";

/** The tree in the cache, if there is one; else only the current folder and what the variables name. */
export function withoutTexLive(env: Environment, programName: string): Configuration {
  const tree = ownTree(env, programName);
  const pathOf = ([, ...variables]: readonly string[], kind: FileKind): string[] => {
    const given = variables.map((name) => variableFor(env, name, programName)).find((value) => value !== undefined);
    return (given ?? "").split(delimiter).flatMap((element) => element || (tree?.paths[kind] ?? "."));
  };
  return {
    hasTexLive: tree !== undefined,
    paths: pathsBy(pathOf),
    databases: tree?.databases ?? [],
    fontMaps: tree?.fontMaps ?? [],
    formatLists: tree?.formatLists ?? [],
    trees: tree?.trees ?? [],
    makesMetrics: false,
    casefold: isTrue(env.texmf_casefold_search ?? "1"),
    parseFirstLine: isTrue(env.parse_first_line ?? (programName === "tex" ? "f" : "t")),
    guessesEncoding: isTrue(variableFor(env, GUESS, programName) ?? ""),
  };
}
