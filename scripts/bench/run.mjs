// npm run bench [-- --core]: measures us beside the real engines, and ends with one line of JSON. See docs/performance.md.
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { bundleOptions, FOR_NODE, IN_CHUNKS } from "../bundle.mjs";
import { findOnPath, root, succeeds } from "../programs.mjs";
import { measureBrowser } from "./browser.mjs";
import { book, EMPTY_LATEX, leaflet, readManual, SHORT_JOB } from "./documents.mjs";

if (!findOnPath("csplain") || !findOnPath("pdflatex")) {
  console.error(
    "The benchmark needs TeX Live's csplain, its manual and pdflatex; `npm test` installs them where it can.",
  );
  process.exit(1);
}

const withBrowser = !process.argv.includes("--core");
const built = resolve(root, process.env.BUILD_DIR ?? "dist");
const scratch = mkdtempSync(join(tmpdir(), "enctex-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/** Bundled as the product is. */
function load(entry) {
  const outdir = mkdtempSync(join(scratch, "bundle-"));
  const output = { outdir, outExtension: { ".js": ".mjs" } };
  buildSync({ ...bundleOptions(), ...IN_CHUNKS, ...FOR_NODE, ...output, entryPoints: { entry } });
  return import(pathToFileURL(join(outdir, "entry.mjs")).href);
}

function report(times) {
  for (const [name, { ours, real }] of Object.entries(times)) {
    console.log(`${name}: ours ${ours.toFixed(1)} ms, real ${real.toFixed(1)} ms`);
  }
}

async function inBrowser() {
  const { createSiteServer } = await load("core/node/serve/server.ts");
  const server = createSiteServer(join(built, "site"));
  await once(server.listen(0, "localhost"), "listening");
  return measureBrowser(`http://localhost:${server.address().port}/`).finally(() => server.close());
}

if (!succeeds(process.execPath, ["scripts/build.mjs", ...(withBrowser ? [] : ["cli"])])) process.exit(1);
const cli = join(built, "cli.js");
const { measureLatex, measurePlain } = await load("scripts/bench/core.ts");
const texts = Object.entries({ book: book(), tenfold: book(10), leaflet: leaflet(), empty: EMPTY_LATEX });

const plain = await measurePlain(Buffer.from(`${SHORT_JOB}\n`), readManual(), cli);
const latex = await measureLatex(Object.fromEntries(texts.map(([name, text]) => [name, Buffer.from(text)])), cli);
const times = { ...plain.times, ...latex.times };
report(times);
const { keystroke, latexKeystroke, ...page } = withBrowser ? await inBrowser() : {};
if (withBrowser) {
  const keys = {
    keystroke: { ours: keystroke, real: times.shortRun.real },
    latexKeystroke: { ours: latexKeystroke, real: latex.realLeaflet },
  };
  report(keys);
  Object.assign(times, keys);
}

const ratios = Object.fromEntries(Object.entries(times).map(([name, { ours, real }]) => [name, ours / real]));
const rounded = (_, value) => (typeof value === "number" ? Number(value.toFixed(3)) : value);
console.log(JSON.stringify({ ...ratios, ...plain.figures, ...latex.figures, ...page }, rounded));
