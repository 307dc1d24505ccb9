import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, it } from "vitest";
import { decodeFileName } from "../../../core/internal-api.ts";
import { realCommands, shellWord } from "./command.ts";
import { projectOf, SEEDED } from "./projects.testing.ts";

it.skipIf(process.platform === "win32")("quotes any word so that a shell gives back its bytes", () => {
  const words = fc.sample(fc.uint8Array({ min: 1 }), SEEDED).map(decodeFileName);
  words.push("$HOME", "`x`", "it's", "a\n", "~", "*", "");
  const printed = execFileSync("sh", { input: `printf '%s\\0' ${words.map(shellWord).join(" ")}` });
  expect(decodeFileName(printed).split("\0").slice(0, -1)).toEqual(words);
});

it.each([
  [
    {},
    [
      "tex -ini -enc -interaction=batchmode '\\input s.tex \\dump'",
      "tex -fmt=./starter -interaction=nonstopmode a.tex",
    ],
  ],
  [{ engine: "csplain", format: "texlive", passes: 2 }, Array(2).fill("csplain -interaction=nonstopmode a.tex")],
  [
    { format: "texlive", maxPrintLine: 1000, halfErrorLine: 30 },
    ["max_print_line=1000 half_error_line=30 tex -interaction=nonstopmode a.tex"],
  ],
  [{ engine: "pdflatex", format: "none", etex: true }, ["pdflatex -ini -enc -etex -interaction=nonstopmode a.tex"]],
  [
    { engine: "platex", format: "texlive", kanji: "euc" },
    ["guess_input_kanji_encoding=0 platex -kanji=euc -interaction=nonstopmode a.tex"],
  ],
  [
    { engine: "uptex", format: "texlive", guessInputEnc: true },
    ["# This needs uptex of TeX Live 2023 or later.", "uptex -guess-input-enc -interaction=nonstopmode a.tex"],
  ],
  [
    { format: "none", etex: true, tcx: "my.tcx" },
    ["tex -ini -enc -translate-file=./my.tcx -interaction=nonstopmode a.tex"],
  ],
  [
    { engine: "ptex-2021", format: "texlive", kanji: "sjis", tcx: "cp227.tcx" },
    [
      "# This needs ptex of TeX Live 2021 or earlier.",
      "ptex -translate-file=cp227.tcx -kanji=sjis -interaction=nonstopmode a.tex",
    ],
  ],
])("gives the real commands for %j", (settings, commands) => {
  const project = projectOf({ "a.tex": "", "my.tcx": "" }, settings);
  expect(realCommands(project, project.settings, "s.tex")).toEqual(commands);
});

it("keeps a name from being read as a flag", () => {
  const project = projectOf({ "-shell-escape": "" }, { format: "texlive" });
  expect(realCommands(project, project.settings, "")).toEqual(["tex -interaction=nonstopmode ./-shell-escape"]);
});
