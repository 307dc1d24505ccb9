import { PACK_CACHE } from "../../site/offline/caches.ts";

export interface Reply {
  /** 0 where the request failed altogether. */
  readonly status: number;
  readonly bytes: Uint8Array;
}

export interface Transport {
  /** Blocks, because TeX asks for a file in the middle of a command. Only a worker may do this. */
  getNow(url: string): Reply;
  get(url: string, onProgress: (loaded: number) => void): Promise<Reply>;
  /** Sets aside, for use offline, what has proved to be sound. */
  keep(url: string, bytes: Uint8Array): void;
}

function requestFor(url: string, asynchronous: boolean): XMLHttpRequest {
  const request = new XMLHttpRequest();
  request.open("GET", url, asynchronous);
  request.responseType = "arraybuffer";
  return request;
}

function replyTo(request: XMLHttpRequest): Reply {
  return { status: request.status, bytes: new Uint8Array((request.response as ArrayBuffer | null) ?? []) };
}

export const HTTP: Transport = {
  getNow(url) {
    const request = requestFor(url, false);
    try {
      request.send();
    } catch {
      return { status: 0, bytes: new Uint8Array() };
    }
    return replyTo(request);
  },

  get(url, onProgress) {
    const request = requestFor(url, true);
    return new Promise((resolve) => {
      request.onprogress = (event) => onProgress(event.loaded);
      request.onloadend = () => resolve(replyTo(request));
      request.send();
    });
  },

  // Here and not in the service worker, which on a first visit starts after these files have been fetched.
  keep(url, bytes) {
    const store = async (): Promise<void> => {
      const cache = await caches.open(PACK_CACHE);
      // The pack's URLs name their contents; the local TeX Live's, which have a query, do not.
      if (url.includes("?") || !(await cache.match(url))) await cache.put(url, new Response(bytes.slice()));
    };
    // Without the room or the right, the file is simply fetched again next time.
    store().catch(() => {});
  },
};
