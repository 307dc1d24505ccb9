import {
  FormatError,
  loadDialectParts,
  loadFormatWith,
  starterFile,
  starterFormatWith,
} from "../../../core/internal-api.ts";
import type { EngineName, FileKind, Format, FoundFile, PackManifest } from "../../../core/internal-api.ts";
import { BundledSource } from "./bundled.ts";
import { MANIFEST_PATH, NO_PACK_ADVICE, NOT_FETCHED_ADVICE, PackError, packUrl, parseManifest } from "./manifest.ts";
import { ServedSource } from "./served.ts";
import { remembered, type FormatProgress, type Source } from "./source.ts";
import { HTTP, type Transport } from "./transport.ts";

export { PackError };

type FindFile = (name: string, kind: FileKind) => FoundFile | undefined;
type DialectParts = Awaited<ReturnType<typeof loadDialectParts>>;
type OnProgress = (progress: FormatProgress) => void;

/** The worker's source of formats and files. It fetches nothing until it is asked, and nothing twice. */
export class Pack {
  private opened?: { readonly manifest: PackManifest; readonly source: Source };
  private lacksRelease = false;
  private readonly formats = new Map<string, Promise<Format>>();
  private readonly parts = new Map<EngineName, DialectParts>();
  private readonly finders = new Map<EngineName, FindFile>();

  /** `onFetch` is told before each fetch that holds up a run. */
  constructor(
    private readonly siteUrl: string,
    private readonly onFetch: (what: string) => void = () => {},
    private readonly transport: Transport = HTTP,
  ) {}

  format(engine: EngineName, kind: "starter" | "texlive", onProgress: OnProgress = () => {}): Promise<Format> {
    const release = kind === "starter" ? this.release(engine) : undefined;
    const key = `${kind} ${engine} ${release?.year}`;
    const load = async () =>
      kind === "starter"
        ? starterFormatWith(engine, await this.dialectParts(engine), release)
        : this.fetchFormat(engine, onProgress);
    return remembered(this.formats, key, () =>
      load().catch((error: unknown) => {
        this.formats.delete(key);
        throw error;
      }),
    );
  }

  /**
   * For a job without a format of TeX Live's. It never fails, so that the starter format works offline. Knuth's TeX,
   * which a first visit runs, has hardly changed and does not wait for it.
   */
  release(engine: EngineName): PackManifest["release"] {
    if (engine === "tex") return undefined;
    try {
      if (!this.lacksRelease) this.open();
    } catch (error) {
      if (!(error instanceof PackError)) throw error;
      this.lacksRelease = true;
    }
    return this.opened?.manifest.release;
  }

  /** The engine's own code. The same object each time, or no checkpoint would hold. */
  async dialectParts(engine: EngineName): Promise<DialectParts> {
    const parts = await loadDialectParts(engine).catch(() => {
      throw new PackError(`Could not load the engine ${engine}. Check the connection and reload the page.`, true);
    });
    return remembered(this.parts, engine, () => parts);
  }

  /** Takes a name, a name with the last folders before it, or a whole path. Throws `PackError`. */
  findFile(engine: EngineName): FindFile {
    return remembered(this.finders, engine, () => (name, kind) => {
      if (name.startsWith("built-in/")) return [starterFile()].find((file) => file.path === name);
      return this.open().source.find(engine, name, kind);
    });
  }

  private open(): NonNullable<Pack["opened"]> {
    if (this.opened) return this.opened;
    const { siteUrl, onFetch, transport } = this;
    const { status, bytes } = transport.getNow(packUrl(siteUrl, MANIFEST_PATH));
    const manifest = parseManifest(status, new TextDecoder().decode(bytes));
    const source = manifest.served
      ? new ServedSource(siteUrl, onFetch, transport)
      : new BundledSource(siteUrl, onFetch, transport, manifest);
    return (this.opened = { manifest, source });
  }

  private async fetchFormat(engine: EngineName, onProgress: OnProgress): Promise<Format> {
    const { manifest, source } = this.open();
    if (!(engine in manifest.formats)) {
      if (manifest.tree?.fetchable.includes(engine)) throw new PackError(NOT_FETCHED_ADVICE, false);
      const lack = `This playground's TeX Live has no format for ${engine}. Choose another engine, or the starter format.`;
      throw new PackError(Object.keys(manifest.formats).length ? lack : NO_PACK_ADVICE, false);
    }
    const [{ url, bytes }, parts] = await Promise.all([source.format(engine, onProgress), this.dialectParts(engine)]);
    try {
      const format = loadFormatWith(bytes, parts);
      this.transport.keep(url, bytes);
      return format;
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      const advice = "Reload the page, or rebuild the pack.";
      throw new PackError(`Could not load the format for ${engine}. ${error.message} ${advice}`, true);
    }
  }
}
