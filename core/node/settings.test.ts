// All without TeX Live; e2e/live/web2c.test.ts compares with the real programs.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { expect, it } from "vitest";
import { runCommand } from "./commands.ts";
import { fakeInstallation } from "./installation.testing.ts";
import { isAllowed } from "./name-policy.ts";
import { recordingHost, scratch } from "./scratch.testing.ts";
import { expandPath, withCnfLines } from "./variables.ts";

const t = String.raw;

async function run(folder: string, flags: string, env = {}) {
  const { host, said } = recordingHost(folder, env);
  const args = `tex -interaction=nonstopmode ${flags}`.split(" ");
  return { status: await runCommand(args, host, folder), ...said };
}

const INI = t`\catcode123=1 \catcode125=2 `;

it("takes settings from the environment, and before that from -cnf-line", async () => {
  const folder = scratch({ "a.tex": t`${INI}\message{${"x".repeat(100)}}\one\end` });
  const env = { max_print_line: "70", file_line_error_style_tex: "t" };
  expect((await run(folder, "-ini a", env)).stdout).toContain(`\n${"x".repeat(70)}\n${"x".repeat(30)}\n./a.tex:1: `);
  expect((await run(folder, "-cnf-line=max_print_line=200 -ini a", env)).stdout).toContain("x".repeat(100));
  expect(await run(folder, "-cnf-line=max_print_line=59 -ini a")).toMatchObject({
    status: 1,
    stderr: "enctex-playground: max_print_line must be a whole number of at least 60.\n",
  });
});

it("writes to TEXMF_OUTPUT_DIRECTORY, even by its absolute path, unless the flag names another", async () => {
  const folder = scratch({ "o/keep": "", "p/keep": "" });
  const env = { TEXMF_OUTPUT_DIRECTORY: `${folder}/o` };
  const line = t`\immediate\openout1=${folder}/o/w \end`;
  expect((await run(folder, `-ini ${line}`, env)).status).toBe(0);
  expect(["o/w.tex", "o/texput.log"].map((name) => existsSync(`${folder}/${name}`))).toEqual([true, true]);
  const { stdout, stderr } = await run(
    folder,
    t`-ini -output-directory=p \input $TEXMF_OUTPUT_DIRECTORY/keep ${line}`,
    env,
  );
  expect(stdout).toContain("(./p/keep)");
  expect(stdout).toContain("Transcript written on p/keep.log.");
  expect(stderr).toBe(`Not writing to ${folder}/o/w.tex (openout_any = p).\n`);
});

it("finds files and formats by variables, and records them", async () => {
  const folder = scratch({ "f/keep": "", "p/b.tex": "", "a.tex": t`\input b \end` });
  await run(folder, t`-ini -jobname=m -output-directory=f \dump`);
  await run(folder, "-fmt=m -recorder -cnf-line=TEXINPUTS={q,$PART}: a", { TEXFORMATS: "f", PART: "p" });
  expect(readFileSync(`${folder}/a.fls`, "utf8")).toBe(
    `PWD ${realpathSync(folder)}\nINPUT f/m.fmt\nINPUT a.tex\nOUTPUT a.log\nINPUT p/b.tex\n`,
  );
});

it.skipIf(process.platform === "win32")("passes over a real engine's format in the installation only", async () => {
  const { root, env } = fakeInstallation({ "tree/real/m.fmt": "W2TX", "tree/ours/keep": "", "m.fmt": "W2TX" });
  await run(root, t`-ini -jobname=m -output-directory=tree/ours \count1=42 \dump`, env);
  const load = (TEXFORMATS: string) => run(root, t`-fmt=m \showthe\count1 \end`, { ...env, TEXFORMATS });
  expect((await load(`${root}/tree/real:${root}/tree/ours`)).stdout).toContain("> 42.");
  expect((await load(".")).stderr).toContain("m.fmt: This is not a format of encTeX Playground.");
});

it("refuses a variable that refers to itself", async () => {
  const { stderr } = await run(scratch(), "-ini a", { TEXINPUTS: "$A", A: "x:$TEXINPUTS" });
  expect(stderr).toMatch(/The variable \w+ refers to itself/);
});

it.each([
  ["a:", ["a", "usual"]],
  ["a::b;c", ["a", "usual", "b", "c"]],
  ["{a,b}/{c,d{e,}}", ["a/c", "b/c", "a/de", "b/de", "a/d", "b/d"]],
  ["!!~/$progname//:$TWO", ["!!/home/tex//", "x", "y"]],
])("expands the path %s", (path, elements) => {
  expect(expandPath(path, ["usual"], { HOME: "/home/", TWO: "x:y" }, "tex", "linux")).toEqual(elements);
});

it("keeps a drive's colon on Windows, and turns the slashes", () => {
  expect(expandPath(t`C:\my tex\\;`, ["."], {}, "tex", "win32")).toEqual(["C:/my tex//", "."]);
});

it("reads -cnf-line as a line of texmf.cnf", () => {
  const warnings: string[] = [];
  const lines = [" a 1", "b .latex = 2%3 % note", "# note", "c="];
  const env = withCnfLines({}, lines, "tex", (line) => warnings.push(line));
  expect(env).toEqual({ a: "1", a_tex: "1", b: "2%3", b_latex: "2%3" });
  expect(warnings).toEqual(["Ignoring -cnf-line=c=, which should read NAME=VALUE."]);
});

it.each([
  [t`sub\a.tex`, true],
  [t`C:\out\a.tex`, true],
  [t`..\a.tex`, false],
  [t`sub\.a`, false],
  ["D:a.tex", false],
  [t`\\server\a.tex`, false],
  ["a.BAT", false],
])("on Windows, openout_any=p with %s says %s", (name, allowed) => {
  expect(isAllowed(name, "write", "p", [t`C:\out`], "win32")).toBe(allowed);
});
