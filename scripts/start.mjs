// npm start: installs and builds what is missing or out of date, then serves the page.
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root, succeeds } from "./programs.mjs";
import { ensureDependencies, fail } from "./setup.mjs";

const SOURCES = ["app", "core", "public", "index.html", "vite.config.ts", "package-lock.json"];
const page = join(root, "dist/site/index.html");

function lastChange(path) {
  const status = statSync(path);
  const inside = status.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(status.mtimeMs, ...inside);
}

function build(...parts) {
  if (!succeeds(process.execPath, ["scripts/build.mjs", ...parts])) fail("The build failed.");
}

ensureDependencies();
// No pack is needed: the server reads the local TeX Live, and builds each format when the page first asks for it.
build("cli");
if (!existsSync(page) || SOURCES.some((source) => lastChange(join(root, source)) > lastChange(page))) {
  console.log("Building the page");
  build("site");
}
await import(pathToFileURL(join(root, "dist/cli.js")).href);
