import { describe, expect, it } from "vitest";
import { runCommand } from "./commands.ts";
import { fakeInstallation } from "./installation.testing.ts";
import { installedRelease } from "./release.ts";
import { recordingHost, scratch } from "./scratch.testing.ts";
import { ServedTrees } from "./serve/served-trees.ts";

const r = String.raw;
const BRACES = r`\catcode123=1 \catcode125=2 `;
const DEBIAN_13 = "TEXMFDEBIAN = /usr/share/texmf\nTEXMFVAR = ~/.texlive2025/texmf-var\n";

it.each([
  [{}, { year: 2022, debian: true }],
  [{ "web2c/texmf.cnf": "TEXMFVAR = ~/.texlive2026/texmf-var\n" }, { year: 2026, debian: false }],
  [
    { "web2c/texmf.cnf": DEBIAN_13, "release.txt": "2024 Debian\n" },
    { year: 2024, debian: true },
  ],
  [{ "release.txt": "2031\n" }, { year: 2026, debian: false }],
  [{ "release.txt": "2019\n" }, { year: 2022, debian: false }],
])("a tree with no programs and the files %j is of the release %j", (files, release) => {
  expect(installedRelease({}, { trees: [scratch(files)] })).toEqual(release);
});

describe.skipIf(process.platform === "win32")("with kpathsea", () => {
  function machine(version: string, files = {}) {
    const installed = fakeInstallation({ "tree/web2c/texmf.cnf": DEBIAN_13, ...files });
    const env = { ...installed.env, KPSE_VERSION: version };
    const run = async (line: string) => {
      const { host, said } = recordingHost(`${installed.root}/job`, env);
      await runCommand(line.split(" "), host, installed.root);
      return said.stdout + said.stderr;
    };
    return { env, run };
  }

  it.each([
    ["6.3.2", 24],
    ["6.3.4", 24],
    ["6.3.5", 25],
    ["6.4.0/dev", 26],
    ["6.4.2", 29],
    ["6.10.0", 29],
  ])("%s, pdfTeX is 1.40.%i under -ini, the starter format and an installed one", async (version, revision) => {
    const { run } = machine(version, {
      "tree/fmtutil.cnf": "pdftex pdftex - pdftex.ini\n",
      "tree/tex/pdftex.ini": r`\dump`,
      "job/a.tex": r`${BRACES}\message{<\pdftexrevision>}\end`,
    });
    for (const flag of ["-ini", "-fmt=starter", "-fmt=pdftex"]) {
      expect(await run(`pdftex ${flag} a`)).toContain(`<${revision}>`);
    }
  });

  it.each([
    ["6.4.0/dev", "platex", "<1,42146>"],
    ["6.4.0/dev", "euptex -fmt=platex", "<1,42146>"],
    ["6.4.0/dev", "eptex -fmt=uplatex", "<1,12354>"],
    ["6.4.0/dev", "platex-2021", "<none,42146>"],
    ["6.3.5", "platex", "<1,42146>"],
    ["6.3.5", "eptex -ini -etex", "<none,42146>"],
    ["6.3.4", "platex", "<none,42146>"],
  ])("%s, %s has this version of upTeX and code for あ: %s", async (version, command, expected) => {
    const { run } = machine(version, {
      "tree/fmtutil.cnf": "platex euptex - *platex.ini\nuplatex euptex - *uplatex.ini\n",
      "tree/tex/platex.ini": r`\dump`,
      "tree/tex/uplatex.ini": r`\dump`,
      "job/a.tex": r`${BRACES}\message{<\ifdefined\uptexversion\the\uptexversion\else none\fi,\jis"2422>}\end`,
    });
    expect(await run(`${command} a`)).toContain(expected);
  });

  it("the server tells the page the release", () => {
    expect(new ServedTrees(machine("6.4.0/dev").env).manifest()?.release).toEqual({ year: 2024, debian: true });
  });
});
