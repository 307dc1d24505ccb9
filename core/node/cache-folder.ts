import { homedir } from "node:os";
import { join } from "node:path";
import type { Environment } from "./host.ts";

export function cacheFolder(env: Environment): string {
  if (env.ENCTEX_PLAYGROUND_CACHE) return env.ENCTEX_PLAYGROUND_CACHE;
  return join(env.XDG_CACHE_HOME || env.LOCALAPPDATA || join(homedir(), ".cache"), "enctex-playground");
}
