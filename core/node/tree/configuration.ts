import { GUESS, pathsBy, type Configuration } from "../configuration.ts";
import type { Environment } from "../host.ts";
import { expandPath, isTrue, variableFor } from "../variables.ts";
import { ownTree } from "./search-paths.ts";

/** The tree in the cache, if there is one; else only the current folder and what the variables name. */
export function withoutTexLive(env: Environment, programName: string): Configuration {
  const tree = ownTree(env, programName);
  const variable = (name: string): string | undefined => variableFor(env, name, programName);
  const pathOf = (names: readonly string[], usual: readonly string[] = ["."]): string[] =>
    expandPath(names.map(variable).find(Boolean) ?? "", usual, env, programName);
  return {
    hasTexLive: tree !== undefined,
    programName,
    paths: pathsBy(([, ...names], kind) => pathOf(names, tree?.paths[kind])),
    formats: pathOf(["TEXFORMATS"]),
    files: [],
    settings: { log_openout: programName === "tex" ? "f" : "t" },
    databases: tree?.databases ?? [],
    fontMaps: tree?.fontMaps ?? [],
    formatLists: tree?.formatLists ?? [],
    trees: tree?.trees ?? [],
    makesMetrics: false,
    casefold: isTrue(variable("texmf_casefold_search") ?? "1"),
    parseFirstLine: isTrue(variable("parse_first_line") ?? (programName === "tex" ? "f" : "t")),
    guessesEncoding: isTrue(variable(GUESS) ?? (tree?.guessesEncoding ? "t" : "f")),
  };
}
