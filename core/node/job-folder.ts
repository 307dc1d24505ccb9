import { writeFileSync } from "node:fs";
import { dirname, isAbsolute } from "node:path";
import type { FileKind, FoundFile, Output } from "../internal-api.ts";
import { exists, isFolder, isReadableFile, isWritable, modifiedAt, readBytes, systemPath, within } from "./disk.ts";
import { FileSearch } from "./file-search.ts";
import { errorCode, UsageError, type Host } from "./host.ts";
import { momentOf } from "./job-date.ts";
import type { Configuration } from "./configuration.ts";
import { makeMetrics } from "./make-metrics.ts";

const SAVED_KINDS: readonly Output["kind"][] = ["log", "written", "dvi", "pdf", "format"];

/** The disk as one job sees it: where it reads from, and where its files go. */
export class JobFolder {
  private readonly search: FileSearch;
  private readonly destination: string;
  private readonly made = new Map<string, FoundFile | undefined>();

  constructor(
    private readonly host: Host,
    readonly configuration: Configuration,
    private readonly fileSizeLimit: number,
    private readonly outputDirectory?: string,
  ) {
    this.search = new FileSearch(configuration, host.cwd);
    this.destination = within(host.cwd, outputDirectory ?? ".");
    if (!isFolder(this.destination)) throw new UsageError(`The output directory ${outputDirectory} does not exist.`);
  }

  readonly findFile = (name: string, kind: FileKind): FoundFile | undefined => {
    const expanded = this.expandVariables(name);
    const path = this.inOutputDirectory(expanded) ?? this.search.find(expanded, kind);
    if (!path) return kind === "tfm" && this.configuration.makesMetrics ? this.generated(name) : undefined;
    const file = within(this.host.cwd, path);
    return { path, bytes: readBytes(file, this.fileSizeLimit), modified: momentOf(modifiedAt(file), this.host.env) };
  };

  readonly canWrite = (name: string): boolean => {
    const path = within(this.destination, name);
    return exists(path) ? !isFolder(path) && isWritable(path) : isFolder(dirname(path)) && isWritable(dirname(path));
  };

  /** Formats are looked for only here: those of a real engine, on TEXFORMATS, would be of no use. */
  readFormat(fileName: string): Uint8Array | undefined {
    const path = within(this.host.cwd, this.inOutputDirectory(fileName) ?? fileName);
    return isReadableFile(path) ? readBytes(path, this.fileSizeLimit) : undefined;
  }

  /** Says whether all could be written. */
  save(outputs: readonly Output[]): boolean {
    const files = outputs.filter((output) => SAVED_KINDS.includes(output.kind));
    return files.map(({ name, bytes }) => this.write(within(this.destination, name), bytes)).every(Boolean);
  }

  write(path: string, content: Uint8Array | string): boolean {
    try {
      writeFileSync(systemPath(within(this.host.cwd, path)), content);
      return true;
    } catch (error) {
      this.host.warn(`Could not write ${JSON.stringify(path)} (${errorCode(error)}).`);
      return false;
    }
  }

  private generated(fileName: string): FoundFile | undefined {
    const { env, warn } = this.host;
    const announce = (): void => warn(`Running mktextfm for ${fileName}.`);
    if (!this.made.has(fileName)) this.made.set(fileName, makeMetrics(fileName, env, announce));
    return this.made.get(fileName);
  }

  private inOutputDirectory(name: string): string | undefined {
    if (this.outputDirectory === undefined || isAbsolute(name)) return undefined;
    const path = `${this.outputDirectory}/${name}`;
    return isReadableFile(within(this.host.cwd, path)) ? path : undefined;
  }

  private expandVariables(name: string): string {
    const { env } = this.host;
    return name
      .replace(/^~(?=\/)/, (tilde) => env.HOME ?? tilde)
      .replace(/\$(?:\{(\w+)\}|(\w+))/g, (text, braced?: string, bare?: string) => env[braced ?? bare!] ?? text);
  }
}
