import { expect, it } from "vitest";
import { recipeIn } from "./fmtutil.ts";

const CNF = `# mine pdftex - comment.ini
#! off pdftex - off.ini
mine luatex - lua.ini
mine pdftex language.dat,other.dat  -translate-file=a.tcx --enc *mine.ini\r
bare pdftex -
`;

it("takes the line of the right format and program", () => {
  expect(recipeIn(CNF, "mine", "pdftex")).toMatchObject({ main: "*mine.ini", tcx: "a.tcx", enc: true, etex: false });
});

it.each([
  ["off", "pdftex"],
  ["bare", "pdftex"],
  ["mine", "tex"],
])("has no recipe for %s with %s", (name, program) => {
  expect(recipeIn(CNF, name, program)).toBeUndefined();
});
