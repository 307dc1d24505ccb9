import { delimiter } from "node:path";
import { GUESS, isTrue, pathsBy, variableFor, type Configuration } from "../configuration.ts";
import type { Environment } from "../host.ts";

export function withoutTexLive(env: Environment, programName: string): Configuration {
  const path = (value = ""): string[] => value.split(delimiter).map((element) => element || ".");
  return {
    hasTexLive: false,
    paths: pathsBy(([, ...variables]) => path(variables.map((name) => env[name]).find((value) => value !== undefined))),
    databases: [],
    fontMaps: [],
    formatLists: [],
    trees: [],
    makesMetrics: false,
    casefold: isTrue(env.texmf_casefold_search ?? "1"),
    parseFirstLine: isTrue(env.parse_first_line ?? (programName === "tex" ? "f" : "t")),
    guessesEncoding: isTrue(variableFor(env, GUESS, programName) ?? ""),
  };
}
