import { expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "../../store/project.ts";
import { withArrivals, withoutCommonFolder } from "./arrival.ts";

const file = (name, text = "") => ({ name, bytes: new TextEncoder().encode(text) });
const project = { files: [file("job.tex")], main: "job.tex", settings: DEFAULT_SETTINGS };
const ENGINES = ["tex", "csplain", "uptex"];

test.each([
  ["macros", "\\def\\a{\\bye}\n% \\bye\n\\endinput", ENGINES, "job.tex tex starter"],
  ["plain TeX", "Hello\n\\bye\n", ENGINES, "new.tex tex texlive"],
  ["plain TeX without a pack", "Hello \\bye", [], "new.tex tex starter"],
  ["OPmac", "\\input opmac\r\n\\end\r\n", ENGINES, "new.tex csplain texlive"],
  ["Japanese", "\\kanjiskip=0pt\n\\bye", ENGINES, "new.tex uptex texlive"],
  ["encTeX, which plain lacks", "\\mubytein=1\n\\bye", ENGINES, "new.tex tex starter"],
  ["LaTeX", "\\documentclass{article}", [], "new.tex tex starter"],
])("a dropped file of %s", (_, text, engines, expected) => {
  const { main, settings } = withArrivals(project, [file("new.tex", text)], engines);
  expect(`${main} ${settings.engine} ${settings.format}`).toBe(expected);
});

test("only folders that hold everything are taken off", () => {
  const names = (...paths) => withoutCommonFolder(paths.map((path) => file(path))).map(({ name }) => name);
  expect(names("a/b/job.tex", "a/b/c/one.tex")).toEqual(["job.tex", "c/one.tex"]);
  expect(names("a/job.tex", "ab/one.tex")).toEqual(["a/job.tex", "ab/one.tex"]);
});
