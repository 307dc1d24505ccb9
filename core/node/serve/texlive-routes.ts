// The routes by which the page reaches the local TeX Live. formats/pack-layout.ts describes their answers.
import type { IncomingMessage } from "node:http";
import { NO_PACK, type PackManifest } from "../../formats/pack-layout.ts";
import { ENGINE_NAMES, type EngineName, type FileKind } from "../../internal-api.ts";
import type { Host } from "../host.ts";
import { usesOwnTree } from "../tree/offers.ts";
import { FormatBuilds } from "./format-builds.ts";
import { ServedTrees } from "./served-trees.ts";
import { TreeSetup } from "./tree-setup.ts";

export interface Answer {
  readonly status: number;
  readonly body: string | Uint8Array;
}

const BUILD_STATUS = { building: 202, failed: 500 } as const;
const REFUSAL: Answer = { status: 403, body: "Only the playground's own page is served." };

/** Another site could not read the answers, but it could still set builds and downloads going. */
function comesFromElsewhere({ headers }: IncomingMessage): boolean {
  const site = headers["sec-fetch-site"] ?? "none";
  const isOtherOrigin = headers.origin !== undefined && headers.origin !== `http://${headers.host}`;
  return isOtherOrigin || (site !== "same-origin" && site !== "none");
}

export class TexLiveRoutes {
  readonly trees: ServedTrees;
  private readonly builds: FormatBuilds;

  /** `cli` is the path of our own command. */
  constructor(
    cli: string,
    private readonly host: Host,
    readonly setup = new TreeSetup(host),
  ) {
    this.trees = new ServedTrees(host.env);
    this.builds = new FormatBuilds(cli, host);
  }

  /** Undefined where the site's own manifest is to be served as it is. `pack` is that one. */
  manifest(pack: PackManifest | undefined): PackManifest | undefined {
    // First, so that a download that ends just now is taken for news.
    const { revision, offers } = this.setup.status();
    const served = this.trees.manifest();
    if (!usesOwnTree(this.host.env)) return served;
    const fetchable = offers.flatMap(({ engines }) => engines);
    return { ...(served ?? pack ?? NO_PACK), tree: { revision, fetchable } };
  }

  async answer(request: IncomingMessage): Promise<Answer> {
    if (comesFromElsewhere(request)) return REFUSAL;
    const { pathname, searchParams } = new URL(request.url!, "http://localhost");
    if (pathname === "/texlive/setup") return this.treeStatus(request, searchParams.get("set") ?? "");
    const engine = ENGINE_NAMES.find((name) => name === searchParams.get("engine"));
    if (engine && pathname === "/texlive/format") return this.format(engine);
    if (engine && pathname === "/texlive/file") return this.file(engine, searchParams);
    return { status: 404, body: "Not found." };
  }

  private treeStatus({ method, headers }: IncomingMessage, set: string): Answer {
    if (method === "POST") {
      // Every browser names the origin of a POST, so one without it is not known to be our page's.
      if (headers.origin === undefined) return REFUSAL;
      if (!this.setup.start(set))
        return { status: 409, body: "That set is not on offer, or another is being fetched." };
    }
    return { status: 200, body: JSON.stringify(this.setup.status()) };
  }

  private async format(engine: EngineName): Promise<Answer> {
    const texLive = this.trees.installation(engine);
    if (!texLive.hasFormat) return { status: 404, body: `TeX Live has no ${texLive.iniFile}.` };
    const build = await this.builds.state(texLive);
    if (build.state === "built") return { status: 200, body: build.bytes };
    return { status: BUILD_STATUS[build.state], body: build.text };
  }

  private async file(engine: EngineName, query: URLSearchParams): Promise<Answer> {
    const kinds = Object.keys(this.trees.installation(engine).configuration.paths) as FileKind[];
    const kind = kinds.find((name) => name === query.get("kind"));
    if (!kind) return { status: 400, body: `The kinds of file are ${kinds.join(", ")}.` };
    const found = await this.trees.find(engine, query.get("name") ?? "", kind);
    return {
      status: 200,
      body: found ? Buffer.concat([Buffer.from(`${found.path}\0`), found.bytes]) : new Uint8Array(),
    };
  }
}
