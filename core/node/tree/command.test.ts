import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { describe, expect, it } from "vitest";
import { fakeInstallation } from "../installation.testing.ts";
import { configurationFor, guessingEngines } from "../kpsewhich.ts";
import { installedRelease } from "../release.ts";
import { scratch } from "../scratch.testing.ts";
import { bareMachine, machineWithRepository } from "./machine.testing.ts";
import { chooseOrigin, DEFAULT_REPOSITORY } from "./origin.ts";
import { PACKAGES, repositoryFiles, tarOf, xzOf } from "./repository.testing.ts";

describe("setup from a repository", () => {
  it("fetches the default set with its dependencies, and no program or manual", async () => {
    const { run, archives, root, layers } = await machineWithRepository();
    expect((await run("tex job")).stderr).toContain("`enctex-playground setup` fetches");
    expect(await run("setup")).toMatchObject({ status: 0, stdout: expect.stringContaining("now has: default.") });
    expect(archives()).toEqual(["cm", "hyphen-base", "tex"]);
    expect(readdirSync(`${root}/.cache/tree/${layers()[0]}/texmf-dist`)).toEqual(["fonts", "ls-R", "tex"]);
    expect((await run("tex job")).stdout.replaceAll("\n", "")).toMatch(/\[small plain\].*plain twin/);
    expect((await run("setup")).stdout).toContain("already has");
    expect(archives()).toHaveLength(3);
  });

  it("makes the font map and the language lists of what is installed", async () => {
    const { run, read } = await machineWithRepository();
    await run("setup");
    expect(read("pdftex.map", "map")).toBe("ptmr8r Times <utmr8a.pfb\ncmr10 CMR10 <cmr10.pfb\n");
    expect(read("language.dat")).toBe("english hyphen.tex\nczech cs.tex\n=cesky\n");
    expect(read("language.def")!.split("\n")).toEqual([
      "%% e-TeX V2.0;2",
      "\\addlanguage{USenglish}{hyphen}{}{2}{3}",
      "\\addlanguage{czech}{cs.tex}{}{2}{3}",
      "\\addlanguage{cesky}{cs.tex}{}{2}{3}",
      "\\uselanguage{USenglish}",
      "",
    ]);
    await run("setup japanese --yes");
    expect(read("pdftex.map", "map")).toMatch(/^ptmr8r .*\nascii10 .*\ncmr10 .*\n$/);
  });

  it("searches TEXINPUTS and the user's own tree first", async () => {
    const own = { "texmf/tex/generic/twin.tex": "\\message{home}", "mine/twin.tex": "\\message{mine}" };
    const { run } = await machineWithRepository({}, own);
    await run("setup");
    const runWith = async (more: object) => (await run("tex job", { more })).stdout.replaceAll("\n", "");
    expect(await runWith({})).toMatch(/home\)/);
    expect(await runWith({ TEXINPUTS: "mine:" })).toMatch(/mine\)/);
    expect(await runWith({ TEXINPUTS: ":mine", TEXMFHOME: "/nowhere" })).toMatch(/plain twin\)/);
  });

  it("takes the flag before the variable, and stays with the mirror that it was sent to", async () => {
    const { run, repository } = await machineWithRepository();
    const more = { ENCTEX_PLAYGROUND_REPOSITORY: `${repository.url}/absent` };
    expect((await run("setup", { more })).stderr).toContain("is not a TeX Live repository");
    expect((await run(`setup --repository ${repository.url.replace("tlnet", "mirror")}/`, { more })).status).toBe(0);
    expect(repository.asked.filter((url) => url.startsWith("/mirror"))).toEqual(["/mirror/tlpkg/texlive.tlpdb.xz"]);
  });

  it("reads a repository in a folder, and remembers it for later sets", async () => {
    const folder = scratch(Object.fromEntries(repositoryFiles(PACKAGES)));
    const { run, read } = bareMachine({}, {});
    expect((await run(`setup --repository ${folder}`)).status).toBe(0);
    expect((await run("setup -y japanese")).stderr).toContain(`from file://${folder}`);
    expect(read("ptex.ini")).toContain("small pTeX");
  });

  it("gives `pack` and `check` the tree", async () => {
    const { run, root } = await machineWithRepository(
      {},
      { "text.tex": "Some plain words make a paragraph of text.\n\\bye\n" },
    );
    expect((await run("check text.tex")).stderr).toMatch(/no fonts.*`enctex-playground setup`/);
    await run("setup");
    expect(await run("check job.tex --engine tex")).toMatchObject({ status: 0 });
    expect((await run("pack site")).status).toBe(0);
    const { id, formats } = JSON.parse(readFileSync(`${root}/site/manifest.json`, "utf8"));
    expect(Object.keys(formats)).toEqual(["tex"]);
    expect(readFileSync(`${root}/site/${id}/NOTICE.txt`, "utf8")).toMatch(/Free to copy\.[^]*plain\/twin\.tex/);
  });

  it("replaces the whole tree on --update, and adds nothing of another release", async () => {
    const { run, read, repository, layers, env } = await machineWithRepository();
    await run("setup extra --yes");
    expect(guessingEngines(env)).toEqual([]);
    const newer = {
      "00texlive.config": { lines: ["depend release/2026"] },
      physics: { files: { "tex/physics.sty": "2" } },
    };
    for (const [path, file] of repositoryFiles({ ...PACKAGES, ...newer })) repository.files.set(path, file);
    expect((await run("setup japanese --yes")).stderr).toMatch(/is TeX Live 2022, but .* has 2026.*--update/);
    expect((await run("setup --update")).status).toBe(0);
    expect([read("physics.sty"), layers().length]).toEqual(["2", 1]);
    expect(guessingEngines(env)).toEqual(["ptex", "eptex", "platex"]);
    expect(installedRelease(env, configurationFor(env, "tex"))).toEqual({ year: 2026, debian: false });
  });

  it("makes the tree again if a part of it has been deleted", async () => {
    const { run, root, layers, hasTree } = await machineWithRepository();
    await run("setup");
    rmSync(`${root}/.cache/tree/${layers()[0]}/texmf-dist`, { recursive: true });
    expect(hasTree()).toBe(false);
    await run("setup");
    expect([hasTree(), layers().length]).toEqual([true, 1]);
  });

  it.skipIf(process.platform === "win32")("fetches nothing beside TeX Live, unless forced", async () => {
    const { run, repository, hasTree } = await machineWithRepository();
    const more = { PATH: fakeInstallation({}).env.PATH };
    expect(await run("setup", { more })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("nothing is fetched"),
    });
    expect(repository.asked).toEqual([]);
    await run("setup --force", { more });
    expect(hasTree()).toBe(true);
  });

  it.each([
    ["setup klingon", 'There is no set "klingon". There are default, japanese'],
    ["setup --repository ftp://localhost/tlnet", "A repository is an http:// or https:// address, or a folder"],
    ["setup greek -y", "does not have the packages of the set greek"],
  ])("refuses `%s`", async (command, message) => {
    const { run, hasTree } = await machineWithRepository();
    expect(await run(command)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    expect(hasTree()).toBe(false);
  });
});

