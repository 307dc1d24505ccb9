import { expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "../../store/project.ts";
import { withArrivals, withoutCommonFolder } from "./arrival.ts";

const file = (name, text = "") => ({ name, bytes: new TextEncoder().encode(text) });
const project = { files: [file("job.tex")], main: "job.tex", settings: DEFAULT_SETTINGS };
const ENGINES = ["tex", "csplain", "uptex", "pdflatex", "uplatex"];

test.each([
  ["macros", "\\def\\a{\\bye}\n% \\bye\n\\endinput", ENGINES, "job.tex tex starter"],
  ["plain TeX", "Hello\n\\bye\n", ENGINES, "new.tex tex texlive"],
  ["plain TeX without a pack", "Hello \\bye", [], "new.tex tex starter"],
  ["OPmac", "\\input opmac\r\n\\end\r\n", ENGINES, "new.tex csplain texlive"],
  ["Japanese", "\\kanjiskip=0pt\n\\bye", ENGINES, "new.tex uptex texlive"],
  ["encTeX, which plain lacks", "\\mubytein=1\n\\bye", ENGINES, "new.tex tex starter"],
  ["LaTeX without a pack", "\\documentclass{article}", [], "new.tex tex starter"],
  ["LaTeX", "% \\documentclass{jsbook}\n\\documentclass[a4paper,\n12pt]{book}", ENGINES, "new.tex pdflatex texlive"],
  ["upLaTeX", "\\documentclass[uplatex]{jsarticle}", ENGINES, "new.tex uplatex texlive"],
])("a dropped file of %s", (_, text, engines, expected) => {
  const { main, settings } = withArrivals(project, [file("new.tex", text)], engines);
  expect(`${main} ${settings.engine} ${settings.format}`).toBe(expected);
});

test("a LaTeX document replaces any other engine and runs until it settles, but keeps a choice of latex", () => {
  const dropped = (settings) =>
    withArrivals({ ...project, settings }, [file("new.tex", "\\documentclass{article}")], ENGINES).settings;
  const csplain = { ...DEFAULT_SETTINGS, engine: "csplain", format: "texlive", passes: 1 };
  expect(dropped(csplain)).toMatchObject({ engine: "pdflatex", passes: "auto" });
  expect(dropped({ ...csplain, engine: "latex" })).toMatchObject({ engine: "latex", passes: 1 });
});

test("only folders that hold everything are taken off", () => {
  const names = (...paths) => withoutCommonFolder(paths.map((path) => file(path))).map(({ name }) => name);
  expect(names("a/b/job.tex", "a/b/c/one.tex")).toEqual(["job.tex", "c/one.tex"]);
  expect(names("a/job.tex", "ab/one.tex")).toEqual(["a/job.tex", "ab/one.tex"]);
});
