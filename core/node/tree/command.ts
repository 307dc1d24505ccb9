// The command `setup [SET]...`.
import { parseArgs } from "node:util";
import { errorCode, UsageError, type Host } from "../host.ts";
import { findProgram } from "../kpsewhich.ts";
import { AptError } from "./apt.ts";
import { install, type Outcome, type Plan, type Request } from "./install.ts";
import { readInstalled, setsOf, treeFolder } from "./installed.ts";
import { describePlan, megabytes, progressLines } from "./narration.ts";
import { DEFAULT_REPOSITORY, namedOrigin } from "./origin.ts";
import { DEFAULT_SET, SETS, type PackageSet } from "./sets.ts";

const FLAGS = {
  repository: { type: "string" },
  yes: { type: "boolean", short: "y" },
  list: { type: "boolean" },
  update: { type: "boolean" },
  force: { type: "boolean" },
} as const;

function setNamed(given: string): PackageSet {
  const set = SETS.find(({ name }) => name === given.toLowerCase());
  if (set) return set;
  throw new UsageError(`There is no set "${given}". There are ${SETS.map(({ name }) => name).join(", ")}.`);
}

function listSets(host: Host): void {
  const tree = readInstalled(host.env);
  for (const { name, title } of SETS) {
    const bytes = tree?.offers[name];
    const size = bytes === undefined ? "" : megabytes(bytes);
    host.print(`${name.padEnd(10)} ${(setsOf(tree).includes(name) ? "installed" : size).padStart(9)}  ${title}\n`);
  }
}

export function answersYes(question: string, host: Host): boolean {
  host.warn(`${question} [y/N]`);
  return /^\s*y(es)?\s*$/i.test(Buffer.from(host.readLine() ?? []).toString());
}

/** Installs, and tells the terminal how it goes. A failure says what to do next. */
export async function installAloud(
  host: Host,
  request: Omit<Request, "onProgress"> & Partial<Request>,
): Promise<Outcome> {
  const lines = progressLines(host.warn);
  const onProgress: Request["onProgress"] = (progress) => {
    lines(progress);
    request.onProgress?.(progress);
  };
  const agrees = (plan: Plan): boolean => {
    const isAgreed = request.agrees(plan);
    if (isAgreed) host.warn(`Fetching ${describePlan(plan)}.`);
    return isAgreed;
  };
  try {
    return await install(host.env, { ...request, agrees, onProgress });
  } catch (error) {
    if (!(error instanceof UsageError) && !errorCode(error)) throw error;
    const other = error instanceof AptError ? ` To do without apt, add --repository ${DEFAULT_REPOSITORY}` : "";
    const cause = (error as Error).message.replace(/\.?$/, ".");
    throw new UsageError(`${cause} Nothing was installed, and it is safe to try again.${other}`, { cause: error });
  }
}

/** Returns the exit status. */
export async function setupCommand(args: readonly string[], host: Host): Promise<number> {
  const { values, positionals } = parseArgs({ args: [...args], options: FLAGS, allowPositionals: true });
  const sets = positionals.map(setNamed);
  const origin = namedOrigin(values.repository, host.env, host.cwd);
  if (values.list) {
    listSets(host);
    return 0;
  }
  const kpsewhich = findProgram(host.env, "kpsewhich");
  if (kpsewhich && !values.force) {
    host.print(`TeX Live is installed (${kpsewhich}) and is used, so nothing is fetched. --force fetches anyway.\n`);
    return 0;
  }
  // Whoever runs the command has asked for the default set, and has agreed before to the sets that are installed.
  const known = [DEFAULT_SET.name, ...setsOf(readInstalled(host.env))];
  const agrees = (plan: Plan): boolean =>
    values.yes ||
    plan.sets.every(({ name }) => known.includes(name)) ||
    answersYes(`Fetch ${describePlan(plan)}?`, host);
  const outcome = await installAloud(host, { sets, origin, update: values.update, agrees });
  if (outcome === "declined") {
    host.warn("Nothing was fetched. --yes agrees without being asked.");
    return 1;
  }
  const names = setsOf(readInstalled(host.env)).join(", ");
  host.print(`The TeX tree in ${treeFolder(host.env)} ${outcome === "installed" ? "now" : "already"} has: ${names}.\n`);
  return 0;
}
