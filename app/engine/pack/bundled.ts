import { gunzipSync } from "fflate";
import { enciphered } from "../../../core/internal-api.ts";
import type { EngineName, FileKind, FoundFile, PackIndex, PackManifest } from "../../../core/internal-api.ts";
import { isAbsent } from "../../site/hosts.ts";
import { fetchFailure, PackError, packUrl } from "./manifest.ts";
import { remembered, type FormatProgress, type Source } from "./source.ts";
import type { Reply, Transport } from "./transport.ts";

interface Entry {
  readonly path: string;
  readonly kind: FileKind;
  readonly bundle: number;
  readonly start: number;
  readonly end: number;
}

interface Catalogue {
  readonly byName: ReadonlyMap<string, readonly Entry[]>;
  /** Of each bundle, unpacked. */
  readonly sizes: readonly number[];
  readonly preferred: PackIndex["preferred"];
  readonly aliases: ReadonlyMap<string, string>;
  readonly fontsDeciphered?: boolean;
}

const NO_FILES: PackIndex = { bundles: [], preferred: {} };

function catalogueOf({ bundles, preferred, aliases = {}, fontsDeciphered }: PackIndex): Catalogue {
  const byName = new Map<string, Entry[]>();
  const sizes = bundles.map(({ folder, kind, files }, bundle) => {
    let start = 0;
    for (const [name, size] of files) {
      remembered(byName, name, () => []).push({ path: `${folder}/${name}`, kind, bundle, start, end: start + size });
      start += size;
    }
    return start;
  });
  return { byName, sizes, preferred, aliases: new Map(Object.entries(aliases)), fontsDeciphered };
}

function failure({ status, bytes }: Reply, what: string): PackError {
  if (!isAbsent(status, bytes)) return fetchFailure(what);
  const reason = "the site no longer has it, so its TeX Live pack may have been rebuilt";
  return new PackError(`Could not load ${what}: ${reason}. Reload the page.`, true);
}

/** Where the host labels a file as gzip, the browser has unpacked it already. */
function unpacked(bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes);
  } catch {
    return bytes;
  }
}

function indexIn(bytes: Uint8Array): PackIndex | undefined {
  try {
    const index = JSON.parse(new TextDecoder().decode(bytes)) as PackIndex;
    return Array.isArray(index.bundles) ? index : undefined;
  } catch {
    return undefined;
  }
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
    const { byName, sizes, preferred, aliases, fontsDeciphered } = this.loadCatalogue();
    const base = name.slice(name.lastIndexOf("/") + 1);
    const matches = (byName.get(base) ?? []).filter(
      (entry) => entry.path === name || (entry.kind === kind && entry.path.endsWith(`/${name}`)),
    );
    const entry = matches.find(({ path }) => path === preferred[engine]?.[base]) ?? matches.at(0);
    const real = kind === "tfm" ? aliases.get(name) : undefined;
    if (!entry) return real === undefined ? undefined : this.find(engine, real, kind);
    const bundle = remembered(this.bundles, entry.bundle, () =>
      this.load(`${entry.bundle}.bin`, name, (bytes) => (bytes.length === sizes[entry.bundle] ? bytes : undefined)),
    );
    return remembered(this.files, entry, () => {
      const bytes = bundle.slice(entry.start, entry.end);
      return { path: entry.path, bytes: fontsDeciphered && entry.kind === "type1" ? enciphered(bytes) : bytes };
    });
  }

  async format(engine: EngineName, onProgress: (progress: FormatProgress) => void) {
    const total = this.manifest.formats[engine] ?? 0;
    onProgress({ loaded: 0, total });
    const url = this.urlOf(`${engine}.fmt`);
    const reply = await this.transport.get(url, (loaded) => onProgress({ loaded, total }));
    if (reply.status !== 200 || reply.bytes.length !== total) throw failure(reply, `the format for ${engine}`);
    return { url, bytes: reply.bytes };
  }

  private loadCatalogue(): Catalogue {
    if (this.catalogue) return this.catalogue;
    const index = this.manifest.id ? this.load("index.bin", "the list of files", indexIn) : NO_FILES;
    return (this.catalogue = catalogueOf(index));
  }

  private urlOf(file: string): string {
    return packUrl(this.siteUrl, `${this.manifest.id}/${file}`);
  }

  /** `read` gives undefined for what is not the file: an error page, or a part only. */
  private load<Contents>(file: string, what: string, read: (bytes: Uint8Array) => Contents | undefined): Contents {
    this.onFetch(what);
    const reply = this.transport.getNow(this.urlOf(file));
    const contents = reply.status === 200 ? read(unpacked(reply.bytes)) : undefined;
    if (contents === undefined) throw failure(reply, what);
    this.transport.keep(this.urlOf(file), reply.bytes);
    return contents;
  }
}
