import { DumpError } from "../formats/recipes.ts";
import { ENGINE_NAMES, inert, JobError } from "../internal-api.ts";
import { runEngineCommand } from "./engine-command.ts";
import { printFormat } from "./format-choice.ts";
import { HELP, versionLine } from "./help.ts";
import { errorCode, UsageError, type Host } from "./host.ts";
import { builtPdfTools } from "./pdf-tools.ts";
import type { findFaults } from "../find-faults.ts";
import { type CommandLine, parseCommandLine } from "./flags.ts";
import { withSetsOnNeed } from "./tree/on-need.ts";

/** The rules and Unicode's names would slow the start of a job that does not ask for findings. */
async function diagnosisFor({ flags }: CommandLine): Promise<typeof findFaults | undefined> {
  return flags.has("findings") || flags.has("explain") ? (await import("../find-faults.ts")).findFaults : undefined;
}

/** These two modes promise that a job never waits for an answer. */
const mayAsk = ({ flags }: CommandLine): boolean => !/^(batch|nonstop)/.test(flags.get("interaction") ?? "");

async function dispatch(args: readonly string[], host: Host, site: string): Promise<number> {
  const [command = "serve", ...rest] = args;
  const engine = ENGINE_NAMES.find((name) => name === command);
  if (engine) {
    // Its warnings come when the job itself reads it.
    const commandLine = parseCommandLine(rest, () => undefined, engine);
    const [pdfTools, diagnose] = [await builtPdfTools(), await diagnosisFor(commandLine)];
    const asked = { ...host, interactive: host.interactive && mayAsk(commandLine) };
    return withSetsOnNeed(asked, (host) => runEngineCommand(engine, rest, host, pdfTools, diagnose));
  }
  if (command === "convert") return (await import("./convert.ts")).convert(rest);

  if (command === "help" || args.some((arg) => /^(--?help|-h)$/.test(arg))) host.print(HELP);
  else if (/^(--?version|-v)$/.test(command)) host.print(versionLine());
  else if (command === "setup") return (await import("./tree/command.ts")).setupCommand(rest, host);
  else if (command === "check") {
    const [{ checkCommand }, pdfTools] = [await import("./check/command.ts"), await builtPdfTools()];
    return withSetsOnNeed(host, (host) => checkCommand(rest, host, pdfTools));
  } else if (command === "pack") {
    const { packCommand } = await import("./pack/command.ts");
    await withSetsOnNeed(host, (host) => packCommand(rest, host));
  } else if (command === "format") await withSetsOnNeed(host, (host) => printFormat(rest, host));
  else if (command === "serve" || command.startsWith("-")) {
    await (await import("./serve/server.ts")).serveCommand(command === "serve" ? rest : args, host, site);
  } else throw new UsageError(`There is no command or engine named "${command}". See --help.`);
  return 0;
}

/** Returns the exit status. `site` is the folder of the built page. */
export async function runCommand(args: readonly string[], host: Host, site: string): Promise<number> {
  try {
    return await dispatch(args, host, site);
  } catch (error) {
    const isOurFault = ![UsageError, JobError, DumpError].some((kind) => error instanceof kind) && !errorCode(error);
    if (isOurFault) throw error;
    host.warn(`enctex-playground: ${inert((error as Error).message)}`);
    return 1;
  }
}
