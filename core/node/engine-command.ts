import type { findFaults } from "../find-faults.ts";
import { type EngineName, type Job, runJob } from "../internal-api.ts";
import { type CommandLine, parseCommandLine } from "./flags.ts";
import { MissingFormat } from "./format-request.ts";
import { ENGINE_HELP, versionLine } from "./help.ts";
import type { Host } from "./host.ts";
import { type PreparedJob, prepareJob } from "./prepare-job.ts";
import { reportOn } from "./report/report.ts";

/** An editor that shows only standard output is told of a missing format as the real program would tell it. */
function prepared(engine: EngineName, commandLine: CommandLine, host: Host): PreparedJob {
  try {
    return prepareJob(engine, commandLine, host);
  } catch (error) {
    if (error instanceof MissingFormat) host.print((commandLine.words.length ? versionLine() : "") + error.terminal);
    throw error;
  }
}

/** Runs a job as the TeX Live command of that name would, and returns the exit status. `diagnose` is for `-explain`. */
export function runEngineCommand(
  engine: EngineName,
  args: readonly string[],
  host: Host,
  pdfTools?: Job["pdfTools"],
  diagnose?: typeof findFaults,
): number {
  const commandLine = parseCommandLine(args, host.warn, engine);
  if (commandLine.flags.has("help") || commandLine.flags.has("version")) {
    host.print(commandLine.flags.has("help") ? ENGINE_HELP : versionLine());
    return 0;
  }
  const { job, folder, otherEngine } = prepared(engine, commandLine, host);

  let shown: number | undefined;
  const show = (terminal: Uint8Array): void => {
    // The prompt for a first line has had a banner of its own.
    shown ??= commandLine.words.length ? 0 : terminal.indexOf(0x0a) + 1;
    host.print(terminal.subarray(shown));
    shown = terminal.length;
  };
  const run = runJob({
    ...job,
    pdfTools,
    readTerminal(terminal) {
      show(terminal);
      return host.readLine();
    },
  });
  for (const output of run.outputs) if (output.kind === "terminal") show(output.bytes);

  const saved = folder.save(run.outputs);
  const recorded = !commandLine.flags.has("recorder") || folder.saveRecord(run.outputs);
  const findings = diagnose?.(run, otherEngine) ?? [];
  const reported = reportOn(run, findings, commandLine.flags, folder, host);
  return saved && recorded && reported && !run.stop ? run.exitCode : 1;
}
