// npm run bench [-- --core]: measures us beside the real csplain, and ends with one line of JSON. See docs/performance.md.
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { bundleOptions } from "../bundle.mjs";
import { findOnPath, root, succeeds } from "../programs.mjs";
import { measureBrowser, readManual, SHORT_JOB } from "./browser.mjs";

if (!findOnPath("csplain")) {
  console.error("The benchmark needs TeX Live's csplain and its manual; `npm test` installs them where it can.");
  process.exit(1);
}

const scratch = mkdtempSync(join(tmpdir(), "enctex-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/** Bundled as the product is. */
function load(entry) {
  const outfile = join(scratch, `${entry.replace(/\W/g, "-")}.cjs`);
  buildSync({ ...bundleOptions(), entryPoints: [entry], outfile, format: "cjs", platform: "node" });
  return createRequire(import.meta.url)(outfile);
}

async function inBrowser() {
  if (!succeeds(process.execPath, ["scripts/build.mjs"])) process.exit(1);
  const server = load("core/node/serve/server.ts").createSiteServer(join(root, "dist/site"));
  await once(server.listen(0, "localhost"), "listening");
  return measureBrowser(`http://localhost:${server.address().port}/`).finally(() => server.close());
}

const shortText = Buffer.from(`${SHORT_JOB.join("\n")}\n`).toString("latin1");
const { times, ...core } = load("scripts/bench/core.ts").measureCore(shortText, readManual());
const browser = process.argv.includes("--core") ? undefined : await inBrowser();
if (browser) times.keystroke = { ours: browser.keystroke95, real: times.shortRun.real };

const pairs = Object.entries(times);
for (const [name, { ours, real }] of pairs)
  console.log(`${name}: ours ${ours.toFixed(1)} ms, real ${real.toFixed(1)} ms`);
const ratios = Object.fromEntries(pairs.map(([name, { ours, real }]) => [name, ours / real]));
const rounded = (_, value) => (typeof value === "number" ? Number(value.toFixed(3)) : value);
console.log(JSON.stringify({ ...ratios, ...core, ...browser }, rounded));