it("uses apt where there is one, and else TeX Live's mirrors", () => {
  expect([true, false].map((hasApt) => chooseOrigin(undefined, undefined, hasApt))).toEqual([
    "apt",
    DEFAULT_REPOSITORY,
  ]);
});

describe("a download that goes wrong", () => {
  const flipped = (file: Buffer) => file.map((byte, at) => (at === 100 ? byte ^ 1 : byte));
  it.each([
    ["changed", "archive/cm.tar.xz", (response, file) => response.end(flipped(file)), "checksum"],
    ["too long", "archive/cm.tar.xz", (response, file) => response.end(Buffer.concat([file, file])), "larger"],
    [
      "cut off",
      "archive/cm.tar.xz",
      (response, file) => response.write(file.subarray(0, 99), () => response.destroy()),
      "Could not download",
    ],
    ["absent", "archive/cm.tar.xz", (response) => response.writeHead(404).end(), "lacks"],
    ["unavailable", "archive/cm.tar.xz", (response) => response.writeHead(502).end(), "answered 502"],
    ["a web page", "tlpkg/texlive.tlpdb.xz", (response) => response.end("<html>Log in first</html>"), "damaged"],
    ["short", "tlpkg/texlive.tlpdb.xz", (response, file) => response.end(file.subarray(0, 900)), "damaged"],
    ["empty", "tlpkg/texlive.tlpdb.xz", (response) => response.end(), "damaged"],
    ["of another day", "tlpkg/texlive.tlpdb.sha512", (response) => response.end("0".repeat(128)), "damaged"],
  ])("installs nothing and can be retried: %s %s", async (_, path, fault, message) => {
    const { run, repository, hasTree, layers, archives } = await machineWithRepository();
    repository.faults.set(path, fault);
    expect(await run("setup")).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    expect([hasTree(), layers()]).toEqual([false, []]);
    repository.faults.clear();
    expect((await run("setup")).status).toBe(0);
    expect(archives().filter((name) => name === "tex")).toHaveLength(1);
  });

  it.each([
    ["is not xz", Buffer.from("rubbish, long enough for a header")],
    ["is not tar", xzOf(Buffer.alloc(2048, "rubbish"))],
    ["ends within a file", xzOf(tarOf({ "tex/ptex/ptex.ini": "x".repeat(2000) }).subarray(0, 1024))],
  ])("leaves the tree as it was if an archive %s", async (_, archive) => {
    const { run, read, layers } = await machineWithRepository({ ptex: { archive } });
    await run("setup");
    expect((await run("setup japanese -y")).stderr).toContain("ptex.tar.xz could not be unpacked");
    expect([read("ptex.ini"), read("cs.tex"), layers().length]).toEqual([undefined, "", 1]);
  });

  it("clears up after a process that was killed", async () => {
    const { run, root, layers } = await machineWithRepository();
    mkdirSync(`${root}/.cache/tree/default-killed/texmf-dist`, { recursive: true });
    writeFileSync(`${root}/.cache/tree/lock`, `${hostname()}\n${2 ** 31 - 1}\n`);
    expect((await run("setup")).status).toBe(0);
    expect(readdirSync(`${root}/.cache/tree`)).toEqual([layers()[0], "installed.json"]);
    expect(layers()[0]).not.toBe("default-killed");
  });

  it("fetches each package once when several run together", async () => {
    const { run, archives, read } = await machineWithRepository();
    const runs = await Promise.all(["setup", "setup japanese -y", "setup extra -y"].map((command) => run(command)));
    expect(runs.map(({ status }) => status)).toEqual([0, 0, 0]);
    expect(archives()).toEqual(["cm", "hyphen-base", "physics", "ptex", "tex"]);
    expect([read("ptex.ini"), read("physics.sty")]).not.toContain(undefined);
  });
});

