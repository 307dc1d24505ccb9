import { isOutage } from "../hosts.ts";
import { PACK_CACHE } from "./caches.ts";

/** Replaced at build time: every file of the site but the pack's, and a digest of them. */
declare const SITE: { readonly files: readonly string[]; readonly version: string };

// The DOM's types and a service worker's cannot be loaded together, so here is the little that is needed.
interface LongEvent {
  waitUntil(work: Promise<unknown>): void;
}
interface FetchEvent extends LongEvent {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  readonly registration: { readonly scope: string };
  readonly clients: { claim(): Promise<void> };
  addEventListener(type: "install" | "activate", listener: (event: LongEvent) => void): void;
  addEventListener(type: "fetch", listener: (event: FetchEvent) => void): void;
};

const { scope } = self.registration;
const CACHE_PREFIX = `enctex-playground site ${scope} `;
const SITE_CACHE = CACHE_PREFIX + SITE.version;
const PACK = `${scope}pack/`;
const MANIFEST = `${PACK}manifest.json`;
/** pdf.js is large, and many visits draw no page. */
const STORED_ON_USE = /^assets\/pdf(js|Painter|Worker)-/;
const ANY_VARIANT = { ignoreSearch: true, ignoreVary: true };

/** Stores a manifest, and drops the files of the packs before it. */
async function keepManifest(response: Response): Promise<void> {
  const { id } = (await response.clone().json()) as { id?: string };
  if (!response.ok || id === undefined) return;
  const cache = await caches.open(PACK_CACHE);
  for (const { url } of await cache.keys()) {
    if (url.startsWith(PACK) && url !== MANIFEST && !url.startsWith(`${PACK}${id}/`)) await cache.delete(url);
  }
  await cache.put(MANIFEST, response);
}

/** Some hosts send their front page for a file that they lack, and that must not be kept in the file's place. */
function isFileItself(path: string, response: Response): boolean {
  const isPage = response.headers.get("Content-Type")?.startsWith("text/html") ?? false;
  return response.ok && (!isPage || path === "" || path.endsWith(".html"));
}

/** A host may redirect a page to its name without `.html`; both addresses then have to work offline. */
async function storeFile(cache: Cache, path: string): Promise<void> {
  const response = await fetch(scope + path, { cache: "no-cache" });
  if (!isFileItself(path, response)) throw new Error(`The host did not send ${path}.`);
  if (!response.redirected) return cache.put(scope + path, response);
  // A response that has been redirected cannot answer a navigation, but a copy of it can.
  const body = await response.blob();
  const addresses = [scope + path, response.url].filter((url) => url.startsWith(scope));
  for (const url of addresses) await cache.put(url, new Response(body, { headers: response.headers }));
}

async function install(): Promise<void> {
  const cache = await caches.open(SITE_CACHE);
  const files = SITE.files.filter((file) => !STORED_ON_USE.test(file));
  await Promise.all(files.map((file) => storeFile(cache, file)));
  await fetch(MANIFEST, { cache: "no-cache" }).then(keepManifest).catch(withoutPack);
}

/** A site need not have a pack. */
function withoutPack(): void {}

// A new version waits until the tabs of the old one have closed, since they may still load its scripts.
async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== SITE_CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function fetchAndStore(event: FetchEvent, path: string): Promise<Response> {
  const response = await fetch(event.request);
  if (!isFileItself(path, response)) return response;
  const copy = response.clone();
  event.waitUntil(caches.open(SITE_CACHE).then((cache) => cache.put(event.request.url, copy)));
  return response;
}

/** The host's answer, or our copy while the host is out of reach or in trouble. */
async function newestOrStored(request: Request, stored: () => Promise<Response | undefined>): Promise<Response> {
  const response = await fetch(request).catch(() => Response.error());
  // A navigation's redirect has the status 0 too, and is for the browser to follow.
  if (response.type === "opaqueredirect" || !isOutage(response.status)) return response;
  return (await stored()) ?? response;
}

async function answer(event: FetchEvent): Promise<Response> {
  const { request } = event;
  const path = request.url.slice(scope.length).replace(/[?#].*/, "");
  const cacheName = path.startsWith("pack/") ? PACK_CACHE : SITE_CACHE;
  const stored = () => caches.match(scope + (path === "index.html" ? "" : path), { ...ANY_VARIANT, cacheName });
  if (path.startsWith("texlive/")) {
    return newestOrStored(request, () => caches.match(request.url, { cacheName: PACK_CACHE }));
  }
  if (STORED_ON_USE.test(path)) return (await stored()) ?? fetchAndStore(event, path);
  // These are named after their contents; of everything else the server may have a newer version.
  if (/^(assets|pack\/[^/]+)\//.test(path)) return (await stored()) ?? fetch(request);
  const response = await newestOrStored(request, stored);
  if (scope + path === MANIFEST) event.waitUntil(keepManifest(response.clone()).catch(withoutPack));
  return response;
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(answer(event));
});
