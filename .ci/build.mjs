// node .ci/build.mjs [cli] [library] [pack] [site]: builds those parts, or all, into $BUILD_DIR (default: dist).
import { chmodSync, cpSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import * as esbuild from "esbuild";
import { bundleOptions } from "./bundle.mjs";
import { root, succeeds } from "./programs.mjs";

const out = resolve(root, process.env.BUILD_DIR ?? "dist");
const packFolder = process.env.BUILD_DIR ? join(out, "pack") : join(root, "public/pack");

const bundle = (options) =>
  esbuild.build({ ...bundleOptions(), splitting: true, format: "esm", outdir: out, ...options });

function node(...args) {
  if (!succeeds(process.execPath, args)) process.exit(1);
}

const parts = {
  async cli() {
    await bundle({
      entryPoints: { cli: "core/node/cli.ts" },
      platform: "node",
      chunkNames: "cli-[name]-[hash]",
      // Bundled CommonJS dependencies call require.
      banner: {
        js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
      },
    });
    chmodSync(join(out, "cli.js"), 0o755);
    if (process.env.BUILD_DIR) writeFileSync(join(out, "package.json"), '{ "type": "module" }\n');
  },

  async library() {
    rmSync(join(out, "library"), { recursive: true, force: true });
    await bundle({ entryPoints: { index: "core/library.ts" }, platform: "browser", outdir: join(out, "library") });
    node("node_modules/typescript/bin/tsc", "-p", ".ci/tsconfig.library.json", "--outDir", join(out, "library/types"));
  },

  pack() {
    node(join(out, "cli.js"), "pack", packFolder);
  },

  async site() {
    const vite = await import("vite");
    await vite.build({ root, logLevel: "warn" });
    if (process.env.BUILD_DIR) cpSync(packFolder, join(out, "site/pack"), { recursive: true });
  },
};

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !(name in parts));
if (unknown) throw new Error(`No part named ${unknown}; there are ${Object.keys(parts).join(", ")}.`);
if (chosen.length === 0) rmSync(out, { recursive: true, force: true });
for (const name of chosen.length ? chosen : Object.keys(parts)) await parts[name]();
