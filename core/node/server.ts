import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { parseArgs } from "node:util";
import sirv from "sirv";
import { cacheFolder } from "./cache.ts";
import { CONTENT_SECURITY_POLICY } from "./content-security-policy.ts";
import { exists } from "./disk.ts";
import { errorCode, UsageError, type Host } from "./host.ts";
import { buildPack, readManifest } from "./pack/build.ts";

// Saved work belongs to an origin, so the port should be the same every time.
const DEFAULT_PORT = 8227;
const PORTS_TRIED = 20;
const LOCAL_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

function refuse(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { "Content-Type": "text/plain; charset=utf-8" }).end(`${text}\n`);
}

/** Serves the files of `site`, and those of `pack` under /pack/. */
export function createSiteServer(site: string, pack: string): Server {
  const [serveSite, servePack] = [site, pack].map((folder) => sirv(folder, { dev: true, etag: true }));
  return createServer((request: IncomingMessage, response: ServerResponse) => {
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Content-Security-Policy", CONTENT_SECURITY_POLICY);
    // Another name for this address means that some other site is trying to read from it.
    if (!LOCAL_HOST.test(request.headers.host ?? "")) return refuse(response, 403, "Only localhost is served.");
    if (request.method !== "GET" && request.method !== "HEAD") return refuse(response, 405, "Only GET is served.");
    const notFound = (): void => refuse(response, 404, "Not found.");
    try {
      if (!request.url?.startsWith("/pack/")) return serveSite(request, response, notFound);
      request.url = request.url.slice("/pack".length);
      servePack(request, response, notFound);
    } catch {
      refuse(response, 400, "Bad request.");
    }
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

/** An installed package comes without a pack, and makes one from this machine's TeX Live. */
function packFor(site: string, host: Host): string {
  if (readManifest(join(site, "pack"))) return join(site, "pack");
  const folder = join(cacheFolder(host.env), "pack");
  try {
    buildPack(folder, host);
  } catch (error) {
    if (!errorCode(error)) throw error;
    host.warn(`Going on without the TeX Live pack: ${(error as Error).message}`);
  }
  return folder;
}

export async function serveCommand(args: readonly string[], host: Host, site: string): Promise<void> {
  const { values } = parseArgs({ args: [...args], options: { port: { type: "string", short: "p" } } });
  const chosen = values.port ?? host.env.PORT;
  if (chosen !== undefined && !(/^\d+$/.test(chosen) && Number(chosen) <= 0xffff)) {
    throw new UsageError(`The port must be a number from 0 to 65535, not "${chosen}".`);
  }
  if (!exists(join(site, "index.html"))) throw new UsageError("The page has not been built. Run `npm run build`.");
  const server = createSiteServer(site, packFor(site, host));
  const port = await listen(server, Number(chosen ?? DEFAULT_PORT), chosen === undefined ? PORTS_TRIED : 1);
  host.print(`encTeX Playground is at http://localhost:${port}/ (Ctrl+C stops it)\n`);
}
