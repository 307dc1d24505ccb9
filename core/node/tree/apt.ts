// Debian's packages, through `apt-get download`, which needs no root and checks the archive's signatures.
import { execFile } from "node:child_process";
import { mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { isReadableFile } from "../disk.ts";
import { UsageError, type Environment } from "../host.ts";
import { findProgram } from "../kpsewhich.ts";
import { isIntact } from "./checksum.ts";
import { unpackDeb } from "./deb.ts";
import { DEFAULT_SET, SETS, type PackageSet } from "./sets.ts";
import type { Archive, Supplier } from "./supplier.ts";

const SYSTEM_PATH = ["/usr/bin", "/bin"];
const POLL_MILLISECONDS = 250;
const LISTED = /^'\S+' (([^\s_/]+)_[^\s/]+) (\d+) (SHA256|SHA512):([\da-f]+)$/gm;
/** The system's hooks around an update expect root and the system's own lists. */
const WITHOUT_HOOKS = ["Pre-Invoke", "Post-Invoke", "Post-Invoke-Success"]
  .map((hook) => `#clear APT::Update::${hook};\n`)
  .join("");

/** apt's own failure, which newer package lists may cure. */
export class AptError extends UsageError {}

/** Other systems have a program of that name that is not Debian's. */
export function findApt(env: Environment): string | undefined {
  const ofSystem = isReadableFile("/etc/debian_version") ? SYSTEM_PATH.join(delimiter) : "";
  return findProgram(env, "apt-get") ?? findProgram({ PATH: ofSystem }, "apt-get");
}

function complaintIn(stderr: string): string {
  const lines = stderr.split("\n").filter((line) => /^[EW]: /.test(line) && !line.includes("unsandboxed"));
  const errors = lines.filter((line) => line.startsWith("E"));
  return (errors.at(0) ?? lines.at(0) ?? "").slice(3).replace(/\s+/g, " ");
}

export class Apt implements Supplier {
  private options: string[] = [];
  private listed = new Map<string, Archive>();

  constructor(
    private readonly program: string,
    private readonly env: Environment,
    private readonly signal: AbortSignal,
  ) {}

  get release(): string {
    return `${/_(?:\d+%3a)?(\d{4})/.exec(this.listed.get("texlive-base")!.fileName)?.[1] ?? ""} Debian`;
  }

  /** Reads the system's package lists. With `ownLists`, fetches new ones into that folder and reads those. */
  async open(ownLists?: string): Promise<this> {
    const trouble = ownLists === undefined ? "" : await this.update(ownLists);
    // One pattern, since a single unknown name would fail the whole question.
    const pattern = `^(${SETS.flatMap(({ debian }) => debian).join("|")})$`;
    const { stdout, complaint } = await this.run(["download", "--print-uris", pattern], "/");
    this.listed = new Map(
      [...stdout.matchAll(LISTED)].map(([, fileName, name, size, algorithm, checksum]) => [
        name,
        { name, fileName, size: Number(size), algorithm: algorithm === "SHA256" ? "sha256" : "sha512", checksum },
      ]),
    );
    const lacking = DEFAULT_SET.debian.find((name) => !this.listed.has(name));
    if (!lacking) return this;
    const cause = trouble || (complaint.includes(pattern) ? "" : complaint);
    throw new AptError(`apt-get does not know the package ${lacking}. ${cause}`.trim());
  }

  archivesOf({ debian }: PackageSet): Archive[] | undefined {
    const archives = debian.flatMap((name) => this.listed.get(name) ?? []);
    return archives.length === debian.length ? archives : undefined;
  }

  async download(archives: readonly Archive[], folder: string, onProgress: (bytes: number) => void): Promise<void> {
    const paths = archives.map(({ fileName }) => join(folder, fileName));
    const sizes = () => paths.map((path) => statSync(path, { throwIfNoEntry: false })?.size ?? 0);
    // apt resumes a file that is too short, but takes one of the right size on trust.
    for (const [index, size] of sizes().entries()) {
      if (size >= archives[index].size && !(await isIntact(paths[index], archives[index]))) rmSync(paths[index]);
    }
    const poll = setInterval(() => onProgress(sizes().reduce((sum, size) => sum + size)), POLL_MILLISECONDS);
    const names = archives.map(({ name }) => name);
    const { failed, complaint } = await this.run(["download", ...names], folder).finally(() => clearInterval(poll));
    if (failed) throw new AptError(`apt-get could not download the packages. ${complaint}`.trim());
    for (const [index, path] of paths.entries()) {
      if (!(await isIntact(path, archives[index]))) throw new AptError(`${basename(path)} has the wrong checksum.`);
    }
  }

  readonly unpack: Supplier["unpack"] = ({ fileName }, ...rest) => unpackDeb(fileName, ...rest);

  /** Gives apt's complaint, since a source that is out of reach need not be one that matters. */
  private async update(folder: string): Promise<string> {
    mkdirSync(join(folder, "lists/partial"), { recursive: true });
    writeFileSync(join(folder, "apt.conf"), WITHOUT_HOOKS);
    const settings = [`Dir::State::Lists=${join(folder, "lists")}`, `Dir::Cache=${folder}`, "Acquire::Languages=none"];
    this.options = ["-c", join(folder, "apt.conf"), ...settings.flatMap((setting) => ["-o", setting])];
    return (await this.run(["update"], folder)).complaint;
  }

  private async run(args: string[], cwd: string): Promise<{ stdout: string; failed: boolean; complaint: string }> {
    // apt runs the system's tools to check signatures.
    const PATH = [this.env.PATH, ...SYSTEM_PATH].filter(Boolean).join(delimiter);
    const options = { cwd, env: { ...this.env, PATH, LC_ALL: "C" }, signal: this.signal, maxBuffer: Infinity };
    const result = await new Promise<Awaited<ReturnType<Apt["run"]>>>((resolve) => {
      execFile(this.program, ["-q", ...this.options, ...args], options, (error, stdout, stderr) =>
        resolve({ stdout, failed: error !== null, complaint: complaintIn(stderr) }),
      ).stdin?.end();
    });
    this.signal.throwIfAborted();
    return result;
  }
}
