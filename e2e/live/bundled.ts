import { createRequire } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { bundleOptions } from "../../scripts/bundle.mjs";
import { inScratchFolder } from "./compare.ts";

/** A module, bundled as the product is; through the test runner's module loader the engine is many times slower. */
export function bundled(entryPoint: string) {
  return inScratchFolder((folder) => {
    const outfile = join(folder, "bundle.cjs");
    buildSync({ ...bundleOptions(), entryPoints: [entryPoint], outfile, format: "cjs", platform: "node" });
    return createRequire(import.meta.url)(outfile);
  });
}
