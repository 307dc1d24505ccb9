#!/usr/bin/env node
import module from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cacheFolder } from "./cache-folder.ts";

// Node has this from 22.8 on. It serves only what is loaded afterwards.
const { enableCompileCache } = module as { enableCompileCache?: (folder: string) => unknown };
enableCompileCache?.(join(cacheFolder(process.env), "compiled"));

const [{ runCommand }, { processArguments, processHost }] = await Promise.all([
  import("./commands.ts"),
  import("./host.ts"),
]);
process.exitCode = await runCommand(processArguments(), processHost(), fileURLToPath(new URL("site", import.meta.url)));
