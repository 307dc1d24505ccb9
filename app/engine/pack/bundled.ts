import { gunzipSync } from "fflate";
import type { EngineName, FileKind, FoundFile, PackIndex, PackManifest } from "../../../core/internal-api.ts";
import { fetchFailure, PackError, packUrl } from "./manifest.ts";
import { remembered, type FormatProgress, type Source } from "./source.ts";
import type { Transport } from "./transport.ts";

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
  readonly aliases: ReadonlyMap<string, string>;
}

function catalogueOf({ bundles, preferred, aliases = {} }: PackIndex): Catalogue {
  const byName = new Map<string, Entry[]>();
  bundles.forEach(({ folder, kind, files }, bundle) => {
    let start = 0;
    for (const [name, size] of files) {
      remembered(byName, name, () => []).push({ path: `${folder}/${name}`, kind, bundle, start, end: start + size });
      start += size;
    }
  });
  return { byName, preferred, aliases: new Map(Object.entries(aliases)) };
}

function failure(status: number, what: string): PackError {
  if (status !== 404) return fetchFailure(what);
  return new PackError(`Could not load ${what}: the TeX Live pack has been rebuilt. Reload the page.`, true);
}

/** The pack of a static site. Its index tells what is absent without a request. */
export class BundledSource implements Source {
  private catalogue?: Catalogue;
  private readonly bundles = new Map<number, Uint8Array>();
  private readonly files = new Map<Entry, FoundFile>();

  constructor(
    private readonly siteUrl: string,
    private readonly onFetch: (what: string) => void,
    private readonly transport: Transport,
    private readonly manifest: PackManifest,
  ) {}

  find(engine: EngineName, name: string, kind: FileKind): FoundFile | undefined {
    const { byName, preferred, aliases } = this.loadCatalogue();
    const base = name.slice(name.lastIndexOf("/") + 1);
    const matches = (byName.get(base) ?? []).filter(
      (entry) => entry.path === name || (entry.kind === kind && entry.path.endsWith(`/${name}`)),
    );
    const entry = matches.find(({ path }) => path === preferred[engine]?.[base]) ?? matches.at(0);
    const real = kind === "tfm" ? aliases.get(name) : undefined;
    if (!entry) return real === undefined ? undefined : this.find(engine, real, kind);
    const bundle = remembered(this.bundles, entry.bundle, () => this.unpack(`${entry.bundle}.bin`, name));
    return remembered(this.files, entry, () => ({ path: entry.path, bytes: bundle.slice(entry.start, entry.end) }));
  }

  async format(engine: EngineName, onProgress: (progress: FormatProgress) => void) {
    const total = this.manifest.formats[engine] ?? 0;
    onProgress({ loaded: 0, total });
    const url = this.urlOf(`${engine}.fmt`);
    const { status, bytes } = await this.transport.get(url, (loaded) => onProgress({ loaded, total }));
    if (status !== 200 || bytes.length !== total) throw failure(status, `the format for ${engine}`);
    return { url, bytes };
  }

  private loadCatalogue(): Catalogue {
    if (this.catalogue) return this.catalogue;
    const text = this.manifest.id && new TextDecoder().decode(this.unpack("index.bin", "the list of files"));
    return (this.catalogue = catalogueOf(text ? (JSON.parse(text) as PackIndex) : { bundles: [], preferred: {} }));
  }

  private urlOf(file: string): string {
    return packUrl(this.siteUrl, `${this.manifest.id}/${file}`);
  }

  private unpack(file: string, what: string): Uint8Array {
    this.onFetch(what);
    const { status, bytes } = this.transport.getNow(this.urlOf(file));
    if (status !== 200) throw failure(status, what);
    try {
      const unpacked = gunzipSync(bytes);
      this.transport.keep(this.urlOf(file), bytes);
      return unpacked;
    } catch {
      throw fetchFailure(what);
    }
  }
}
