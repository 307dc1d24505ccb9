import { expect, it } from "vitest";
import { markdownReport } from "./markdown.ts";
import { projectOf } from "./projects.testing.ts";

const reportOf = (files, parts = {}) =>
  markdownReport({ project: projectOf(files, { format: "texlive" }), outputs: [], findings: [], ...parts });

it("holds the command, link, input, output and findings", () => {
  const report = reportOf(
    { "a.tex": "č\\bye\n" },
    {
      link: "https://example.org/#v1=x",
      outputs: [
        { name: "terminal", kind: "terminal", bytes: Uint8Array.of(0x61, 0xe8, 0x1b, 0x0d, 0x0a) },
        { name: "a.dvi", kind: "dvi", bytes: Uint8Array.of(247) },
      ],
      findings: [{ severity: "warning", file: "a.tex", line: 1, message: "Bad <b>byte</b>." }],
    },
  );
  expect(report.split("\n\n").slice(0, -1)).toEqual([
    "### Command",
    "```sh\ntex -interaction=nonstopmode a.tex\n```",
    "[Open this job in encTeX Playground](<https://example.org/#v1=x>)",
    "### Input",
    "`a.tex`:",
    "```tex\nč\\bye\n```",
    "### Output",
    "Terminal:",
    "```text\na<E8><1B><0D>\n```",
    "### Findings",
    "- **warning** at `a.tex:1`: `Bad <b>byte</b>.`",
  ]);
});

it("lets no text end its block or span", () => {
  const report = reportOf({ "a.tex": "", "`\n# b": "````\n<img src=x>\u202e" });
  expect(report).toContain("`` `<0A># b ``:\n\n`````tex\n````\n<img src=x><U+202E>\n`````\n");
});

it("cuts a long file at a line's end, and says how much is left", () => {
  expect(reportOf({ "a.tex": "123456789\n".repeat(1000) })).toContain("\n123456789\n```\n\n(6 kB more)");
});
