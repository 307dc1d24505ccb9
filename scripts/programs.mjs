import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export function findOnPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(existsSync);
}

/** An installed browser; undefined leaves the choice to Playwright. */
export function findBrowser() {
  return process.env.CHROMIUM ?? findOnPath("chromium", "chromium-browser", "google-chrome", "google-chrome-stable");
}

export function findFirefox() {
  return process.env.FIREFOX ?? findOnPath("firefox-esr", "firefox");
}

/** Runs a program in the project's root, showing its output, and says whether it succeeded. */
export function succeeds(program, args, options = {}) {
  return spawnSync(program, args, { cwd: root, stdio: "inherit", ...options }).status === 0;
}

export function npm(...args) {
  return succeeds("npm", args, { shell: process.platform === "win32" });
}
