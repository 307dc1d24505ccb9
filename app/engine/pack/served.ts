import type { EngineName, FileKind, FoundFile } from "../../../core/internal-api.ts";
import { PackError } from "./manifest.ts";
import { remembered, type FormatProgress, type Source } from "./source.ts";
import type { Transport } from "./transport.ts";

const STILL_BUILDING = 202;
const BUILD_FAILED = 500;
const LONE_SURROGATE = /\p{Cs}/u;

const unreachable = (what: string): PackError =>
  new PackError(`Could not load ${what} from TeX Live. Check that the playground's server is running.`, true);

/** The whole of the local TeX Live, through our server. No name is asked for twice, found or not. */
export class ServedSource implements Source {
  private readonly answers = new Map<string, FoundFile | undefined>();

  constructor(
    private readonly siteUrl: string,
    private readonly onFetch: (what: string) => void,
    private readonly transport: Transport,
  ) {}

  find(engine: EngineName, name: string, kind: FileKind): FoundFile | undefined {
    if (name.startsWith(".") || LONE_SURROGATE.test(name)) return undefined;
    return remembered(this.answers, `${engine} ${kind} ${name}`, () => {
      this.onFetch(name);
      const url = this.urlOf("file", { engine, kind, name });
      const { status, bytes } = this.transport.getNow(url);
      if (status !== 200) throw unreachable(name);
      this.transport.keep(url, bytes);
      const end = bytes.indexOf(0);
      return end < 0
        ? undefined
        : { path: new TextDecoder().decode(bytes.subarray(0, end)), bytes: bytes.slice(end + 1) };
    });
  }

  async format(engine: EngineName, onProgress: (progress: FormatProgress) => void) {
    const url = this.urlOf("format", { engine });
    onProgress({ loaded: 0, total: 0 });
    // The server takes its time over each answer while it builds.
    for (;;) {
      const { status, bytes } = await this.transport.get(url, () => {});
      if (status === 200) return { url, bytes };
      const text = new TextDecoder().decode(bytes).trim();
      if (status === BUILD_FAILED) throw new PackError(text, true);
      if (status !== STILL_BUILDING) throw unreachable(`the format for ${engine}`);
      onProgress({ loaded: 0, total: 0, building: text });
    }
  }

  private urlOf(route: string, query: Record<string, string>): string {
    return new URL(`texlive/${route}?${new URLSearchParams(query)}`, this.siteUrl).href;
  }
}
