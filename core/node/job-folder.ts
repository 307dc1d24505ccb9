import { rmSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute } from "node:path";
import { encodeFileName, inert } from "../internal-api.ts";
import type { Disk, FileKind, FileRequest, FoundFile, Location, Output } from "../internal-api.ts";
import { withoutDotSlash } from "../tex/data/file-name.ts";
import { spellingsOf } from "../tex/input/files.ts";
import type { Configuration } from "./configuration.ts";
import { exists, isFolder, isWritable, modifiedAt, readBytes, realPath, systemPath, within } from "./disk.ts";
import { FileSearch } from "./file-search.ts";
import { errorCode, type Host } from "./host.ts";
import { momentOf } from "./job-date.ts";
import { variablesOf } from "./kpsewhich.ts";
import { makeMetrics } from "./make-metrics.ts";
import { isAllowed } from "./name-policy.ts";
import { Recorder } from "./recorder.ts";
import { type Settings, settingsOf } from "./settings.ts";
import { expandTilde, expandVariables, type Lookup, withSlashes } from "./variables.ts";

const SAVED_KINDS: readonly Output["kind"][] = ["log", "written", "dvi", "pdf", "format"];

export interface FolderOptions {
  readonly outputDirectory?: string;
  /** As since TeX Live 2024: a name may lead into the output directory by its absolute path, and is judged expanded. */
  readonly hasNewerRules?: boolean;
  /** False where the outputs will not be saved, so that no folder need be writable. */
  readonly saved?: boolean;
}

/** The disk as one job sees it: where it reads from, and where its files go. */
export class JobFolder {
  readonly settings: Settings;
  recorder = new Recorder();
  private readonly search: FileSearch;
  private readonly variables: Lookup;
  /** Metrics from mktextfm, by the file's name. */
  private readonly made = new Map<string, FoundFile | undefined>();
  /** Where each output is to be saved. */
  private readonly destinations = new Map<string, string>();
  private readonly warnings = new Set<string>();
  private hasReadFontMaps = false;

  constructor(
    private readonly host: Host,
    readonly configuration: Configuration,
    private readonly fileSizeLimit: number,
    private readonly options: FolderOptions = {},
  ) {
    this.search = new FileSearch(configuration, host.cwd);
    this.variables = variablesOf(host.env, configuration.programName, host.cwd);
    this.settings = settingsOf(host.env, configuration, this.variables);
    for (const file of configuration.files) this.recorder.input(file);
  }

  /** For what the job opens. */
  readonly disk: Disk = {
    allows: (name, use) => this.allows(name, use),
    create: (name) => this.create(name),
    locate: (request, created) => {
      const location = this.inOutputDirectory(request, created) ?? this.onPath(request, created);
      if (location) this.recorder.found(request, location.path);
      return location && { ...location, created: this.search.createdAt(location.path, created) };
    },
    read: ({ spelling, path }) => this.made.get(spelling) ?? this.read(path),
  };

  /** For what is read on its behalf, such as a TCX file or the outlines of a DVI file's fonts. */
  readonly findFile = (name: string, kind: FileKind): FoundFile | undefined => {
    const location = this.onPath({ name, spellings: [name], kind, purpose: "read" }, []);
    return location && this.disk.read(location);
  };

  /** The file that a first line of this name would open, were there no output directory. */
  findMain(name: string): FoundFile | undefined {
    const spellings = spellingsOf(name);
    const location = this.onPath({ name, spellings, kind: "tex", purpose: "probe" }, []);
    return location && this.read(location.path);
  }

  /** Each format of this name in the output directory and on TEXFORMATS. `binary` is kpathsea's `$engine`. */
  formatFiles(fileName: string, binary: string): string[] {
    const path = this.configuration.formats.map((element) => element.replaceAll("unsetengine", binary));
    const request = { name: fileName, spellings: [fileName] };
    return [this.inOutputDirectory(request, [])?.path ?? [], this.search.all(this.expanded(fileName), path)].flat();
  }

  read(path: string): FoundFile {
    const file = within(this.host.cwd, path);
    return { path, bytes: readBytes(file, this.fileSizeLimit), modified: momentOf(modifiedAt(file), this.host.env) };
  }

  /** Says whether all could be written. A PDF that was begun and given up takes the old one with it, as in pdfTeX. */
  save(outputs: readonly Output[]): boolean {
    const files = new Map(
      outputs.flatMap(({ name, kind, bytes }) => (SAVED_KINDS.includes(kind) ? [[withoutDotSlash(name), bytes]] : [])),
    );
    const saved = [...this.destinations].map(([name, path]) => {
      const bytes = files.get(name);
      if (!bytes && name.endsWith(".pdf")) rmSync(systemPath(within(this.host.cwd, path)), { force: true });
      return !bytes || this.write(path, bytes);
    });
    return saved.every(Boolean);
  }

