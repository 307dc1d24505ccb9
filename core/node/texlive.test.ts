import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { runCommand } from "./commands.ts";
import { progressLines } from "./format-choice.ts";
import { fakeInstallation } from "./installation.testing.ts";
import { recordingHost } from "./scratch.testing.ts";

const BRACES = "\\catcode123=1 \\catcode125=2 ";

function machine(files: Record<string, string>, variables = {}) {
  const { root, env } = fakeInstallation(files);
  const run = async (line: string) => {
    const { host, said } = recordingHost(`${root}/job`, { ...env, ...variables });
    return { status: await runCommand(line.split(" "), host, root), ...said };
  };
  return { root, run };
}

describe.skipIf(process.platform === "win32")("with an installation", () => {
  const FORMATS = {
    "tree/fmtutil.cnf": "pdflatex pdftex - -enc theirs.ini\nmine pdftex - mine.ini\n",
    "tree/tex/theirs.ini": `${BRACES}\\def\\who{theirs\\the\\mubytein}\\dump`,
    "tree/tex/mine.ini": `${BRACES}\\def\\who{mine}\\dump`,
    "job/a.tex": "\\message{<\\who>}\\end",
    "job/b.tex": "%&mine\n\\input a",
  };

  it.each([
    ["6.3.4", "ptex", {}, false],
    ["6.3.4", "ptex -guess-input-enc", {}, true],
    ["6.3.4", "uptex", { guess_input_kanji_encoding: "1" }, true],
    ["6.3.5", "ptex", {}, true],
    ["6.4.0/dev", "uptex", {}, false],
    ["6.4.0/dev", "ptex -guess-input-enc -no-guess-input-enc", {}, false],
    ["6.4.0/dev", "ptex", { guess_input_kanji_encoding: "1", guess_input_kanji_encoding_ptex: "0" }, false],
  ])("with kpathsea %s, %s under %j guesses encodings: %s", async (version, command, variables, guesses) => {
    const { root, run } = machine({ "job/a.tex": "" }, { KPSE_VERSION: version, ...variables });
    writeFileSync(`${root}/job/a.tex`, `${BRACES}\\message{<\x82\xa0>}\\end`, "latin1");
    expect((await run(`${command} -ini a`)).stdout).toContain(
      guesses ? Buffer.from("<あ>").toString("latin1") : "<^^82^^a0>",
    );
  });

  it.each([
    ["pdflatex a", "<theirs0>"],
    ["etex -fmt=pdflatex a", "<theirs0>"],
    ["pdftex -progname=pdflatex a", "<theirs0>"],
    ["pdflatex &mine a", "<mine>"],
    ["pdflatex b", "<mine>"],
  ])("%s gets its format from fmtutil.cnf's recipe", async (line, who) => {
    expect((await machine(FORMATS).run(line)).stdout).toContain(who);
  });

  it("builds a format once, and only for its own program", async () => {
    const { run } = machine(FORMATS);
    expect((await run("pdflatex a")).stderr).toBe("Building the format pdflatex from theirs.ini.\n");
    expect((await run("pdflatex a")).stderr).toBe("");
    expect(await run("tex -fmt=mine a")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("no format mine"),
    });
  });

  it("says that LaTeX is not installed, and ends a LaTeX document under another format with status 1", async () => {
    const { run } = machine({ "job/a.tex": "\\documentclass{article}" });
    expect(await run("latex a")).toMatchObject({ status: 1, stderr: expect.stringContaining("has no latex.ini") });
    expect(await run("tex a")).toMatchObject({ status: 1, stderr: expect.stringContaining("Use pdflatex or latex") });
  });

  const FONTS = {
    "job/a.tex": '\\font\\a=larm1000 \\font\\b=larm1000 at 2pt \\font\\c=-x \\font\\d="a;b" \\font\\e=../up \\end',
  };

  it("asks mktextfm once for each plain font name, and keeps its litter out of the job's folder", async () => {
    const { root, run } = machine(FONTS);
    await run("tex -ini -interaction=batchmode a");
    expect(readFileSync(`${root}/asked`, "utf8")).toBe("larm1000\n");
    expect(readFileSync(`${root}/job/a.log`, "utf8")).toContain("larm1000 not loadable: Bad metric");
    expect(readdirSync(`${root}/job`).sort()).toEqual(["a.log", "a.tex"]);
  });

  it.each([
    ["-no-mktex=tfm", {}, ""],
    ["-8bit", { MKTEXTFM: "0" }, ""],
    ["-mktex=tfm", { MKTEXTFM: "0" }, "larm1000\n"],
  ])("obeys %s with %o", async (flag, variables, asked) => {
    const { root, run } = machine(FONTS, variables);
    await run(`tex -ini -interaction=batchmode ${flag} a`);
    expect(readFileSync(`${root}/asked`, "utf8")).toBe(asked);
  });
});

it("tells of a build when it begins, and then every two seconds", () => {
  const lines: string[] = [];
  let now = 5000;
  const report = progressLines(
    { formatName: "f", iniFile: "f.ini" },
    (line) => lines.push(line),
    () => now,
  );
  for (let files = 0; files < 4; files++, now += 1000) report(files);
  expect(lines).toEqual(["Building the format f from f.ini.", "  f: 2 files read after 2 s"]);
});
