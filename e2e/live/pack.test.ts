import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, it } from "vitest";
import { NO_PACK_ADVICE } from "../../app/engine/pack/manifest.ts";
import { Pack } from "../../app/engine/pack/pack.ts";
import { ENGINE_NAMES, runJob } from "../../core/internal-api.ts";
import { describeLive } from "./compare.ts";

const scratch = fs.mkdtempSync(join(tmpdir(), "enctex-pack-"));
const kpsewhich = (...args: string[]) => execFileSync("kpsewhich", args, { encoding: "utf8" }).trim();
const buildPack = (site: string, env = process.env, ...flags: string[]) =>
  execFileSync(process.execPath, [join(scratch, "cli.js"), "pack", join(scratch, site, "pack"), ...flags], {
    env,
    stdio: "pipe",
  });

/** The page's client, with the disk for a network. */
function clientOf(site: string) {
  const network = { fetched: [] as string[], up: true };
  const getNow = (url: string) => {
    network.fetched.push(url);
    return {
      status: network.up ? 200 : 0,
      bytes: new Uint8Array(network.up ? fs.readFileSync(fileURLToPath(url)) : []),
    };
  };
  const transport = { getNow, get: async (url: string) => getNow(url), keep() {} };
  return { network, pack: new Pack(`${pathToFileURL(join(scratch, site))}/`, undefined, transport) };
}

beforeAll(() => {
  execFileSync(process.execPath, ["scripts/build.mjs", "cli"], { env: { ...process.env, BUILD_DIR: scratch } });
}, 120_000);
afterAll(() => fs.rmSync(scratch, { recursive: true }));

it("is empty without TeX Live, and the starter format needs none of it", async () => {
  buildPack("bare", { PATH: "", ENCTEX_PLAYGROUND_CACHE: join(scratch, "bare-cache") });
  const { pack, network } = clientOf("bare");
  expect(await pack.format("tex", "starter")).toBe(await pack.format("tex", "starter"));
  expect(network.fetched).toEqual([]);
  await expect(pack.format("tex", "texlive")).rejects.toMatchObject({ message: NO_PACK_ADVICE, retryable: false });
  expect(pack.findFile("tex")("opmac.tex", "tex")).toBeUndefined();
});

describeLive("the TeX Live pack", ["kpsewhich", "opmac.tex", "uptex.ini", "latex.ltx"], () => {
  beforeAll(() => void buildPack("site"), 600_000);

  it("has a format for every engine, and the licence notices", () => {
    const { id, formats } = JSON.parse(fs.readFileSync(join(scratch, "site/pack/manifest.json"), "utf8"));
    expect(Object.keys(formats)).toEqual(ENGINE_NAMES);
    expect(fs.readFileSync(join(scratch, "site/pack", id, "NOTICE.txt"), "utf8")).toContain(kpsewhich("opmac.tex"));
  });

  it.each([
    ["opmac.tex", "tex"],
    ["circle10.tfm", "tfm"],
    ["csenc-u.tex", "tex"],
    ["encxvlna.tex", "tex"],
    ["base/plain.tex", "tex"],
    ["ec-lmr10.tfm", "tfm"],
    ["min10.tfm", "tfm"],
    ["hyperref.sty", "tex"],
    ["jsarticle.cls", "tex"],
    ["pdftex.map", "map"],
    ["lm-ec.enc", "enc"],
    ["ptmr8t.vf", "vf"],
    ["cmr10.pfb", "type1"],
    ["il2-cs.tcx", "tcx"],
  ] as const)("gives %s with TeX Live's path and bytes", (name, kind) => {
    const path = kpsewhich("-progname=csplain", ...(kind === "tcx" ? ["-format=web2c files"] : []), name);
    const find = clientOf("site").pack.findFile("csplain");
    expect(find(name, kind)).toEqual({ path, bytes: new Uint8Array(fs.readFileSync(path)) });
    expect(find(path, "tex")).toBe(find(name, kind));
  });

  it("fetches nothing twice, and tries again after a failure", async () => {
    const { pack, network } = clientOf("site");
    const find = pack.findFile("tex");
    expect([find("cmr10.tfm", "tfm"), find("cmr12.tfm", "tfm"), find("none.tex", "tex")].map(Boolean)).toEqual([
      true,
      true,
      false,
    ]);
    expect(network.fetched).toHaveLength(3);
    network.up = false;
    expect(() => find("opmac.tex", "tex")).toThrow(/Could not load opmac\.tex/);
    await expect(pack.format("tex", "texlive")).rejects.toMatchObject({ retryable: true });
    network.up = true;
    expect(find("opmac.tex", "tex")).toBeDefined();
    await expect(pack.format("tex", "texlive")).resolves.toMatchObject({ name: "tex" });
  });

  it("gains what a document needs, keeps it, and leaves the document's own files out", () => {
    fs.writeFileSync(join(scratch, "own.tex"), "\\input xlop ");
    fs.writeFileSync(join(scratch, "doc.tex"), "\\input own \\bye");
    const has = (name: string) => Boolean(clientOf("site").pack.findFile("tex")(name, "tex"));
    expect(has("xlop.tex")).toBe(false);
    buildPack("site", process.env, "--for", join(scratch, "doc.tex"), "--engine", "etex");
    buildPack("site");
    expect(["xlop.tex", "own.tex", "doc.tex"].map(has)).toEqual([true, false, false]);
    expect(fs.existsSync(join(scratch, "doc.log"))).toBe(false);
  });

  it("holds all that CSTeX's manual needs", async () => {
    const path = join(kpsewhich("-var-value=TEXMFDIST"), "doc/cstex/cstexman.tex");
    const manual = fs.existsSync(path) ? fs.readFileSync(path) : gunzipSync(fs.readFileSync(`${path}.gz`));
    const { pack } = clientOf("site");
    const format = await pack.format("csplain", "texlive");
    const files = new Map([["manual.tex", manual]]);
    const run = runJob({ main: "manual.tex", files, engine: "csplain", format, findFile: pack.findFile("csplain") });
    expect([...run.missingFiles, ...run.errors]).toEqual([]);
    expect(run.pages().length).toBeGreaterThan(40);
  });
});
