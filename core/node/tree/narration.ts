// What the terminal is told of a download.
import type { TreeProgress } from "../../formats/set-offers.ts";
import type { Host } from "../host.ts";
import type { Plan } from "./install.ts";
import { originTitle } from "./origin.ts";

const LINE_MILLISECONDS = 3000;

export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(bytes < 1e7 ? 1 : 0)} MB`;

export const titleOf = ({ sets }: Pick<Plan, "sets">): string => sets.map(({ title }) => title).join("; ");

export const describePlan = (plan: Plan): string =>
  `the files for ${titleOf(plan)}: ${megabytes(plan.bytes)} from ${originTitle(plan.origin)}`;

function lineFor({ phase, done, total }: TreeProgress): string {
  if (phase === "waiting") return "Waiting for another setup to finish.";
  if (phase === "listing") return "Reading the list of packages.";
  if (phase === "downloading") return `  downloaded ${megabytes(done)} of ${megabytes(total)}`;
  return `  unpacked ${Math.floor((100 * done) / total)}%`;
}

/** A line when a phase begins, and one now and then while it has something to count. */
export function progressLines(warn: Host["warn"], now = Date.now): (progress: TreeProgress) => void {
  let last: TreeProgress["phase"] | undefined;
  let said = 0;
  return (progress) => {
    if (progress.phase === last && (progress.total === 0 || now() - said < LINE_MILLISECONDS)) return;
    last = progress.phase;
    said = now();
    warn(lineFor(progress));
  };
}
