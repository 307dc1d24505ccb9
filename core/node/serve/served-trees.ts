// The files that the server hands out. A name comes from a document, which may be anybody's.
import { realpathSync } from "node:fs";
import { isAbsolute, posix, relative, sep } from "node:path";
import type { PackManifest } from "../../formats/pack-layout.ts";
import { iniFileOf, TEXLIVE_RECIPES } from "../../formats/recipes.ts";
import { DEFAULT_LIMITS, ENGINE_NAMES, type EngineName, type FileKind, type FoundFile } from "../../internal-api.ts";
import { namesIn, readBytes } from "../disk.ts";
import type { Environment } from "../host.ts";
import { guessingEngines } from "../kpsewhich.ts";
import { makeMetricsLater } from "../make-metrics.ts";
import { TexLive } from "../texlive.ts";

/** A part that begins with a dot leads upwards, to the job's own folder, or to something hidden. */
const isPlainName = (name: string): boolean => name !== "" && !/(^|\/)\.|[\0\\]/.test(name);

function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** Judged where symbolic links lead, and by what lies below the tree, since a user's own trees are hidden folders. */
export function liesInTrees(path: string, trees: readonly string[]): boolean {
  const real = realPathOf(path);
  return trees.some((tree) => {
    const root = realPathOf(tree);
    const below = real && root ? relative(root, real) : "";
    return !isAbsolute(below) && isPlainName(below.replaceAll(sep, "/"));
  });
}

export class ServedTrees {
  private readonly installations = new Map<EngineName, TexLive>();
  private readonly made = new Map<string, Promise<FoundFile | undefined>>();
  private lastMade: Promise<unknown> = Promise.resolve();

  constructor(private readonly env: Environment) {}

  installation(engine: EngineName): TexLive {
    if (!this.installations.has(engine)) this.installations.set(engine, new TexLive(this.env, engine));
    return this.installations.get(engine)!;
  }

  /** Undefined without TeX Live. Each visit asks for this, and so sees the packages installed since the last one. */
  manifest(): PackManifest | undefined {
    this.installations.clear();
    this.made.clear();
    // Each command's search ends with the whole tree, so any one of them sees every file.
    const { configuration, search, release } = this.installation("tex");
    if (!configuration.hasTexLive) return undefined;
    const engines = ENGINE_NAMES.filter((engine) => search.find(iniFileOf(TEXLIVE_RECIPES[engine]), "tex"));
    const names = configuration.paths.tcx.flatMap((element) => search.foldersOf(element)).flatMap(namesIn);
    return {
      version: 1,
      id: "",
      served: true,
      formats: Object.fromEntries(engines.map((engine) => [engine, 0])),
      tcx: [...new Set(names.filter((name) => posix.extname(name) === ".tcx"))].sort(),
      guessing: guessingEngines(this.env),
      release,
    };
  }

  /** As kpathsea would find it for that command, if that is within the installation's trees. */
  async find(engine: EngineName, name: string, kind: FileKind): Promise<FoundFile | undefined> {
    const { configuration, search } = this.installation(engine);
    if (!isAbsolute(name) && !isPlainName(name)) return undefined;
    const path = search.find(name, kind);
    if (!path) return kind === "tfm" && configuration.makesMetrics ? this.generated(name) : undefined;
    return liesInTrees(path, configuration.trees)
      ? { path, bytes: readBytes(path, DEFAULT_LIMITS.fileSize) }
      : undefined;
  }

  /** One at a time, since every keystroke in a font's name asks for another. */
  private generated(name: string): Promise<FoundFile | undefined> {
    if (!this.made.has(name)) {
      const making = this.lastMade.then(() => makeMetricsLater(name, this.env));
      this.made.set(name, making);
      this.lastMade = making.catch(() => {});
    }
    return this.made.get(name)!;
  }
}
