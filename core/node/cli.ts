#!/usr/bin/env node
import module from "node:module";
import { join } from "node:path";
import { cacheFolder } from "./cache-folder.ts";

// Node has this from 22.8 on. It serves only what is loaded afterwards.
const { enableCompileCache } = module as { enableCompileCache?: (folder: string) => unknown };
enableCompileCache?.(join(cacheFolder(process.env), "compiled"));

await import("./main.ts");
