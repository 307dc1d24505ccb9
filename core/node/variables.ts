// Variables as kpathsea reads them, and their expansion within file names and search paths.
import { UsageError, type Environment } from "./host.ts";

export type Lookup = (name: string) => string | undefined;

const VARIABLE = /\$(?:\{([^}]*)\}|(\w+))/g;
const CNF_LINE = /^\s*([^\s=.]*)\s*(?:\.\s*([^\s=]*))?\s*=?\s*(.*?)\s*$/s;

export const isTrue = (value: string): boolean => /^[1ty]/.test(value);

/** A variable of the environment, which may be given for one program alone. An empty one is not set. */
export const variableFor = (env: Environment, name: string, programName: string): string | undefined =>
  env[`${name}.${programName}`] || env[`${name}_${programName}`] || env[name] || undefined;

export const variablesIn = (text: string): string[] =>
  Array.from(text.matchAll(VARIABLE), ([, braced, bare]) => bare || braced);

/** An unset `$NAME` stays as it is written, and an unset `${NAME}` goes. */
export function expandVariables(text: string, lookup: Lookup, within: readonly string[] = []): string {
  return text.replace(VARIABLE, (written, braced: string | undefined, bare: string | undefined) => {
    const name = bare ?? braced!;
    if (within.includes(name)) throw new UsageError(`The variable ${name} refers to itself.`);
    const value = lookup(name);
    if (value === undefined) return bare ? written : "";
    return expandVariables(value, lookup, [...within, name]);
  });
}

export function expandTilde(path: string, env: Environment): string {
  const home = (env.HOME ?? env.USERPROFILE ?? ".").replace(/\/$/, "");
  return path.replace(/^(!!)?~(?=\/|$)/, (_, bangs = "") => bangs + home);
}

/** Windows takes either slash, and TeX would take a backslash for the start of a command. */
export const withSlashes = (path: string, platform = process.platform): string =>
  platform === "win32" ? path.replaceAll("\\", "/") : path;

/** Splits at the separators that stand outside all braces. */
function splitOutsideBraces(text: string, separators: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === "{") - Number(character === "}" && depth > 0);
    if (depth === 0 && separators.includes(character)) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts;
}

/** `{a,b}/{c,d}` gives a/c, b/c, a/d and b/d: in kpathsea, unlike in a shell, the first braces run fastest. */
function expandBraces(element: string, separators: string): string[] {
  const close = element.lastIndexOf("}");
  let open = close;
  for (let depth = 1; depth > 0 && --open >= 0;) depth += Number(element[open] === "}") - Number(element[open] === "{");
  if (open < 0) return [element];
  return splitOutsideBraces(element.slice(open + 1, close), `${separators},`).flatMap((choice) =>
    expandBraces(element.slice(0, open) + choice + element.slice(close + 1), separators),
  );
}

/** The elements of a search path. The first empty one stands for `usual`. */
export function expandPath(
  path: string,
  usual: readonly string[],
  env: Environment,
  programName: string,
  platform = process.platform,
): string[] {
  const separators = platform === "win32" ? ";" : ":;";
  const own: Environment = { progname: programName, engine: "unsetengine" };
  const lookup: Lookup = (name) => variableFor({ ...env, ...own }, name, programName);
  const written = splitOutsideBraces(path, separators);
  // An empty element at either end comes before one in the middle.
  const usualAt = written[0] !== "" && written.at(-1) === "" ? written.length - 1 : written.indexOf("");
  return written.flatMap((element, index) =>
    index === usualAt
      ? usual
      : splitOutsideBraces(expandVariables(element, lookup), separators)
          .flatMap((part) => expandBraces(part, separators))
          .filter(Boolean)
          .map((part) => withSlashes(expandTilde(part, env), platform)),
  );
}

/** The environment after `-cnf-line`, which sets a variable there, both plainly and for the program. */
export function withCnfLines(
  env: Environment,
  lines: readonly string[],
  programName: string,
  warn: (line: string) => void,
): Environment {
  const changed = { ...env };
  for (const line of lines) {
    const text = line.replace(/(^|\s)[%#].*/s, "");
    const [, name, program = programName, value] = CNF_LINE.exec(text)!;
    if (name && value) changed[name] = changed[`${name}_${program}`] = value;
    else if (text.trim()) warn(`Ignoring -cnf-line=${line}, which should read NAME=VALUE.`);
  }
  return changed;
}
