import { fileURLToPath } from "node:url";
import { runCommand } from "./commands.ts";
import { processArguments, processHost } from "./host.ts";

process.exitCode = await runCommand(processArguments(), processHost(), fileURLToPath(new URL("site", import.meta.url)));
