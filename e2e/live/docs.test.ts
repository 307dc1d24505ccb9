// Runs the examples of the README and docs/. The kinds of block are described in docs/development.md.
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { describeLive } from "./compare.ts";

const scratch = fs.mkdtempSync(join(tmpdir(), "enctex-docs-"));
const installed = join(scratch, "node_modules/enctex-playground");
const env = { ...process.env, PATH: join(scratch, "bin") + delimiter + process.env.PATH, NO_COLOR: "1" };

beforeAll(() => {
  const build = { ...process.env, BUILD_DIR: join(installed, "dist") };
  execFileSync(process.execPath, ["scripts/build.mjs", "cli", "library"], { env: build });
  fs.copyFileSync("package.json", join(installed, "package.json"));
  fs.mkdirSync(join(scratch, "bin"));
  fs.symlinkSync(join(installed, "dist/cli.js"), join(scratch, "bin/enctex-playground"));
}, 300_000);
afterAll(() => fs.rmSync(scratch, { recursive: true }));

function blocksOf(page: string) {
  const matches = fs.readFileSync(page, "utf8").matchAll(/^```(.*)\n([^]*?)^```$/gm);
  return [...matches].map(([, info, text]) => ({ info, text }));
}

/** `...` in what a page shows stands for any text. */
function expectOutput(program: string, args: string[], cwd: string, shown: string) {
  const { stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: "utf8", input: "" });
  const tidy = (text: string) => text.replace(/ +$/gm, "").trim();
  const printed = tidy(stdout + stderr).replace(/^Building the format .*\n(.* files read after .*\n)*/m, "");
  const parts = tidy(shown)
    .split(/\s*\.\.\.\s*/)
    .map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  if (!new RegExp(`^${parts.join("[^]*")}$`).test(printed)) expect(printed, args.join(" ")).toBe(tidy(shown));
}

function runExamples(page: string): number {
  const folder = fs.mkdtempSync(join(scratch, "page-"));
  let count = 0;
  blocksOf(page).forEach(({ info, text }, index, blocks) => {
    const file = /\bfile=(\S+)/.exec(info)?.[1];
    if (file) fs.writeFileSync(join(folder, file), text);
    if (info === "js run") {
      fs.writeFileSync(join(folder, "example.mjs"), text);
      expectOutput(process.execPath, ["example.mjs"], folder, blocks[index + 1].text);
      count++;
    }
    for (const step of info === "console" ? text.split(/^\$ /m).slice(1) : []) {
      const [command, ...shown] = step.split("\n");
      expectOutput("sh", ["-c", `exec 2>&1; ${command}`], folder, shown.join("\n"));
      count++;
    }
  });
  return count;
}

const pages = ["README.md", ...fs.readdirSync("docs").map((name) => `docs/${name}`)].filter(
  (page) =>
    page.endsWith(".md") && fs.existsSync(page) && blocksOf(page).some(({ info }) => /^(console|js run)$/.test(info)),
);

for (const page of pages) {
  const needs = /enctex-playground csplain/.test(fs.readFileSync(page, "utf8")) ? ["opmac.tex"] : [];
  describeLive(page, needs, () => it("has examples that work", () => expect(runExamples(page)).toBeGreaterThan(0)));
}

it("documents every export of the library", async () => {
  const documented = fs.readFileSync("docs/library.md", "utf8") + fs.readFileSync("docs/encodings.md", "utf8");
  const names = Object.keys(await import("../../core/public-api.ts"));
  expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(documented))).toEqual([]);
});
