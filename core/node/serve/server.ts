import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { parseArgs } from "node:util";
import sirv from "sirv";
import { CONTENT_SECURITY_POLICY } from "../content-security-policy.ts";
import { exists } from "../disk.ts";
import { errorCode, UsageError, type Host } from "../host.ts";
import { installedTclTable } from "../installed-tcl.ts";
import { readManifest } from "../pack/manifest.ts";
import { readInstalled } from "../tree/installed.ts";
import { adviceOnFormat, usesOwnTree } from "../tree/offers.ts";
import { namedOrigin } from "../tree/origin.ts";
import { DEFAULT_SET } from "../tree/sets.ts";
import { TexLiveRoutes, type Answer } from "./texlive-routes.ts";
import { TreeSetup } from "./tree-setup.ts";

// Saved work belongs to an origin, so the port should be the same every time.
const DEFAULT_PORT = 8227;
const PORTS_TRIED = 20;
const LOCAL_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;
const TCL_TABLE = /^\/tcl\/(\w+)\.enc$/;
const FLAGS = {
  port: { type: "string", short: "p" },
  "no-setup": { type: "boolean" },
  repository: { type: "string" },
} as const;

function send(response: ServerResponse, { status, body }: Answer): void {
  const isText = typeof body === "string";
  response.writeHead(status, {
    "Content-Type": isText ? "text/plain; charset=utf-8" : "application/octet-stream",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
  });
  response.end(isText ? `${body}\n` : body);
}

/** Serves the files of `site`. Where `texLive` finds an installation, the page gets that in place of the site's pack. */
export function createSiteServer(site: string, texLive?: TexLiveRoutes): Server {
  const serveSite = sirv(site, { dev: true, etag: true });
  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const refuse = (status: number, body: string): void => send(response, { status, body });
    // Another name for this address means that some other site is trying to read from it.
    if (!LOCAL_HOST.test(request.headers.host ?? "")) return refuse(403, "Only localhost is served.");
    const startsSetup = texLive && request.method === "POST" && request.url?.startsWith("/texlive/setup?");
    if (request.method !== "GET" && request.method !== "HEAD" && !startsSetup)
      return refuse(405, "Only GET is served.");
    if (texLive && request.url?.startsWith("/texlive/")) return send(response, await texLive.answer(request));
    const table = installedTclTable(process.env, TCL_TABLE.exec(request.url ?? "")?.[1] ?? "");
    if (table) return send(response, { status: 200, body: table });
    const manifest = request.url === "/pack/manifest.json" && texLive?.manifest(readManifest(join(site, "pack")));
    if (!manifest) return serveSite(request, response, () => refuse(404, "Not found."));
    response.writeHead(200, { "Content-Type": "application/json", "Cache-Control": "no-store" });
    response.end(JSON.stringify(manifest));
  }
  return createServer((request, response) => {
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Content-Security-Policy", CONTENT_SECURITY_POLICY);
    serve(request, response).catch(() => send(response, { status: 400, body: "Bad request." }));
  });
}

async function listen(server: Server, firstPort: number, tries: number): Promise<number> {
  for (let port = firstPort; port < firstPort + tries; port++) {
    try {
      await once(server.listen(port, "127.0.0.1"), "listening");
      return (server.address() as AddressInfo).port;
    } catch (error) {
      if (errorCode(error) !== "EADDRINUSE") throw error;
    }
  }
  throw new UsageError(`Port ${firstPort} is in use. Choose another with --port.`);
}

export async function serveCommand(args: readonly string[], host: Host, site: string): Promise<void> {
  const { values } = parseArgs({ args: [...args], options: FLAGS });
  const chosen = values.port ?? host.env.PORT;
  if (chosen !== undefined && !(/^\d+$/.test(chosen) && Number(chosen) <= 0xffff)) {
    throw new UsageError(`The port must be a number from 0 to 65535, not "${chosen}".`);
  }
  if (!exists(join(site, "index.html"))) throw new UsageError("The page has not been built. Run `npm run build`.");
  const setup = new TreeSetup(host, namedOrigin(values.repository, host.env, host.cwd));
  const server = createSiteServer(site, new TexLiveRoutes(join(site, "../cli.js"), host, setup));
  const port = await listen(server, Number(chosen ?? DEFAULT_PORT), chosen === undefined ? PORTS_TRIED : 1);
  host.print(`encTeX Playground is at http://localhost:${port}/ (Ctrl+C stops it)\n`);
  if (!usesOwnTree(host.env) || readInstalled(host.env)) return;
  if (values["no-setup"]) return host.warn(`TeX Live was not found.${adviceOnFormat("tex", host)}`);
  host.warn(
    "TeX Live was not found, so its macros and fonts are fetched in the background (--no-setup turns this off).",
  );
  setup.start(DEFAULT_SET.name);
}
