import { readFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import { ALL_PARTS } from "../dialects/all-parts.ts";
import { isForPTeX, programOf } from "../dialects/programs.ts";
import { recipeIn } from "../formats/fmtutil.ts";
import { dumpFormat, DumpError, iniFileOf, ownRecipe, TEXLIVE_RECIPES, type Recipe } from "../formats/recipes.ts";
import type { EngineName, FileKind, FoundFile } from "../internal-api.ts";
import type { Release } from "../tex/data/release.ts";
import { cached, cachedOnly, digest, type Derived } from "./cache.ts";
import { isReadableFile, readBytes } from "./disk.ts";
import { FileSearch } from "./file-search.ts";
import type { Environment } from "./host.ts";
import type { Configuration } from "./configuration.ts";
import { configurationFor } from "./kpsewhich.ts";
import { installedRelease } from "./release.ts";

const ONE_JOBS_OWN = /^(TEXINPUTS|TEXFONTS|TFMFONTS)/;
/** LaTeX's format alone takes more steps than most documents. */
const FORMAT_LIMITS = { steps: 2e9, memory: 1e8 };

/** Called when a build begins, and often while it lasts. */
export type BuildProgress = (filesRead: number) => void;

/** TeX Live's name for a program, in fmtutil.cnf and in the folders of formats. */
export const binaryOf = (program: string): string => (program === "etex" ? "pdftex" : program.replace("-2021", ""));

/** The installation as one format sees it, without the current folder or TEXINPUTS, which belong to one job. */
export class TexLive {
  readonly configuration: Configuration;
  readonly search: FileSearch;
  readonly release: Release;
  /** The installation's, else ours; undefined where neither knows the format. */
  private readonly recipe: Recipe | undefined;

  constructor(
    private readonly env: Environment,
    readonly engine: EngineName,
    readonly formatName = TEXLIVE_RECIPES[engine].jobName,
  ) {
    const shared = Object.fromEntries(Object.entries(env).filter(([name]) => !ONE_JOBS_OWN.test(name)));
    const configuration = configurationFor(shared, formatName);
    const paths = { ...configuration.paths };
    for (const kind of Object.keys(paths) as FileKind[]) {
      paths[kind] = paths[kind].filter((element) => isAbsolute(element.replace(/^!!/, "")));
    }
    this.configuration = { ...configuration, paths };
    this.search = new FileSearch(this.configuration, "/");
    this.release = installedRelease(env, configuration);
    this.recipe = this.installedRecipe() ?? ownRecipe(formatName, engine, this.release.year);
  }

  /** The file that the format is made from; undefined if there is no such format for this engine. */
  get iniFile(): string | undefined {
    return this.recipe && iniFileOf(this.recipe);
  }

  get hasFormat(): boolean {
    return this.iniFile !== undefined && this.search.find(this.iniFile, "tex") !== undefined;
  }

  /** The format, if it is in the cache and up to date. */
  builtFormat(): Derived | undefined {
    return cachedOnly(this.env, this.cacheName);
  }

  /** Built by our engine on first use, and again when the engine or a file that went into it has changed. */
  format(onProgress?: BuildProgress): Derived {
    const { recipe, engine, release } = this;
    if (!recipe) throw new DumpError(`TeX Live has no recipe for a format ${this.formatName} for ${engine}.`);
    return cached(this.env, this.cacheName, () => {
      // A changed ls-R may hold a new file that hides one of the others.
      const sources = new Set(this.search.databases.map((database) => database.path));
      const findFile = (name: string, kind: FileKind): FoundFile | undefined => {
        const path = this.search.find(name, kind);
        if (!path) return undefined;
        sources.add(path);
        return { path, bytes: readBytes(path) };
      };
      const report = (): void => onProgress?.(sources.size - this.search.databases.length);
      report();
      const job = { ...recipe, engine: this.builder, release, findFile };
      const bytes = dumpFormat({ ...job, dialectParts: ALL_PARTS, limits: FORMAT_LIMITS }, report);
      return { bytes, sources: [...sources] };
    });
  }

  private get program(): string {
    return programOf(this.engine, this.release.year);
  }

  /** Where one program serves pTeX and upTeX, the format's name chooses the internal code, and not the command's. */
  private get builder(): EngineName {
    if (this.program !== "euptex") return this.engine;
    return isForPTeX(this.formatName) && programOf("platex", this.release.year) === "euptex" ? "platex" : "euptex";
  }

  private get cacheName(): string {
    const key = digest(JSON.stringify([ENGINE_FINGERPRINT, this.configuration.paths, this.recipe, this.release]));
    return `formats/${this.program}-${encodeURIComponent(this.formatName)}-${key}`;
  }

  private installedRecipe(): Recipe | undefined {
    return this.configuration.formatLists
      .filter(isReadableFile)
      .map((path) => recipeIn(readFileSync(path, "utf8"), this.formatName, binaryOf(this.program)))
      .find(Boolean);
  }
}
