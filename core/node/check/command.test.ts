import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { runCommand } from "../commands.ts";
import { recordingHost, scratch } from "../scratch.testing.ts";

async function check(folder: string, line: string) {
  const { host, said } = recordingHost(folder, { ENCTEX_PLAYGROUND_CACHE: scratch() });
  const status = await runCommand(["check", ...line.split(" ").filter(Boolean)], host, folder);
  return { status, stdout: Buffer.from(said.stdout, "latin1").toString(), stderr: said.stderr };
}

const WRITES = "\\immediate\\openout1=out.txt \\immediate\\write1{x}\n";

it("prints the findings with paths from the current folder, writes nothing, and fails on an error", async () => {
  const folder = scratch({ "doc/a.tex": `${WRITES}\\input part \\bye`, "doc/part.tex": "\n\\count1=−3 \\count2=−4" });
  const { status, stdout } = await check(folder, "doc/a");
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^doc\/part.tex:2: error \[character-error\]\n[^]*Also once more on this line\.\n.*Missing number/,
  );
  expect(readdirSync(join(folder, "doc"))).toEqual(["a.tex", "part.tex"]);
  expect(JSON.parse((await check(folder, "--json doc/a.tex")).stdout)[0]).toMatchObject({
    file: "doc/part.tex",
    line: 2,
  });
});

it("passes with warnings alone", async () => {
  const result = await check(scratch({ "a.tex": "\\def\\a{a\u00a0b}\\bye" }), "a.tex");
  expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining("1 warning.") });
});

it("chooses the engine and the encoding by a file that the document reads", async () => {
  const part = Buffer.from("\\kanjiskip=0pt \\def\\a{\x82\xb1\x82\xea\x82\xcd\x93\xfa\x96\x7b\x8c\xea}", "latin1");
  const folder = scratch({ "a.tex": "\\input part \\bye", "part.tex": part });
  expect(await check(folder, "a.tex")).toMatchObject({
    status: 0,
    stdout: "No findings.\n",
    stderr: expect.stringMatching(/ptex/),
  });
  expect((await check(folder, "--engine tex a.tex")).stdout).toContain("\\kanjiskip belongs to pTeX");
});

it("tells a primitive of a later TeX Live from a slip", async () => {
  const { stdout } = await check(scratch({ "a.tex": "\\pdfomitprocset=1 \\bye" }), "--engine etex a.tex");
  expect(stdout).toContain("\\pdfomitprocset belongs to pdfTeX since TeX Live 2023");
});

it("applies one fix after another with --fix, and keeps each backup", async () => {
  const text = `${WRITES}\\def\\a{a\u200bb}\\count1=−3\r\n\\bye`;
  const folder = scratch({ "a.tex": text, "a.tex.bak": "older" });
  expect(await check(folder, "--fix a.tex")).toMatchObject({ status: 0, stdout: "No findings.\n" });
  expect(
    Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")])),
  ).toEqual({
    "a.tex": `${WRITES}\\def\\a{ab}\\count1=-3\r\n\\bye`,
    "a.tex.bak": "older",
    "a.tex.bak2": text,
  });
});

it("leaves the files alone where the only fix is a flag", async () => {
  const folder = scratch({ "a.tex": "\\message{č}\\bye" });
  const { stdout, stderr } = await check(folder, "--fix a.tex");
  expect([stdout.includes("(-8bit)"), stderr.includes("No fix to apply."), readdirSync(folder)]).toEqual([
    true,
    true,
    ["a.tex"],
  ]);
});

it.for([
  ["", "check needs one file"],
  ["b.tex", "There is no file b.tex"],
  ["--engine luatex a.tex", 'no engine named "luatex"'],
  ["--frob a.tex", "--frob"],
  ["a.tex", "needs pdflatex"],
])("says what is wrong with `check %s`", async ([line, words]) => {
  const folder = scratch({ "a.tex": "\\documentclass{article}\\begin{document}\\end{document}" });
  expect(await check(folder, line)).toMatchObject({ status: 1, stderr: expect.stringContaining(words) });
});
