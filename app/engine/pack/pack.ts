import { gunzipSync } from "fflate";
import { FormatError, loadFormat, starterFile, starterFormat } from "../../../core/internal-api.ts";
import type { EngineName, FileKind, Format, FoundFile, PackIndex, PackManifest } from "../../../core/internal-api.ts";
import { fetchFailure, MANIFEST_PATH, NO_PACK_ADVICE, PackError, packUrl, parseManifest } from "./manifest.ts";
import { HTTP, type Transport } from "./transport.ts";

export { PackError };

type FindFile = (name: string, kind: FileKind) => FoundFile | undefined;
type Progress = (loaded: number, total: number) => void;

interface Entry {
  readonly path: string;
  readonly kind: FileKind;
  readonly bundle: number;
  readonly start: number;
  readonly end: number;
}

interface Catalogue {
  readonly byName: ReadonlyMap<string, readonly Entry[]>;
  readonly preferred: PackIndex["preferred"];
}

/** Nothing is kept of a failure, so the next call tries again. */
function remembered<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key)!;
}

function catalogueOf({ bundles, preferred }: PackIndex): Catalogue {
  const byName = new Map<string, Entry[]>();
  bundles.forEach(({ folder, kind, files }, bundle) => {
    let start = 0;
    for (const [name, size] of files) {
      remembered(byName, name, () => []).push({ path: `${folder}/${name}`, kind, bundle, start, end: start + size });
      start += size;
    }
  });
  return { byName, preferred };
}

/** The worker's source of formats and files. It fetches nothing until it is asked, and nothing twice. */
export class Pack {
  private manifest?: PackManifest;
  private catalogue?: Catalogue;
  private readonly formats = new Map<string, Promise<Format>>();
  private readonly finders = new Map<EngineName, FindFile>();
  private readonly bundles = new Map<number, Uint8Array>();
  private readonly files = new Map<Entry, FoundFile>();

  /** `onFetch` is told before each fetch that holds up a run. */
  constructor(
    private readonly siteUrl: string,
    private readonly onFetch: (what: string) => void = () => {},
    private readonly transport: Transport = HTTP,
  ) {}

  format(engine: EngineName, kind: "starter" | "texlive", onProgress?: Progress): Promise<Format> {
    const key = `${kind} ${engine}`;
    const load = async () => (kind === "starter" ? starterFormat(engine) : this.fetchFormat(engine, onProgress));
    return remembered(this.formats, key, () =>
      load().catch((error: unknown) => {
        this.formats.delete(key);
        throw error;
      }),
    );
  }

  /** Takes a name, a name with the last folders before it, or a whole path. Throws `PackError`. */
  findFile(engine: EngineName): FindFile {
    return remembered(this.finders, engine, () => (name, kind) => this.find(engine, name, kind));
  }

  private find(engine: EngineName, name: string, kind: FileKind): FoundFile | undefined {
    if (name.startsWith("built-in/")) return [starterFile()].find((file) => file.path === name);
    const { byName, preferred } = this.loadCatalogue();
    const base = name.slice(name.lastIndexOf("/") + 1);
    const matches = (byName.get(base) ?? []).filter(
      (entry) => entry.path === name || (entry.kind === kind && entry.path.endsWith(`/${name}`)),
    );
    const entry = matches.find(({ path }) => path === preferred[engine]?.[base]) ?? matches.at(0);
    if (!entry) return undefined;
    const bundle = remembered(this.bundles, entry.bundle, () => this.unpack(`${entry.bundle}.bin`, name));
    return remembered(this.files, entry, () => ({ path: entry.path, bytes: bundle.slice(entry.start, entry.end) }));
  }

  private loadManifest(): PackManifest {
    if (this.manifest) return this.manifest;
    const { status, bytes } = this.transport.getNow(packUrl(this.siteUrl, MANIFEST_PATH));
    return (this.manifest = parseManifest(status, new TextDecoder().decode(bytes)));
  }

  private loadCatalogue(): Catalogue {
    if (this.catalogue) return this.catalogue;
    const text = this.loadManifest().id && new TextDecoder().decode(this.unpack("index.bin", "the list of files"));
    return (this.catalogue = catalogueOf(text ? (JSON.parse(text) as PackIndex) : { bundles: [], preferred: {} }));
  }

  private urlOf(file: string): string {
    return packUrl(this.siteUrl, `${this.loadManifest().id}/${file}`);
  }

  private failure(status: number, what: string): PackError {
    if (status !== 404) return fetchFailure(what);
    return new PackError(`Could not load ${what}: the TeX Live pack has been rebuilt. Reload the page.`, true);
  }

  private unpack(file: string, what: string): Uint8Array {
    this.onFetch(what);
    const { status, bytes } = this.transport.getNow(this.urlOf(file));
    if (status !== 200) throw this.failure(status, what);
    try {
      const unpacked = gunzipSync(bytes);
      this.transport.keep(this.urlOf(file), bytes);
      return unpacked;
    } catch {
      throw fetchFailure(what);
    }
  }

  private async fetchFormat(engine: EngineName, onProgress?: Progress): Promise<Format> {
    const { formats } = this.loadManifest();
    const size = formats[engine];
    if (size === undefined) {
      const lack = `The TeX Live that this playground was built from has no format for ${engine}.`;
      throw new PackError(Object.keys(formats).length ? `${lack} Use the starter format.` : NO_PACK_ADVICE, false);
    }
    const what = `the format for ${engine}`;
    onProgress?.(0, size);
    const url = this.urlOf(`${engine}.fmt`);
    const { status, bytes } = await this.transport.get(url, (loaded) => onProgress?.(loaded, size));
    if (status !== 200 || bytes.length !== size) throw this.failure(status, what);
    try {
      const format = loadFormat(bytes);
      this.transport.keep(url, bytes);
      return format;
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      throw new PackError(`Could not load ${what}. ${error.message} Reload the page, or rebuild the pack.`, true);
    }
  }
}
