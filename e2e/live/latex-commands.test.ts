// What the command line adds to a LaTeX run, through the built command and with TeX Live's own packages.
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { describeLive, inScratchFolder } from "./compare.ts";

const t = String.raw;
const built = fs.mkdtempSync(join(tmpdir(), "enctex-latex-"));
afterAll(() => fs.rmSync(built, { recursive: true }));

function run(preamble: string, body = "a", command = "pdflatex") {
  return inScratchFolder((cwd) => {
    const text = t`\documentclass{article}` + `\n${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;
    fs.writeFileSync(join(cwd, "a.tex"), text);
    const args = [join(built, "cli.js"), ...command.split(" "), "-interaction=nonstopmode", "a"];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8", input: "" });
    return { status, stdout, stderr };
  });
}

describeLive("LaTeX on the command line", ["latex.ltx", "fontspec.sty"], () => {
  beforeAll(() => {
    execFileSync(process.execPath, ["scripts/build.mjs", "cli"], { env: { ...process.env, BUILD_DIR: built } });
    execFileSync(process.execPath, [join(built, "cli.js"), "format", "pdflatex"], { stdio: "ignore" });
  }, 600_000);

  it.each([
    [t`\usepackage{fontspec}`, "XeLaTeX or LuaLaTeX (it loads fontspec)"],
    [t`\usepackage{polyglossia}`, "XeLaTeX or LuaLaTeX (it loads polyglossia)"],
    [t`\usepackage{luatexja}`, "LuaLaTeX (it loads luatexja)"],
    [t`\usepackage{xepersian}`, "XeLaTeX (it loads xepersian)"],
    [t`\usepackage{iftex}\RequireXeTeX`, "XeLaTeX (it requires XeTeX)"],
  ])("refuses %s with one message", (preamble, words) => {
    const { status, stdout, stderr } = run(preamble);
    expect([status, stderr.trimEnd().split("\n")]).toEqual([1, [expect.stringContaining(words)]]);
    expect(stderr).toMatch(/^a\.tex:2: /);
    expect(stdout).not.toMatch(/Package \S+ Error|Undefined control|Emergency/);
  });

  it("runs a document that only tests for other engines", () => {
    const preamble = t`\usepackage{iftex}\iftutex\usepackage{fontspec}\fi\IfFileExists{fontspec.sty}{}{}`;
    expect(run(`% !TEX program = xelatex\n${preamble}`)).toMatchObject({ status: 0, stderr: "" });
  });

  it("ends a LaTeX document under plain TeX with status 1", () => {
    expect(run("", "a", "tex -fmt=starter")).toMatchObject({ status: 1, stderr: expect.stringContaining("pdflatex") });
  });

  it("names a missing package, and the line that asks for it", () => {
    const { status, stderr } = run(t`\usepackage{nosuch}`);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^a\.tex:2: nosuch\.sty is not installed\. Install/)]);
  });

  it("says that the bibliography and the index are missing", () => {
    const { status, stderr } = run(t`\usepackage{makeidx}\makeindex`, t`a\bibliography{b}\printindex`);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/no a\.bbl.*BibTeX.*\n.*no a\.ind.*makeindex/)]);
  });

  it("tells a package that shell escape is off, even under -shell-escape", () => {
    const { stdout } = run(t`\usepackage{shellesc}`, "a", "pdflatex -shell-escape");
    expect(stdout).toContain("Shell escape disabled");
  });
});
