import { decodeFileName, type FoundFile } from "../internal-api.ts";
import { type FirstLine, firstLineDirective } from "../project/directives.ts";

const isFileName = (word: string): boolean => !/^[\\&*]/.test(word);

/** Joins the words after the flags. The shell has taken the quotes off a name with spaces, so they are put back. */
export function firstLineOf([first, ...rest]: readonly string[]): string {
  const bare = first.replaceAll('"', "");
  const name = bare.includes(" ") ? `"${bare}"` : bare;
  return [isFileName(first) ? name : first, ...rest].join(" ").trimEnd();
}

/** The format that a line beginning with `&` names. */
export function formatNamedBy(line: string): string | undefined {
  return /^ *\*?&(\S*)/.exec(line)?.[1];
}

/** Reads `%&format -translate-file=name` from the top of the file that the first word names. */
export function directiveOf(word: string | undefined, find: (name: string) => FoundFile | undefined): FirstLine {
  if (!word || !isFileName(word)) return {};
  const name = word.replaceAll('"', "");
  const file = find(`${name}.tex`) ?? find(name);
  return file ? firstLineDirective(decodeFileName(file.bytes.subarray(0, 1024))) : {};
}
