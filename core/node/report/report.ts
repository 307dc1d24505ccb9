import {
  inert,
  isLimit,
  isPackageFile,
  unmetNeeds,
  type Finding,
  type MissingFile,
  type Run,
  type Stop,
} from "../../internal-api.ts";
import { LIMIT_FLAGS, type CommandLine } from "../flags.ts";
import type { Host } from "../host.ts";
import type { JobFolder } from "../job-folder.ts";
import { usesOwnTree, warnOfAbsentSet } from "../tree/offers.ts";
import { describeFindings, findingsAsJson } from "./findings.ts";
import { describeJourneys } from "./journey.ts";
import { jsonArray, paletteFor, placeName } from "./text.ts";

function describeStop({ reason, message, place }: Stop): string {
  const advice = isLimit(reason) ? ` Raise the limit with -${LIMIT_FLAGS[reason]}=N.` : "";
  return `${place ? `${placeName(place)}: ` : ""}${inert(message)}${advice}`;
}

function describeMissingPackage({ name, place }: MissingFile, host: Host): string {
  const advice = usesOwnTree(host.env)
    ? "Put the file beside the document, or into TEXMFHOME."
    : `Install the package that has it (\`tlmgr search --global --file\` or \`apt-file search\` finds it), or put the file beside the document.`;
  return `${place ? `${placeName(place)}: ` : ""}${inert(name)} is not installed. ${advice}`;
}

/** Why a job stopped, and what it lacked. */
export function warnOfNeeds(run: Run, host: Host): void {
  if (run.stop) host.warn(describeStop(run.stop));
  for (const file of run.missingFiles) if (isPackageFile(file.name)) host.warn(describeMissingPackage(file, host));
  warnOfAbsentSet(run, host);
  for (const { message } of unmetNeeds(run)) host.warn(message);
}

/** All that we add to the real program's output; none of it goes to standard output. Says whether all was written. */
export function reportOn(
  run: Run,
  findings: readonly Finding[],
  flags: CommandLine["flags"],
  folder: JobFolder,
  host: Host,
): boolean {
  const [originsFile, findingsFile, journey] = ["origins", "findings", "journey"].map((flag) => flags.get(flag));
  const written = [
    !originsFile || folder.write(originsFile, jsonArray(run.origins())),
    !findingsFile || folder.write(findingsFile, findingsAsJson(findings)),
  ];
  warnOfNeeds(run, host);
  if (flags.has("explain")) host.warn(["", ...describeFindings(findings, run, paletteFor(host.colour))].join("\n"));
  if (journey !== undefined) host.warn(["", ...describeJourneys(run, journey, paletteFor(host.colour))].join("\n"));
  return written.every(Boolean);
}
