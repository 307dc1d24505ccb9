import { availableParallelism } from "node:os";
import react from "@vitejs/plugin-react";
import type { Plugin } from "vite";
import { defineConfig } from "vitest/config";
import { PDF_LIB } from "./scripts/bundle.mjs";
import { buildConstants } from "./scripts/constants.mjs";
import { embedScript, finishSite } from "./scripts/site-plugins.mjs";
import { CONTENT_SECURITY_POLICY } from "./core/node/content-security-policy.ts";

const port = Number(process.env.PORT ?? 5173);

/** Modules that our dependencies import but that nothing of ours can reach, and what stands in for each. */
const UNREACHED: readonly [RegExp, string][] = [
  [/monaco-editor\/.*\/diffEditor\/diffEditorWidget\.js$/, "export class DiffEditorWidget {}"],
  [/monaco-editor\/.*\/multiDiffEditorWidget\.js$/, "export class MultiDiffEditorWidget {}"],
  // The metrics of PDF's standard fonts: ours come from TeX.
  [/pdf-lib\/.*\/(Courier|Helvetica|Times|Symbol|ZapfDingbats)[\w-]*\.compressed\.json$/, "null"],
];

const leaveOutUnreached = (): Plugin => ({
  name: "leave-out-unreached",
  apply: "build",
  load: {
    filter: { id: UNREACHED.map(([path]) => path) },
    handler: (id) => UNREACHED.find(([path]) => path.test(id))?.[1],
  },
});

export default defineConfig(({ command }) => ({
  base: "./",
  define: buildConstants(),
  // Left to compile the TypeScript itself, the bundler inlines const enums, which the engine's speed depends on.
  oxc: command === "build" ? false : undefined,
  plugins: [command === "serve" && react(), leaveOutUnreached(), embedScript(), finishSite(CONTENT_SECURITY_POLICY)],
  server: { host: "localhost", port },
  worker: {
    format: "es",
    plugins: () => [leaveOutUnreached()],
    rolldownOptions: { treeshake: { moduleSideEffects: [{ test: PDF_LIB, sideEffects: false }] } },
  },
  build: {
    outDir: `${process.env.BUILD_DIR ?? "dist"}/site`,
    emptyOutDir: true,
    target: "es2022",
    // Data URLs would need a looser Content-Security-Policy.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    rolldownOptions: {
      // The "use client" of some dependencies is meant for servers that render React.
      checks: { moduleLevelDirective: false, bundlerTimings: false },
    },
    license: { fileName: "licences.md" },
  },
  test: {
    // By default one core is left idle, which on two is half the machine.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      { extends: true, test: { name: "unit", include: ["{app,core}/**/*.test.{ts,tsx}"], testTimeout: 60_000 } },
      { extends: true, test: { name: "live", include: ["e2e/**/*.test.ts"], testTimeout: 600_000 } },
    ],
  },
}));
