import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { runCommand } from "./commands.ts";
import { systemPath } from "./disk.ts";
import { recordingHost, scratch } from "./scratch.testing.ts";

async function run(folder: string, line: string, env = {}, typed: string[] = []) {
  const { host, said } = recordingHost(folder, env, typed);
  return { status: await runCommand(line.split(" "), host, folder), ...said };
}

const QUIETLY = "tex -fmt=starter -interaction=nonstopmode";
const TEA =
  "\\mubyte ^^e8 ^^c4^^8d\\endmubyte \\mubytein=1\n\\immediate\\openout1=o.txt \\immediate\\write1{čaj}\\bye\n";

it("answers --help and --version, and names an unknown command", async () => {
  const folder = scratch();
  expect((await run(folder, "--help")).stdout).toContain("enctex-playground ENGINE [FLAGS] FILE");
  expect((await run(folder, "csplain -help")).stdout).toContain("-translate-file=TCX");
  expect((await run(folder, "--version")).stdout).toMatch(/^enctex-playground \d+\.\d+\.\d+\n$/);
  expect(await run(folder, "luatex a")).toMatchObject({ status: 1, stderr: expect.stringContaining('"luatex"') });
});

it("falls back on the starter format without TeX Live, and says so", async () => {
  const folder = scratch({ "a.tex": "\\message{[\\fmtname]}\\bye" });
  const { status, stdout, stderr } = await run(folder, "csplain a");
  expect([status, stderr]).toEqual([
    0,
    "TeX Live was not found, so this job gets the starter format, which has no fonts. `enctex-playground setup` fetches the files for plain TeX, csplain and LaTeX.\n",
  ]);
  expect(stdout).toContain("(./a.tex [starter] )");
});

it("dumps a format and loads it, and refuses a damaged or unknown one", async () => {
  const folder = scratch({ "m.tex": "\\count1=42 \\dump", "a.tex": "\\showthe\\count1 \\end" });
  await run(folder, "tex -ini m");
  for (const line of ["tex -fmt=m a", "tex &m a", "tex -fmt=./m.fmt a"]) {
    expect((await run(folder, line)).stdout).toContain("> 42.");
  }
  writeFileSync(`${folder}/m.fmt`, readFileSync(`${folder}/m.fmt`).subarray(0, 99));
  expect(await run(folder, "tex -fmt=m a")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/m\.fmt.*again/),
  });
  expect(await run(folder, "tex -fmt=x a")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no format x"),
  });
});

it.runIf(process.platform === "linux")("reads and writes names that are not UTF-8", async () => {
  const folder = scratch({ "\udce8.tex": "\\bye" });
  expect((await run(folder, `${QUIETLY} \udce8`)).status).toBe(0);
  expect(existsSync(systemPath(`${folder}/\udce8.log`))).toBe(true);
});

it.each(["../out.txt", "sub/../../out.txt", "ROOT/out.txt", ".hidden", "sub/.hidden", "absent/out.txt"])(
  "does not let a job write %s",
  async (name) => {
    const root = scratch({ "job/sub/keep": "" });
    writeFileSync(
      `${root}/job/a.tex`,
      `\\immediate\\openout1=${name.replace("ROOT", root)} \\immediate\\write1{x}\\bye`,
    );
    const { status, stdout } = await run(`${root}/job`, `${QUIETLY} a`);
    expect([status, stdout]).toEqual([1, expect.stringContaining("I can't write on file")]);
    expect(readdirSync(root, { recursive: true }).sort()).toEqual([
      "job",
      "job/a.log",
      "job/a.tex",
      "job/sub",
      "job/sub/keep",
    ]);
  },
);

it("runs no command, even when asked to", async () => {
  const folder = scratch({ "a.tex": "\\immediate\\write18{touch ran}\\bye" });
  await run(folder, "etex -shell-escape -fmt=starter a");
  expect(readdirSync(folder).sort()).toEqual(["a.log", "a.tex"]);
});

it.each([
  ["-max-steps=9000", "\\def\\a{\\a}\\a"],
  ["-max-memory=90000", "\\def\\a#1{\\a{#1#1}}\\a x"],
  ["-max-nesting=50", "\\def\\a{\\number\\a}\\a"],
  ["-max-output-size=9000", "\\def\\a{\\message{x}\\a}\\a"],
  ["-max-file-size=50", "\\input big"],
])("stops at %s, keeps the log and names the flag", async (flag, text) => {
  const folder = scratch({ "a.tex": `\\message{begun}\n${text}`, "big.tex": "%".repeat(99) });
  const { status, stderr } = await run(folder, `${QUIETLY} ${flag} a`);
  expect(status).toBe(1);
  expect(stderr).toMatch(new RegExp(`a\\.tex:2: .*limit.* ${flag.split("=")[0]}=N`));
  expect(readFileSync(`${folder}/a.log`, "utf8")).toContain("begun");
});

it("writes origins and findings as JSON", async () => {
  const folder = scratch({ "a.tex": TEA });
  await run(folder, `${QUIETLY} -origins=o.json -findings=f.json a`);
  const read = (name: string) => JSON.parse(readFileSync(`${folder}/${name}`, "utf8"));
  const at = TEA.indexOf("č");
  expect(read("o.json").find(({ output }) => output === "o.txt")).toMatchObject({
    start: 0,
    end: "^^e8".length,
    source: { file: expect.stringContaining("a.tex"), start: at, end: at + 2 },
  });
  expect(read("f.json")).toMatchObject([{ code: "internal-code", file: "a.tex", line: 2 }]);
});

it("explains a finding, with its line and the way to its journey", async () => {
  const { stderr } = await run(scratch({ "a.tex": TEA }), `${QUIETLY} -explain a`);
  expect(stderr).toMatch(/^\na\.tex:2: \w+ \[internal-code\]\n[^]*\{čaj\}[^]*-journey=o\.txt:0\n\n1 \w+\.\n$/);
});

it("reports a byte's journey from either end, in colour only where wanted", async () => {
  const folder = scratch({ "a.tex": TEA });
  const { stderr } = await run(folder, `${QUIETLY} -journey=o.txt:1 a`);
  expect(stderr).toMatch(
    /From (\.\/)?a\.tex:2\n.*\{čaj\}.*\n +\| +\^\n +file +C4 8D[^]*mubyte-in +\* E8[^]*To o\.txt:0\n +\| \^\^e8aj\n/,
  );
  expect(stderr).not.toContain("\x1b");
  expect((await run(folder, `${QUIETLY} -journey=a.tex:2:45 a`)).stderr).toBe(stderr);
  expect((await run(folder, `${QUIETLY} -journey=o.txt:1 a`, { FORCE_COLOR: "1" })).stderr).toContain("\x1b[1m");
  expect(await run(folder, `${QUIETLY} -journey=o.txt:99 a`)).toMatchObject({
    status: 1,
    stderr: "enctex-playground: o.txt:99 lies outside o.txt, which has 7 bytes.\n",
  });
});

it("keeps a job's terminal escapes out of the report", async () => {
  const folder = scratch({
    "a.tex": "\\immediate\\openout1=o.txt \\immediate\\write1{x\x1b[2J\u009b}\\errmessage{\x1b[2J}\\bye",
  });
  const { stderr } = await run(folder, `${QUIETLY} -8bit -explain -journey=o.txt:0 a`);
  expect(stderr).toContain("x<1B>[2J<U+009B>");
  expect(stderr).not.toMatch(/[\x1b\u009b]/);
});
