import type { Opened } from "./description.ts";
import { decodeLink, isLink } from "./link.ts";

/** What a URL's fragment asks to open; undefined if it is not one of ours. Throws `ShareError`. */
export async function readFragment(hash: string, limit?: number): Promise<Opened | undefined> {
  const fragment = hash.replace(/^#/, "");
  if (isLink(fragment)) return decodeLink(fragment, limit);
  const id = /^example=([\w-]*)/.exec(fragment)?.[1];
  if (id === undefined) return undefined;
  const { fetchExample } = await import("../../tools/gallery/open.ts");
  return fetchExample(id);
}

/** The playground's own address, with this fragment. */
export function pageUrl(fragment: string, query = ""): string {
  return new URL(`./${query}#${fragment}`, document.baseURI).href;
}
