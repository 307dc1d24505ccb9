// Installs what is missing. Imports nothing from node_modules, which may not exist yet.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findBrowser, findFirefox, findOnPath, npm, root, succeeds } from "./programs.mjs";

/** Each Debian package of TeX Live, and a file that shows its contents to be there by any means. */
const TEXLIVE = {
  "texlive-binaries": "texmf.cnf",
  "texlive-base": "plain.tex",
  "texlive-plain-generic": "apnum.tex",
  "texlive-lang-czechslovak": "opmac.tex",
  "texlive-lang-japanese": "uptex.ini",
  "texlive-fonts-recommended": "rsfs10.tfm",
  "texlive-lang-cyrillic": "t2aenc.def",
  "texlive-latex-base": "latex.ltx",
  "texlive-latex-recommended": "microtype.sty",
  "texlive-pictures": "tikz.sty",
  "cm-super": "sfrm1440.pfb",
  lmodern: "ec-lmr10.tfm",
};

/** The other packages that the comparisons need, and a program of each. */
const TOOLS = { tcl: "tclsh", "poppler-utils": "pdftotext", qpdf: "qpdf", latexmk: "latexmk" };

export function fail(message) {
  console.error(message);
  process.exit(1);
}

export function ensureDependencies() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) fail(`Node 20.19 or later is needed; this is ${process.version}.`);
  const marker = join(root, "node_modules/.installed-lock");
  const lock = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(marker) && readFileSync(marker, "utf8") === lock) return;
  console.log("Installing dependencies");
  // No dependency needs an install script, and our own `prepare` would build what the caller is about to build.
  if (!npm("install", "--no-save", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund")) {
    fail("npm could not install the dependencies.");
  }
  writeFileSync(marker, lock);
}

function installDebianPackages(packages) {
  if (process.getuid?.() !== 0 || !findOnPath("apt-get")) return;
  console.log(`Installing ${packages.join(", ")}`);
  const options = { env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } };
  succeeds("apt-get", ["update", "-qq"], options);
  succeeds("apt-get", ["install", "-qq", "--yes", "--no-install-recommends", ...packages], options);
}

export function ensureBrowser() {
  if (!findBrowser()) installDebianPackages(["chromium", "fonts-dejavu-core"]);
  if (findBrowser()) return;
  if (!succeeds(process.execPath, ["node_modules/@playwright/test/cli.js", "install", "chromium"])) {
    fail("No browser could be installed. Put Chromium on PATH, or name it in the variable CHROMIUM.");
  }
}

/** Says whether there is a Firefox for the main path's second run. */
export function ensureFirefox() {
  if (!findFirefox()) installDebianPackages(["firefox-esr"]);
  return findFirefox() !== undefined;
}

function missingRealPrograms() {
  const isFound = (file) => spawnSync("kpsewhich", [file]).status === 0;
  const missing = Object.keys(TEXLIVE).filter((name) => !isFound(TEXLIVE[name]));
  return [...missing, ...Object.keys(TOOLS).filter((name) => !findOnPath(TOOLS[name]))];
}

/** The programs that the live tests compare with. Returns the packages that could not be installed. */
export function ensureRealPrograms() {
  const missing = missingRealPrograms();
  if (missing.length === 0) return missing;
  installDebianPackages(missing);
  return missingRealPrograms();
}
