import {
  findFaults,
  inert,
  isLimit,
  isPackageFile,
  unmetNeeds,
  type MissingFile,
  type Finding,
  type Run,
  type Stop,
} from "../../internal-api.ts";
import { LIMIT_FLAGS, type CommandLine } from "../flags.ts";
import type { Host } from "../host.ts";
import type { JobFolder } from "../job-folder.ts";
import { describeFindings } from "./findings.ts";
import { describeJourneys } from "./journey.ts";
import { paletteFor, placeName } from "./text.ts";

/** One entry a line, so that the file can be searched and compared. */
function jsonArray(entries: readonly unknown[]): string {
  return `[${entries.map((entry) => `\n${JSON.stringify(entry)}`).join(",")}\n]\n`;
}

function findingEntry({ code, severity, file, line, message, place, repeats, output, fix }: Finding): object {
  return { code, severity, file, line, message, place, repeats, output, fix: fix?.title };
}

function describeStop({ reason, message, place }: Stop): string {
  const advice = isLimit(reason) ? ` Raise the limit with -${LIMIT_FLAGS[reason]}=N.` : "";
  return `${place ? `${placeName(place)}: ` : ""}${inert(message)}${advice}`;
}

function describeMissingPackage({ name, place }: MissingFile): string {
  const advice = `Install the package that has it (\`tlmgr search --global --file\` or \`apt-file search\` finds it), or put the file beside the document.`;
  return `${place ? `${placeName(place)}: ` : ""}${inert(name)} is not installed. ${advice}`;
}

/** All that we add to the real program's output; none of it goes to standard output. Says whether all was written. */
export function reportOn(run: Run, flags: CommandLine["flags"], folder: JobFolder, host: Host): boolean {
  const [originsFile, findingsFile, journey] = ["origins", "findings", "journey"].map((flag) => flags.get(flag));
  const findings = findingsFile || flags.has("explain") ? findFaults(run) : [];
  const written = [
    !originsFile || folder.write(originsFile, jsonArray(run.origins())),
    !findingsFile || folder.write(findingsFile, jsonArray(findings.map(findingEntry))),
  ];
  if (run.stop) host.warn(describeStop(run.stop));
  for (const file of run.missingFiles) if (isPackageFile(file.name)) host.warn(describeMissingPackage(file));
  for (const { message } of unmetNeeds(run)) host.warn(message);
  if (flags.has("explain")) host.warn(["", ...describeFindings(findings, run, paletteFor(host.colour))].join("\n"));
  if (journey !== undefined) host.warn(["", ...describeJourneys(run, journey, paletteFor(host.colour))].join("\n"));
  return written.every(Boolean);
}
