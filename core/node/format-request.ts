// Which format a command line asks for, and which it gets where that one is missing.
import type { Format } from "../internal-api.ts";
import { UsageError } from "./host.ts";

export interface FormatRequest {
  /** From an `&name` that begins TeX's first line. */
  readonly line?: string;
  /** From `-fmt`, or from an `&name` that is the very first argument. */
  readonly flag?: string;
  /** From a `%&` line. */
  readonly directive?: string;
  readonly program: string;
  /** Under `-ini` only a format that is named in a line is loaded, and none once e-TeX has entered extended mode. */
  readonly loads: "always" | "if-named" | "never";
}

export interface FormatChoice {
  readonly format?: Format;
  /** Whose search paths and settings apply. */
  readonly program: string;
  readonly notice?: string;
}

/** `terminal` is what the real program prints below its banner. */
export class MissingFormat extends UsageError {
  constructor(
    name: string,
    readonly terminal: string,
  ) {
    super(`There is no format ${name} for this engine. Dump one with -ini, or use -fmt=starter.`);
  }
}

const fileOf = (name: string): string => `${name.replace(/\.fmt$/, "")}.fmt`;

/** `&name` comes first, then `-fmt`, then a `%&` line that names a format we have, then the command's own. */
export function chooseFormat(request: FormatRequest, find: (name: string) => Format | undefined): FormatChoice {
  const { line, flag, directive, program, loads } = request;
  const directed = flag === undefined && directive ? find(directive) : undefined;
  // Unlike `&name`, a `%&` line brings its format's search paths with it.
  if (directed) return { format: loads === "never" ? undefined : directed, program: directive! };
  if (loads === "never" || (loads === "if-named" && line === undefined)) return { program };
  const named = line === undefined ? undefined : find(line);
  if (named) return { format: named, program };
  const name = flag ?? program;
  const notice =
    line === undefined ? undefined : `Sorry, I can't find the format \`${fileOf(line)}'; will try \`${fileOf(name)}'.`;
  const format = find(name);
  if (format) return { format, program, notice };
  throw new MissingFormat(name, `${notice ? `${notice}\n` : ""}I can't find the format file \`${fileOf(name)}'!\n`);
}
