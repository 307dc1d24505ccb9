import { buildConstants } from "./constants.mjs";
import { root } from "./programs.mjs";

/** Matches the paths of the PDF library, of which we use a small part. */
export const PDF_LIB = /@cantoo[\\/]pdf-lib/;

/**
 * What all our esbuild bundles share. esbuild inlines const enums across files, which the engine's speed depends on.
 * @returns {import("esbuild").BuildOptions}
 */
export function bundleOptions() {
  return {
    absWorkingDir: root,
    bundle: true,
    target: "es2022",
    minifySyntax: true,
    loader: { ".tex": "text" },
    define: buildConstants(),
    logLevel: "warning",
  };
}

/**
 * Modules in chunks that load on need. The engine's speed depends on this form too, so the benchmark shares it.
 * @type {import("esbuild").BuildOptions}
 */
export const IN_CHUNKS = { splitting: true, format: "esm" };

/** @type {import("esbuild").BuildOptions} */
export const FOR_NODE = {
  platform: "node",
  chunkNames: "chunks/[name]-[hash]",
  // Bundled CommonJS dependencies call require.
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
};
