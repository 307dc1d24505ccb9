import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";

async function listen(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1").unref();
  await once(server, "listening");
  return { url: `http://127.0.0.1:${server.address().port}`, stop: () => server.close().closeAllConnections() };
}

/** Someone else's site: HTML by path. */
export function servePages(pages) {
  return listen(({ url }, response) => response.setHeader("Content-Type", "text/html").end(pages[url]));
}

/**
 * The built site on a plain static host, under a path. `strays` gathers the requests that found nothing.
 * Each of `quirks` sees a request first, with its path in the site, and returns something if it has answered.
 */
export async function serveSiteUnder(path) {
  const files = sirv(`${process.env.BUILD_DIR ?? "dist"}/site`, { dev: true });
  const strays = [];
  const quirks = [];
  const server = await listen((request, response) => {
    const { url } = request;
    const notFound = () => (strays.push(url), response.writeHead(404).end());
    if (!url.startsWith(path)) return notFound();
    request.url = url.slice(path.length - 1);
    if (!quirks.some((quirk) => quirk(request, response))) files(request, response, notFound);
  });
  return { ...server, url: server.url + path, strays, quirks };
}
