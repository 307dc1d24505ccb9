// node scripts/build.mjs [clean] [cli] [library] [pack] [site]: does those parts, or all, in $BUILD_DIR (default: dist).
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import * as esbuild from "esbuild";
import { bundleOptions, FOR_NODE, IN_CHUNKS, PDF_LIB } from "./bundle.mjs";
import { root, succeeds } from "./programs.mjs";

const out = resolve(root, process.env.BUILD_DIR ?? "dist");
const packFolder = process.env.BUILD_DIR ? join(out, "pack") : join(root, "public/pack");

const remove = (path) => rmSync(join(out, path), { recursive: true, force: true });

function node(...args) {
  if (!succeeds(process.execPath, args)) process.exit(1);
}

function licencesOf(inputs) {
  const packages = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const notices = [...packages].flatMap((folder) =>
    readdirSync(resolve(root, folder))
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => `## ${folder.split("node_modules/").at(-1)}\n\n${readFileSync(resolve(root, folder, name))}`),
  );
  return ["# Licences of the bundled dependencies\n", ...notices].join("\n");
}

/**
 * pdf-lib has one entry point and does not declare its modules free of side effects, so all of it would be bundled.
 * @type {esbuild.Plugin}
 */
const shakePdfLib = {
  name: "shake-pdf-lib",
  setup(build) {
    build.onResolve({ filter: /^(\.|@cantoo\/pdf-lib)/ }, async ({ path, importer, resolveDir, kind, pluginData }) => {
      if (pluginData || !PDF_LIB.test(path + importer)) return undefined;
      return { ...(await build.resolve(path, { resolveDir, kind, pluginData: true })), sideEffects: false };
    });
  },
};

async function bundle(outdir, options) {
  const shared = { ...bundleOptions(), ...IN_CHUNKS, metafile: true, outdir, plugins: [shakePdfLib] };
  const { metafile } = await esbuild.build({ ...shared, ...options });
  writeFileSync(join(outdir, "licences.md"), licencesOf(Object.keys(metafile.inputs)));
}

const parts = {
  clean() {
    for (const path of ["chunks", "library", "site"]) remove(path);
  },

  async cli() {
    await bundle(out, {
      entryPoints: {
        cli: "core/node/cli.ts",
        main: "core/node/main.ts",
        "pdf-tools": "core/dialects/pdftex/output/tools.ts",
      },
      ...FOR_NODE,
    });
    chmodSync(join(out, "cli.js"), 0o755);
    if (process.env.BUILD_DIR) writeFileSync(join(out, "package.json"), '{ "type": "module" }\n');
  },

  async library() {
    await bundle(join(out, "library"), { entryPoints: { index: "core/public-api.ts" }, platform: "browser" });
    node(
      "node_modules/typescript/bin/tsc",
      "-p",
      "scripts/tsconfig.library.json",
      "--outDir",
      join(out, "library/types"),
    );
  },

  pack() {
    node(join(out, "cli.js"), "pack", packFolder);
  },

  async site() {
    const vite = await import("vite");
    await vite.build({ root, logLevel: "warn" });
    if (!process.env.BUILD_DIR) return;
    // The pack in public/ may come from another build of the engine.
    remove("site/pack");
    if (existsSync(packFolder)) cpSync(packFolder, join(out, "site/pack"), { recursive: true });
  },
};

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !(name in parts));
if (unknown) throw new Error(`No part named ${unknown}; there are ${Object.keys(parts).join(", ")}.`);
for (const name of chosen.length ? chosen : Object.keys(parts)) await parts[name]();
