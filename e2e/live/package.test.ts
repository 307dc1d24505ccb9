import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { findOnPath } from "../../scripts/programs.mjs";

const scratch = fs.mkdtempSync(join(tmpdir(), "enctex-package-"));
const checkout = join(scratch, "checkout");
// As in a user's shell: nothing of the test runner's, nor of the npm that started it.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(BUILD_DIR|NODE_ENV|VITEST|npm_(?!config))/.test(name)),
  ),
  ENCTEX_PLAYGROUND_CACHE: join(scratch, "cache"),
};
const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 26 });

const CONSUMER = `import { runJob, starterFormat, type Run } from "enctex-playground";
const run: Run = runJob({ main: "\\\\message{from the library}\\\\bye", format: starterFormat() });
// @ts-expect-error The types are real ones, not any.
export const refused = () => runJob({ main: "", engine: "luatex" });
console.log(new TextDecoder().decode(run.outputs.find(({ kind }) => kind === "terminal")?.bytes));
`;

beforeAll(() => {
  for (const name of run(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0")) {
    if (name && fs.existsSync(name)) fs.cpSync(name, join(checkout, name));
  }
  run(checkout, "git", "init");
  run(checkout, "git", "add", ".");
  run(checkout, "git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "-m", "Copy");
}, 60_000);
afterAll(() => fs.rmSync(scratch, { recursive: true }), 60_000);

function packed(): string {
  fs.symlinkSync(resolve("node_modules"), join(checkout, "node_modules"));
  // What was made from this machine's TeX Live must not be published.
  fs.mkdirSync(join(checkout, "public/pack"));
  fs.writeFileSync(join(checkout, "public/pack/local"), "");
  return join(checkout, run(checkout, "npm", "pack", "--silent").trim().split("\n").at(-1)!);
}

describe.each([
  ["npm pack", packed],
  ["a git URL", () => `git+${pathToFileURL(checkout)}`],
])("the package, installed from %s", (_, source) => {
  let user: string;
  const bin = () => join(user, "node_modules/.bin/enctex-playground");

  beforeAll(() => {
    user = fs.mkdtempSync(join(scratch, "user-"));
    fs.writeFileSync(join(user, "package.json"), '{ "private": true, "type": "module" }');
    run(user, "npm", "install", "--prefer-offline", "--no-audit", source());
  }, 900_000);

  it("brings no dependencies, and nothing of TeX Live", () => {
    expect(fs.readdirSync(join(user, "node_modules")).filter((name) => name[0] !== ".")).toEqual(["enctex-playground"]);
    expect(fs.existsSync(join(user, "node_modules/enctex-playground/dist/site/pack"))).toBe(false);
  });

  it("runs a job and converts a file", () => {
    fs.writeFileSync(join(user, "job.tex"), "\\message{č}\\bye");
    expect(run(user, bin(), "tex", "-fmt=starter", "job")).toContain("(./job.tex ^^c4^^8d )");
    expect([...execFileSync(bin(), ["convert", "--from", "utf-8", "--to", "cp852"], { input: "č" })]).toEqual([0x9f]);
  });

  it.runIf(process.platform === "linux")("takes an argument that is not UTF-8, and answers from standard input", () => {
    const script = String.raw`name=$(printf '\350'); printf %s '\read16 to\a \message{<\a>}\bye' > $name.tex
      echo typed | "$0" tex -fmt=starter $name && ls $name.log`;
    expect(run(user, "sh", "-c", script, bin())).toContain("<typed >");
  });

  it("is a typed ES module", () => {
    fs.writeFileSync(join(user, "use.ts"), CONSUMER);
    run(
      user,
      process.execPath,
      resolve("node_modules/typescript/bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "use.ts",
    );
    expect(run(user, process.execPath, "use.js")).toContain("from the library");
  });

  it("serves the page, with this machine's TeX Live", async () => {
    const server = spawn(bin(), ["--no-setup", "--port", "0"], { cwd: user, env, stdio: ["ignore", "pipe", "ignore"] });
    onTestFinished(() => void server.kill());
    const [url] = /http:\S+/.exec(String(await once(server.stdout, "data")))!;
    const get = (path: string) => fetch(new URL(path, url.replace("localhost", "127.0.0.1")));
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await get("")).text())!;
    expect((await get(script)).headers.get("content-type")).toBe("text/javascript");
    expect((await get("package.json")).status).toBe(404);
    const { formats } = await (await get("pack/manifest.json")).json();
    expect("tex" in formats).toBe(Boolean(findOnPath("kpsewhich")));
  });
});
