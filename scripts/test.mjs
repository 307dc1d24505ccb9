// npm test: sets the machine up, then runs every check. With CI set, a comparison that cannot run is a failure.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { npm, root, succeeds } from "./programs.mjs";
import { ensureBrowser, ensureDependencies, ensureFirefox, ensureRealPrograms, fail } from "./setup.mjs";

const CONFORMANCE_KIT = join(root, "../shared/conformance");
const CONFORMANCE_GROUPS = [
  "enctex/",
  "pages/",
  "torture/",
  "documents/",
  "japanese/",
  "reports/",
  "spacing/",
  "diagnosis/",
  "web2c/",
];
/** Building LaTeX's format writes the minute to a file, and the two sides do not start in the same one. */
const FIXED_DATE = { SOURCE_DATE_EPOCH: "1700000000", FORCE_SOURCE_DATE: "1" };
const CORPUS_ENGINES = ["tex", "etex", "csplain", "pdftex", "latex", "pdflatex"];
const CORPUS_SAMPLE = ["--every", "9", ...CORPUS_ENGINES.map((engine) => `corpus/${engine}/`)];
const JAPANESE_SAMPLE = ["uplatex/uptex/uptex-base/samples/sangoku", "platex/latex/platex-tools/", "ptex/plain/"].map(
  (name) => `corpus/${name}`,
);

ensureDependencies();
ensureBrowser();
const missing = ensureRealPrograms();
const skipped = [];
if (missing.length) {
  const lack = `these Debian packages, or their like, are missing: ${missing.join(" ")}`;
  if (process.env.CI) fail(`The live comparisons cannot run, since ${lack}`);
  skipped.push(`comparisons with real programs (listed above as skipped), since ${lack}`);
}
if (!ensureFirefox()) {
  if (process.env.CI) fail("Firefox is missing. Put it on PATH, or name it in the variable FIREFOX.");
  skipped.push("the main path in Firefox, which is not installed");
}
if (!npm("run", "build")) fail("The build failed.");

const node = (args, env) => succeeds(process.execPath, args, { env: { ...process.env, ...env } });
const checks = {
  lint: () => npm("run", "lint"),
  types: () => npm("run", "typecheck"),
  "unit, property and live tests": () => node(["node_modules/vitest/vitest.mjs", "run"]),
  "browser tests": () => node(["node_modules/@playwright/test/cli.js", "test"], { SKIP_BUILD: "1" }),
};
if (!existsSync(CONFORMANCE_KIT)) skipped.push("the conformance kit, which is not beside this checkout");
else if (missing.length) skipped.push("the conformance kit, which needs the same programs");
else {
  checks["conformance of the engines"] = () => node([join(CONFORMANCE_KIT, "engines.mjs"), ...CONFORMANCE_GROUPS]);
  checks["conformance under LaTeX"] = () => node([join(CONFORMANCE_KIT, "engines.mjs"), "latex/"], FIXED_DATE);
  checks["a sample of the corpus"] = () => node([join(CONFORMANCE_KIT, "engines.mjs"), ...CORPUS_SAMPLE]);
  checks["a sample of the Japanese corpus"] = () => node([join(CONFORMANCE_KIT, "engines.mjs"), ...JAPANESE_SAMPLE]);
  checks["the causes that findings name"] = () => node([join(CONFORMANCE_KIT, "findings.mjs")]);
  checks["conformance of the encodings"] = () => node([join(CONFORMANCE_KIT, "encodings.mjs")]);
}

const failed = Object.keys(checks).filter((name) => {
  console.log(`\n== ${name}`);
  return !checks[name]();
});
for (const what of skipped) console.log(`Skipped ${what}.`);
if (failed.length) fail(`Failed: ${failed.join("; ")}.`);
console.log("Every check that ran has passed.");
