// npm run bench [-- --core]: measures us beside the real engines, and ends with one line of JSON. See docs/performance.md.
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { bundleOptions } from "../bundle.mjs";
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
  const outfile = join(scratch, `${entry.replace(/\W/g, "-")}.cjs`);
  buildSync({ ...bundleOptions(), entryPoints: [entry], outfile, format: "cjs", platform: "node" });
  return createRequire(import.meta.url)(outfile);
}

function report(times) {
  for (const [name, { ours, real }] of Object.entries(times)) {
    console.log(`${name}: ours ${ours.toFixed(1)} ms, real ${real.toFixed(1)} ms`);
  }
}

async function inBrowser() {
  const server = load("core/node/serve/server.ts").createSiteServer(join(built, "site"));
  await once(server.listen(0, "localhost"), "listening");
  return measureBrowser(`http://localhost:${server.address().port}/`).finally(() => server.close());
}

if (!succeeds(process.execPath, ["scripts/build.mjs", ...(withBrowser ? [] : ["cli"])])) process.exit(1);
const cli = join(built, "cli.js");
const { measureLatex, measurePlain } = load("scripts/bench/core.ts");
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