describe("an archive", () => {
  it.each([
    "../../../../escaped",
    "tex/../../../../../escaped",
    "tex\\..\\..\\escaped",
    "ABSOLUTE/escaped",
    "C:/escaped",
  ])("is refused if it names %s", async (name) => {
    const outside = scratch();
    const files = { "tex/first.tex": "", [name.replace("ABSOLUTE", outside)]: "" };
    const { run, root, layers } = await machineWithRepository({ cm: { files } });
    expect((await run("setup")).stderr).toContain("cm.tar.xz is refused: it would write outside its folder");
    expect([existsSync(`${root}/escaped`), readdirSync(outside), layers()]).toEqual([false, [], []]);
  });

  it.skipIf(process.platform === "win32")("can neither write nor read through a link", async () => {
    const outside = scratch({ secret: "mine" });
    const { run, read } = await machineWithRepository({
      cm: {
        files: {
          "tex/door": { type: "SymbolicLink", linkpath: outside },
          "tex/door/through.tex": "inside",
          "tex/soft.tex": { type: "SymbolicLink", linkpath: `../../../../../../../../../..${outside}/secret` },
          "tex/hard.tex": { type: "Link", linkpath: `${outside}/secret` },
          "tex/a/alias.tex": { type: "SymbolicLink", linkpath: "../door/through.tex" },
          "tex/a/same.tex": { type: "Link", linkpath: "tex/door/through.tex" },
        },
      },
    });
    expect((await run("setup")).status).toBe(0);
    expect(readdirSync(outside)).toEqual(["secret"]);
    expect(["soft", "hard", "alias", "same"].map((name) => read(`${name}.tex`))).toEqual([
      undefined,
      undefined,
      "inside",
      "inside",
    ]);
  });

  it("cannot have a name that leads out of the downloads", async () => {
    const { run } = await machineWithRepository({ cm: { lines: ["depend ../../x"] }, "../../x": {} });
    expect((await run("setup")).stderr).toContain("unsafe name ../../x");
  });
});

describe("a large set", () => {
  it("is fetched by `setup` only once its size is agreed to", async () => {
    const { run, archives } = await machineWithRepository();
    await run("setup");
    expect((await run("setup --list")).stdout).toMatch(/^default +installed .*\njapanese +0\.0 MB /);
    for (const typed of [undefined, ["n"], [""]]) {
      expect(await run("setup japanese", { typed })).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/0\.0 MB.*\[y\/N\]/),
      });
    }
    expect(archives()).not.toContain("ptex");
    expect((await run("setup japanese", { typed: ["y"] })).status).toBe(0);
  });

  it("is offered at a terminal to the first command that needs it, and elsewhere named", async () => {
    const { run, archives } = await machineWithRepository();
    await run("setup");
    for (const refused of [
      await run("platex job"),
      await run("platex job", { typed: ["n"] }),
      await run("platex -interaction=nonstopmode job", { typed: ["y"] }),
    ]) {
      expect(refused).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/setup japanese` fetches .*\(0\.0 MB\)/),
      });
    }
    expect(archives()).not.toContain("ptex");
    const agreed = await run("ptex job", { typed: ["y"] });
    expect(agreed.stderr).toMatch(/^ptex needs the files for Japanese.*\(0\.0 MB\)\?/);
    expect(agreed.stdout.replaceAll("\n", "")).toMatch(/\[small pTeX\].*pTeX's twin/);
  });

  it("is offered for a file that is missing, and the job is then run again", async () => {
    const { run } = await machineWithRepository({}, { "a.tex": "\\nonstopmode\\input physics.sty \\end" });
    await run("setup");
    expect((await run("tex a")).stderr).toContain("`enctex-playground setup extra`");
    expect(await run("tex a", { typed: ["y"] })).toMatchObject({ status: 0 });
  });
});
