import { decodeFileName, type FoundFile } from "../internal-api.ts";
import { type FirstLine, firstLineDirective } from "../project/directives.ts";
import { withSlashes } from "./variables.ts";

const isFileName = (word: string): boolean => !/^[\\&*]/.test(word);

/** On Windows, turns the backslashes of the file's name. `\\server\share` is a name too, though it looks like commands. */
export function withPortableName(words: readonly string[], platform = process.platform): string[] {
  const at = /^\*?&/.test(words[0] ?? "") ? 1 : 0;
  const isName = (word: string): boolean => isFileName(word) || /^\\\\[^\\]+\\/.test(word);
  return words.map((word, index) => (index === at && isName(word) ? withSlashes(word, platform) : word));
}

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
  const file = find(word.replaceAll('"', ""));
  return file ? firstLineDirective(decodeFileName(file.bytes.subarray(0, 1024))) : {};
}
