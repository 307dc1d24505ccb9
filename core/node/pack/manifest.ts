import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { PackManifest } from "../../formats/pack-layout.ts";

/** Undefined if the folder holds no pack. */
export function readManifest(folder: string): PackManifest | undefined {
  try {
    const manifest = JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8")) as PackManifest;
    return /^[0-9a-f]{16}$/.test(manifest.id) ? manifest : undefined;
  } catch {
    return undefined;
  }
}
