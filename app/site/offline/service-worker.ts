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
const STORED_ON_USE = /^assets\/pdf(js|Worker)-/;
const ANY_VARIANT = { ignoreSearch: true, ignoreVary: true };

/** Stores a manifest, and drops the files of the packs before it. */
async function keepManifest(response: Response): Promise<void> {
  const { id } = (await response.clone().json()) as { id: string };
  const cache = await caches.open(PACK_CACHE);
  for (const { url } of await cache.keys()) {
    if (url.startsWith(PACK) && url !== MANIFEST && !url.startsWith(`${PACK}${id}/`)) await cache.delete(url);
  }
  await cache.put(MANIFEST, response);
}

async function install(): Promise<void> {
  const cache = await caches.open(SITE_CACHE);
  const files = SITE.files.filter((file) => !STORED_ON_USE.test(file));
  await cache.addAll(files.map((file) => new Request(scope + file, { cache: "no-cache" })));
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

async function fetchAndStore(event: FetchEvent): Promise<Response> {
  const response = await fetch(event.request);
  const copy = response.clone();
  if (response.ok) event.waitUntil(caches.open(SITE_CACHE).then((cache) => cache.put(event.request.url, copy)));
  return response;
}

async function answer(event: FetchEvent): Promise<Response> {
  const { request } = event;
  const path = request.url.slice(scope.length).replace(/[?#].*/, "");
  const cacheName = path.startsWith("pack/") ? PACK_CACHE : SITE_CACHE;
  const stored = () => caches.match(scope + (path === "index.html" ? "" : path), { ...ANY_VARIANT, cacheName });
  if (path.startsWith("texlive/")) {
    return fetch(request).catch(
      async () => (await caches.match(request.url, { cacheName: PACK_CACHE })) ?? Response.error(),
    );
  }
  if (STORED_ON_USE.test(path)) return (await stored()) ?? fetchAndStore(event);
  // These are named after their contents; of everything else the server may have a newer version.
  if (/^(assets|pack\/[^/]+)\//.test(path)) return (await stored()) ?? fetch(request);
  try {
    const response = await fetch(request);
    if (scope + path === MANIFEST && response.ok) event.waitUntil(keepManifest(response.clone()).catch(withoutPack));
    return response;
  } catch {
    return (await stored()) ?? Response.error();
  }
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(answer(event));
});
