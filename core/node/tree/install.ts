// Adds sets to the tree in the cache: all of them, or nothing.
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import type { TreeProgress } from "../../formats/set-offers.ts";
import { UsageError, type Environment } from "../host.ts";
import { Apt, AptError, findApt } from "./apt.ts";
import { generateFiles } from "./generate.ts";
import { APT, readInstalled, setsOf, treeFolder, writeInstalled, writeInstructions } from "./installed.ts";
import type { Installed } from "./installed.ts";
import { Lock } from "./lock.ts";
import { chooseOrigin, originTitle } from "./origin.ts";
import { Repository } from "./repository.ts";
import { DEFAULT_SET, SETS, type PackageSet } from "./sets.ts";
import { noInstructions, sizeOf, type Archive, type Supplier } from "./supplier.ts";

const STOPPING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** Kept after a failure, so that the next try fetches only the rest. */
const DOWNLOADS = "downloads";
const AFRESH = "`enctex-playground setup --update` fetches the whole tree anew.";

export interface Request {
  /** The default set comes with any other. */
  readonly sets: readonly PackageSet[];
  /** A repository's address or `APT`, if the user has named one. */
  readonly origin?: string;
  /** Replaces what is installed with the newest packages. */
  readonly update?: boolean;
  /** Asked once, before any package is fetched. */
  readonly agrees: (plan: Plan) => boolean;
  readonly onProgress: (progress: TreeProgress) => void;
}

export interface Plan {
  readonly sets: readonly PackageSet[];
  readonly origin: string;
  readonly bytes: number;
}

export type Outcome = "installed" | "already there" | "declined";

class Installation {
  private readonly root: string;
  /** The tree that grows; undefined if a new one is made. */
  private readonly base: Installed | undefined;
  private readonly origin: string;
  private readonly sets: readonly PackageSet[];
  private isAgreed = false;

  constructor(
    private readonly env: Environment,
    private readonly request: Request,
    private readonly lock: Lock,
    private readonly signal: AbortSignal,
  ) {
    const tree = readInstalled(env);
    const names = [DEFAULT_SET.name, ...setsOf(tree), ...request.sets.map(({ name }) => name)];
    this.root = treeFolder(env);
    this.base = request.update ? undefined : tree;
    this.origin = chooseOrigin(request.origin, tree, findApt(env) !== undefined);
    this.sets = SETS.filter(({ name }) => names.includes(name) && !setsOf(this.base).includes(name));
  }

  async run(): Promise<Outcome> {
    if (this.sets.length === 0) return "already there";
    if (this.base && (this.base.origin === APT) !== (this.origin === APT)) {
      const [was, now] = [this.base.origin, this.origin].map(originTitle);
      throw new UsageError(`The tree came from ${was}, and packages from ${now} would not fit it. ${AFRESH}`);
    }
    mkdirSync(join(this.root, DOWNLOADS), { recursive: true });
    this.report("listing");
    if (this.origin !== APT) return this.installFrom(await Repository.open(this.origin, this.signal));
    const program = findApt(this.env);
    if (!program) throw new UsageError("There is no apt-get here. Name a TeX Live repository with --repository.");
    const apt = new Apt(program, this.env, this.signal);
    try {
      return await this.installFrom(await apt.open());
    } catch (error) {
      if (!(error instanceof AptError)) throw error;
      // The system's lists may be missing or stale, and only root can renew those.
      this.report("listing");
      return this.installFrom(await apt.open(join(this.root, DOWNLOADS, "apt")));
    }
  }

