// The command `check FILE`, which prints a document's findings and writes nothing, unless it is to fix them.

import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { findFaults } from "../../find-faults.ts";
import { withFiles, writtenFiles } from "../../findings/proof/edits.ts";
import { ENGINE_NAMES, type EngineName, inert, type Job } from "../../internal-api.ts";
import type { FinishedRun } from "../../run/finished-run.ts";
import { type Host, UsageError } from "../host.ts";
import { describeFindings, findingsAsJson, seenFrom } from "../report/findings.ts";
import { warnOfNeeds } from "../report/report.ts";
import { paletteFor } from "../report/text.ts";
import { runUntilSettled } from "../settle.ts";
import { openDocument } from "./document.ts";
import { type Checked, mend, type Mended, saveWithBackups } from "./mending.ts";

interface Options {
  readonly file: string;
  readonly engine: EngineName | undefined;
  readonly fix: boolean;
  readonly json: boolean;
}

const FLAGS = { fix: { type: "boolean" }, json: { type: "boolean" }, engine: { type: "string" } } as const;

function optionsOf(args: readonly string[]): Options {
  const { values, positionals } = parseArgs({ args: [...args], options: FLAGS, allowPositionals: true });
  if (positionals.length !== 1) throw new UsageError("check needs one file, as in `check thesis.tex`.");
  const engine = ENGINE_NAMES.find((name) => name === values.engine);
  if (values.engine !== undefined && !engine) throw new UsageError(`There is no engine named "${values.engine}".`);
  return { file: positionals[0], engine, fix: values.fix ?? false, json: values.json ?? false };
}

function save({ files, titles }: Mended, folder: string, shownFolder: string, host: Host): void {
  const backups = saveWithBackups(folder, files);
  const shown = (name: string): string => inert(join(shownFolder, name));
  for (const title of titles) host.warn(`Applied: ${inert(title)}`);
  for (const [name, backup] of backups) host.warn(`Changed ${shown(name)}; the old one is ${shown(backup)}.`);
  if (backups.size === 0) host.warn("No fix to apply.");
}

/** Returns the exit status: 1 if an error is left. */
export function checkCommand(args: readonly string[], host: Host, pdfTools: Job["pdfTools"]): number {
  const options = optionsOf(args);
  const { folder, job, otherEngine, because } = openDocument(options.file, options.engine, host);
  host.warn(`Checking ${inert(options.file)} with ${job.engine}${because ? `, because ${because}` : ""}.`);
  const check = (given: Job): Checked => {
    const run = runUntilSettled({ ...given, pdfTools }) as FinishedRun;
    return { run, findings: findFaults(run, otherEngine) };
  };
  let checked = check(job);
  if (options.fix) {
    // What the faulty document once wrote may hold the fault still.
    const mended = mend(checked, (files, last) => check(withFiles(job, files, writtenFiles(last))));
    save((checked = mended), folder, dirname(options.file), host);
  }
  const { run, findings } = checked;
  warnOfNeeds(run, host);
  const seen = seenFrom(dirname(options.file));
  const palette = paletteFor(host.colour && Boolean(process.stdout.isTTY));
  host.print(
    options.json ? findingsAsJson(findings, seen) : `${describeFindings(findings, run, palette, seen).join("\n")}\n`,
  );
  return run.stop || findings.some(({ severity }) => severity === "error") ? 1 : 0;
}
