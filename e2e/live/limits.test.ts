import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, it } from "vitest";
import { bundleOptions } from "../../scripts/bundle.mjs";
import { PRELUDE, testFont } from "../../core/tex/jobs.testing.ts";

const r = String.raw;
const HEAP_MEGABYTES = 1024;
/** A cap that only a hang reaches, and no measure of speed. */
const TIME_CAP = 120_000;

const folder = mkdtempSync(join(tmpdir(), "enctex-limits-"));
const cli = join(folder, "cli.mjs");

beforeAll(() => {
  const banner = {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  };
  buildSync({
    ...bundleOptions(),
    entryPoints: ["core/node/main.ts"],
    outfile: cli,
    format: "esm",
    platform: "node",
    banner,
  });
  writeFileSync(join(folder, "test.tfm"), testFont());
});
afterAll(() => rmSync(folder, { recursive: true }));

function runWithin(heapMegabytes: number, text: string) {
  writeFileSync(join(folder, "job.tex"), `${PRELUDE}${text}\n\\end\n`);
  const command = "etex -ini -etex -enc -interaction=batchmode job.tex".split(" ");
  const options = { cwd: folder, timeout: TIME_CAP, encoding: "utf8" } as const;
  return spawnSync(process.execPath, [`--max-old-space-size=${heapMegabytes}`, cli, ...command], options);
}

it("runs two million \\string and \\csname calls in a small heap", () => {
  const body = r`\edef\x{\expandafter\string\csname somename\endcsname}\advance\count1 1`;
  const { status, stderr } = runWithin(64, r`\def\a{${body} \ifnum\count1<2000000 \expandafter\a\fi}\a\out{\x}`);
  expect(status, stderr).toBe(0);
  expect(readFileSync(join(folder, "job.out"), "latin1")).toBe("\\somename\n");
});

it.each([
  ["an endless macro", r`\def\a{\a}\a`, "limit of 100,000,000 steps"],
  ["an endless macro within \\edef", r`\def\a{\a}\edef\b{\a}`, "limit of 100,000,000 steps"],
  ["endless recursion", r`\def\a{\a x}\a`, "input stack size=10000"],
  ["endless recursion in a number", r`\def\a{\number\a}\a`, "nesting limit"],
  ["endless parentheses", r`\def\a{(\a}\count0=\numexpr\a`, "nesting limit"],
  ["an argument that doubles", r`\def\a#1{\a{#1#1}}\a x`, "memory limit"],
  ["a macro that doubles", r`\def\b{x}\def\a{\edef\b{\b\b}\a}\a`, "memory limit"],
  ["a definition without end", r`\def\a{xxxxxxxx\a}\edef\b{\a}`, "memory limit"],
  ["endless names", r`\def\a{\advance\count1 1 \expandafter\def\csname\the\count1\endcsname{}\a}\a`, "memory limit"],
  ["endless conditionals", r`\def\a{\iftrue\a}\a`, "memory limit"],
  ["an endless paragraph", r`\font\f=test \f\def\a{word \a}\a`, "memory limit"],
  ["a box that doubles", r`\setbox0\hbox{\kern1pt}\def\a{\setbox0\hbox{\unhcopy0\unhcopy0}\a}\a`, "memory limit"],
  ["a box that holds itself twice", r`\def\a{\setbox0\hbox{\copy0\copy0}\a}\a`, "memory limit"],
  [
    "a page of very deep boxes",
    r`\def\a{\setbox0\hbox{\box0}\advance\count1 1 \ifnum\count1<99999 \expandafter\a\fi}\a\shipout\box0`,
    "nesting limit",
  ],
  [
    "leaders a scaled point wide",
    r`\shipout\hbox{\leaders\hbox to1sp{\vrule height1pt\hss}\hskip16000pt}`,
    "output size limit",
  ],
  ["an endless \\write", r`\def\a{\out{${"x".repeat(70)}}\a}\a`, "output size limit"],
  [
    "an endless \\write that its table lengthens",
    r`\mubyte x__${"y".repeat(999)}\endmubyte\mubyteout=1 \def\a{\out{x}\a}\a`,
    "output size limit",
  ],
  ["endless pages", r`\def\a{\shipout\hbox{}\a}\a`, "limit"],
  ["endless errors", r`\def\a{\undefined\noindent\par\a}\a`, "limit"],
  ["a file that inputs itself", r`\input job`, "text input levels=15"],
])("%s stops with a message and its output so far", (_, text, message) => {
  const { status, stderr } = runWithin(HEAP_MEGABYTES, `\\out{so far}\n${text}`);
  expect(status, stderr).toBe(1);
  const ending = readFileSync(join(folder, "job.log"), "latin1").slice(-2000);
  expect(ending.replaceAll("\n", "")).toContain(message);
  expect(ending).toMatch(/^l\.3 /m);
  expect(readFileSync(join(folder, "job.out"), "latin1")).toMatch(/^so far\n/);
});
