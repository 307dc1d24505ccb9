import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const core = fileURLToPath(new URL("../core", import.meta.url));
const OUTSIDE_THE_ENGINE = /^(node|findings|encodings)[\\/]|\.test\.ts$/;

/** Constants that every build replaces. A format is stale once the fingerprint of the engine's source changes. */
export function buildConstants() {
  const hash = createHash("sha256");
  for (const name of readdirSync(core, { recursive: true }).sort()) {
    if (name.endsWith(".ts") && !OUTSIDE_THE_ENGINE.test(name)) hash.update(readFileSync(join(core, name)));
  }
  const { version } = JSON.parse(readFileSync(join(core, "../package.json"), "utf8"));
  return {
    ENGINE_FINGERPRINT: JSON.stringify(hash.digest("hex").slice(0, 12)),
    PACKAGE_VERSION: JSON.stringify(version),
  };
}
