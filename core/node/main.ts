import { fileURLToPath } from "node:url";
import { Deflated } from "../bytes/deflated.ts";
import { runCommand } from "./commands.ts";
import { processArguments, processHost } from "./host.ts";
import { ZLIB } from "./zlib.ts";

Deflated.compressor = ZLIB;
process.exitCode = await runCommand(processArguments(), processHost(), fileURLToPath(new URL("site", import.meta.url)));
