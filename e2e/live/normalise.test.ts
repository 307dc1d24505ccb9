import { expect, it } from "vitest";
import { withoutHelp } from "./normalise.ts";

const HELP = ["A first line of built-in advice,", "and a second one that is long."];
const DELETED = "The following box has been deleted:";
const PROGRAM = [...HELP, DELETED, "Runaway argument?"].join("\0");
const ERROR = ["! Something is wrong.", "l.3 \\wrong", "           rest"];

const stripped = (lines) => withoutHelp(lines, (line) => PROGRAM.includes(line));

it.each([
  ["a context", ERROR, [""]],
  ["a context on the command line", ["! Wrong.", "<*> \\wrong", "          "], [""]],
  ["a context that \\newlinechar broke", ["! Wrong.", "l.3 \\wrong{x", "y}", "   z"], [""]],
  ["a context with an empty line in it", ["! Wrong.", "l.3 \\wrong{x", "   y", "", "z}"], [""]],
  ["a context, but not the message after that", ERROR, ["", DELETED, "\\hbox(0.0+0.0)x0.0", ""]],
])("drops the help after %s", (_, before, after) => {
  expect(stripped([...before, ...HELP, ...after])).toEqual([...before, ...after]);
});

it.each([
  ["a message after an error that has no help", [...ERROR, "", DELETED, ""]],
  ["the program's words where there is no error", [DELETED, "", ...HELP, ""]],
  ["a message before an error", ["Runaway argument?", ...ERROR, ""]],
  ["the text of \\errhelp", [...ERROR, "The user's own advice.", ""]],
  ["the second line of a context", ["! Wrong.", "l.3 \\wrong", "and a", ""]],
  ["empty lines", [...ERROR, "", "", "", "next"]],
])("keeps %s", (_, lines) => {
  expect(stripped(lines)).toEqual(lines);
});