  /** The list of `-recorder` is named after the log. */
  saveRecord(outputs: readonly Output[]): boolean {
    const log = outputs.find(({ kind }) => kind === "log");
    if (!log) return true;
    const name = log.name.replace(/(\.log)?$/, ".fls");
    const text = this.recorder.text(withSlashes(realPath(this.host.cwd) ?? this.host.cwd));
    return this.write(this.placesFor(name).find(this.canWrite) ?? name, encodeFileName(text));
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

  private allows(name: string, use: "read" | "write"): boolean {
    const { settings, options } = this;
    const variable = use === "read" ? "openin_any" : "openout_any";
    const level = settings[variable] ?? (use === "read" ? "a" : "p");
    const ownFolders = [settings.TEXMFOUTPUT ?? [], (options.hasNewerRules && options.outputDirectory) || []].flat();
    const names = options.hasNewerRules ? [name, this.expanded(name)] : [name];
    if (names.every((each) => isAllowed(each, use, level, ownFolders))) return true;
    this.warnOnce(`Not ${use === "read" ? "reading from" : "writing to"} ${inert(name)} (${variable} = ${level}).`);
    return false;
  }

  /** TEXMFOUTPUT is the place of last resort. */
  private placesFor(name: string): string[] {
    if (isAbsolute(name)) return [name];
    const [first, spare] = [this.options.outputDirectory, this.settings.TEXMFOUTPUT];
    return [first === undefined ? name : `${first}/${name}`, ...(spare ? [`${spare}/${name}`] : [])];
  }

  private readonly canWrite = (place: string): boolean => {
    const path = within(this.host.cwd, place);
    return exists(path) ? !isFolder(path) && isWritable(path) : isFolder(dirname(path)) && isWritable(dirname(path));
  };

  private create(name: string): string | undefined {
    const { outputDirectory, saved = true } = this.options;
    const path = this.placesFor(name).find((place) => !saved || this.canWrite(place));
    if (path !== undefined) {
      // Of two names for one file, the later is saved last.
      this.destinations.delete(withoutDotSlash(name));
      this.destinations.set(withoutDotSlash(name), path);
      this.recorder.output(path);
    } else if (outputDirectory !== undefined && !isFolder(within(this.host.cwd, outputDirectory))) {
      this.warnOnce(`The output directory ${outputDirectory} does not exist.`);
    }
    return path;
  }

  /** Only the name as it is written is tried there, with no extension added and no variable expanded. */
  private inOutputDirectory(
    { name, spellings }: Pick<FileRequest, "name" | "spellings">,
    created: readonly string[],
  ): Location | undefined {
    const { outputDirectory } = this.options;
    if (outputDirectory === undefined || isAbsolute(name)) return undefined;
    const path = `${outputDirectory}/${name}`;
    return this.search.isFile(path, created) ? { spelling: spellings.at(-1)!, path } : undefined;
  }

  private onPath({ name, spellings, kind, purpose }: FileRequest, created: readonly string[]): Location | undefined {
    const ordered = this.inOrder(name, spellings);
    const names = ordered.map((spelling) => this.expanded(spelling));
    const unlisted = purpose === "probe" || kind === "vf" ? [] : [this.expanded(spellings.at(-1)!)];
    if (kind === "tfm" && !this.hasReadFontMaps) {
      for (const map of this.search.fontMaps()) this.recorder.input(map);
      this.hasReadFontMaps = true;
    }
    const hit = this.search.first({ names, unlisted, created }, kind);
    if (hit) return { spelling: ordered[names.indexOf(hit.name)], path: hit.path };
    const made = kind === "tfm" && this.configuration.makesMetrics ? this.generated(spellings[0]) : undefined;
    return made && { spelling: spellings[0], path: made.path };
  }

  /** The extension that makes `.tex` needless may come from a variable. */
  private inOrder(name: string, spellings: readonly string[]): readonly string[] {
    const expanded = this.expanded(name);
    if (spellings.includes(name) && spellingsOf(expanded).length === 1) return [name];
    const prefersBare = this.settings.try_std_extension_first?.startsWith("f") && /\.[^./]*$/.test(expanded);
    return prefersBare ? spellings.toReversed() : spellings;
  }

  private generated(fileName: string): FoundFile | undefined {
    const { env, warn } = this.host;
    const announce = (): void => warn(`Running mktextfm for ${fileName}.`);
    if (!this.made.has(fileName)) this.made.set(fileName, makeMetrics(fileName, env, announce));
    return this.made.get(fileName);
  }

  private expanded(name: string): string {
    return withSlashes(expandTilde(expandVariables(name, this.variables), this.host.env));
  }

  /** Trials and further passes would say the same again. */
  private warnOnce(line: string): void {
    if (!this.warnings.has(line)) this.host.warn(line);
    this.warnings.add(line);
  }
}