  private async installFrom(supplier: Supplier): Promise<Outcome> {
    const { base, sets, origin } = this;
    const { release } = supplier;
    if (base && base.release !== release) {
      throw new UsageError(
        `The tree is TeX Live ${base.release}, but ${originTitle(origin)} has ${release}. ${AFRESH}`,
      );
    }
    const present = new Set(base?.layers.flatMap(({ packages }) => packages));
    const lackOf = (set: PackageSet) => supplier.archivesOf(set)?.filter(({ name }) => !present.has(name));
    const archives = sets.flatMap((set) => {
      const lack = lackOf(set);
      if (!lack) throw new UsageError(`${originTitle(origin)} does not have the packages of the set ${set.name}.`);
      for (const { name } of lack) present.add(name);
      return lack;
    });
    const bytes = sizeOf(archives);
    this.isAgreed ||= this.request.agrees({ sets, origin, bytes });
    if (!this.isAgreed) return "declined";

    this.report("downloading", 0, bytes);
    await supplier.download(archives, join(this.root, DOWNLOADS), (done) => this.report("downloading", done, bytes));
    const folder = mkdtempSync(`${this.root}/${sets[0].name}-`);
    await this.unpack(supplier, archives, folder);
    const layer = {
      folder: basename(folder),
      sets: sets.map(({ name }) => name),
      packages: archives.map(({ name }) => name),
    };
    const layers = [...(base?.layers ?? []), layer];
    generateFiles(
      layers.map(({ folder }) => `${this.root}/${folder}`),
      release,
    );
    const absent = SETS.filter(({ name }) => !layers.some(({ sets }) => sets.includes(name)));
    const offers = absent.flatMap((set) => {
      const lack = lackOf(set);
      return lack ? [[set.name, sizeOf(lack)] as const] : [];
    });
    this.lock.confirm();
    writeInstalled(this.env, { version: 1, origin, release, layers, offers: Object.fromEntries(offers) });
    rmSync(join(this.root, DOWNLOADS), { recursive: true, force: true });
    return "installed";
  }

  private async unpack(supplier: Supplier, archives: readonly Archive[], layer: string): Promise<void> {
    const all = noInstructions();
    const total = sizeOf(archives);
    let before = 0;
    for (const archive of archives) {
      const path = join(this.root, DOWNLOADS, archive.fileName);
      const own = await supplier.unpack(archive, path, layer, (done) => this.report("unpacking", before + done, total));
      for (const kind of ["maps", "languages", "formats"] as const) all[kind].push(...own[kind]);
      before += archive.size;
    }
    writeInstructions(layer, all);
  }

  private report(phase: TreeProgress["phase"], done = 0, total = 0): void {
    this.request.onProgress({ phase, done: Math.min(done, total), total });
  }
}

/** Removes each layer that is no part of the tree: a replaced one, or what a failed or killed run left. */
function removeStrayLayers(env: Environment): void {
  const kept = readInstalled(env)?.layers.map(({ folder }) => folder) ?? [];
  for (const entry of readdirSync(treeFolder(env), { withFileTypes: true })) {
    const isLayer = entry.isDirectory() && SETS.some(({ name }) => entry.name.startsWith(`${name}-`));
    if (isLayer && !kept.includes(entry.name)) rmSync(join(treeFolder(env), entry.name), { recursive: true });
  }
}

/** Waits for any other process that is doing the same, and then fetches what is still lacking. */
export async function install(env: Environment, request: Request): Promise<Outcome> {
  mkdirSync(treeFolder(env), { recursive: true });
  const lock = new Lock(join(treeFolder(env), "lock"));
  await lock.acquire(() => request.onProgress({ phase: "waiting", done: 0, total: 0 }));
  const stopping = new AbortController();
  const finish = (): void => {
    for (const signal of STOPPING_SIGNALS) process.off(signal, stop);
    stopping.abort();
    try {
      if (lock.isHeld) removeStrayLayers(env);
    } finally {
      lock.release();
    }
  };
  function stop(signal: NodeJS.Signals): void {
    finish();
    process.kill(process.pid, signal);
  }
  for (const signal of STOPPING_SIGNALS) process.on(signal, stop);
  try {
    return await new Installation(env, request, lock, stopping.signal).run();
  } finally {
    finish();
  }
}
