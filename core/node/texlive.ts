import { isAbsolute } from "node:path";
import { dumpFormat, TEXLIVE_RECIPES } from "../formats/recipes.ts";
import type { EngineName, FileKind, FoundFile } from "../internal-api.ts";
import { cached, digest, type Derived } from "./cache.ts";
import { readBytes } from "./disk.ts";
import { FileSearch } from "./file-search.ts";
import type { Environment } from "./host.ts";
import { configurationFor, type Configuration } from "./kpsewhich.ts";

const ONE_JOBS_OWN = /^(TEXINPUTS|TEXFONTS|TFMFONTS)/;

/** The installation as one command sees it, without the current folder or TEXINPUTS, which belong to one job. */
export class TexLive {
  readonly configuration: Configuration;
  readonly search: FileSearch;

  constructor(
    private readonly env: Environment,
    readonly engine: EngineName,
  ) {
    const shared = Object.fromEntries(Object.entries(env).filter(([name]) => !ONE_JOBS_OWN.test(name)));
    const { paths, ...rest } = configurationFor(shared, TEXLIVE_RECIPES[engine].jobName);
    const installed = (kind: FileKind) => paths[kind].filter((element) => isAbsolute(element.replace(/^!!/, "")));
    this.configuration = { ...rest, paths: { tex: installed("tex"), tfm: installed("tfm"), tcx: installed("tcx") } };
    this.search = new FileSearch(this.configuration, "/");
  }

  /** The file that the engine's format is made from. */
  get iniFile(): string {
    return TEXLIVE_RECIPES[this.engine].main.replace(/^\*/, "");
  }

  get hasFormat(): boolean {
    return this.search.find(this.iniFile, "tex") !== undefined;
  }

  /** Built by our engine on first use, and again when the engine or a file that went into it has changed. */
  format(onBuild?: () => void): Derived {
    const key = digest(JSON.stringify([ENGINE_FINGERPRINT, this.configuration.paths]));
    return cached(this.env, `formats/${this.engine}-${key}`, () => {
      onBuild?.();
      // A changed ls-R may hold a new file that hides one of the others.
      const sources = new Set(this.search.databases.map((database) => database.path));
      const findFile = (name: string, kind: FileKind): FoundFile | undefined => {
        const path = this.search.find(name, kind);
        if (!path) return undefined;
        sources.add(path);
        return { path, bytes: readBytes(path) };
      };
      const bytes = dumpFormat({ ...TEXLIVE_RECIPES[this.engine], engine: this.engine, findFile });
      return { bytes, sources: [...sources] };
    });
  }
}
