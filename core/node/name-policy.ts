import { isHiddenName } from "../run/hidden-name.ts";
import { withSlashes } from "./variables.ts";

/** What Windows would run if its name were typed. */
const PROGRAM = /\.(com|exe|bat|cmd|vbs|vbe|js|jse|wsf|wsh|ws|tcl|py|pyw)[. ]*$/i;

/**
 * Whether a value of `openin_any` or `openout_any` lets a job open this name. `a` allows any, and `r` any that is not
 * hidden. All else is `p`, which moreover keeps to the job's folder and to `ownFolders`.
 */
export function isAllowed(
  given: string,
  use: "read" | "write",
  level: string,
  ownFolders: readonly string[],
  platform = process.platform,
): boolean {
  const name = withSlashes(given, platform);
  const isWindows = platform === "win32";
  if (name.includes("\0") || (isWindows && use === "write" && PROGRAM.test(name))) return false;
  if (/^[ay1]/.test(level)) return true;
  if (isHiddenName(name)) return false;
  if (/^[rn0]/.test(level)) return true;
  const isAbsolute = name.startsWith("/") || (isWindows && /^[a-z]:/i.test(name));
  const isWithin = (folder: string): boolean => name.startsWith(`${withSlashes(folder, platform)}/`);
  return !name.split("/").includes("..") && (!isAbsolute || ownFolders.some(isWithin));
}
