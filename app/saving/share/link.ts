// A link's fragment is `v1=` and the base64url of a zlib stream, which holds a line of JSON and then each file's bytes.
import { assemble, describe, MAX_FILES, parseJson, readDescription, ShareError, type Opened } from "./description.ts";
import { Allowance, UNPACKED_LIMIT } from "./unpacking.ts";

const VERSION = 1;
/** Chromium refuses a URL of more than 2 MiB, and Firefox one of more than 1 MiB. */
export const MAX_LINK_LENGTH = 1_000_000;
const CHARACTERS_AT_ONCE = 0x2000;

const damaged = (): ShareError =>
  new ShareError("This link is damaged, most likely cut short where it was pasted. Ask for it again, or for a zip.");

function toBase64Url(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += CHARACTERS_AT_ONCE) {
    binary += String.fromCharCode(...bytes.subarray(at, at + CHARACTERS_AT_ONCE));
  }
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, "");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (character) => character.charCodeAt(0));
}

/** Gives the fragment, without its `#`. Throws `ShareError` for a project that is too large for a link. */
export async function encodeLink(opened: Opened): Promise<string> {
  const { files } = opened.project;
  const content = new Blob([`${JSON.stringify(describe(opened))}\n`, ...files.map(({ bytes }) => bytes as BlobPart)]);
  const tooLarge = new ShareError("This project is too large for a link. Download it as a zip instead.");
  if (content.size > UNPACKED_LIMIT || files.length > MAX_FILES) throw tooLarge;
  const packed = await new Response(content.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  if ((packed.byteLength * 4) / 3 > MAX_LINK_LENGTH) throw tooLarge;
  // Mail and chat programs leave a last `-` or `_` out of a link, so the fragment ends in a letter.
  return `v${VERSION}=${toBase64Url(new Uint8Array(packed))}.e`;
}

export const isLink = (fragment: string): boolean => /^v\d+(=|%3D)/i.test(fragment);

async function unpack(payload: string, limit: number): Promise<Uint8Array> {
  try {
    const stream = new Blob([fromBase64Url(payload)]).stream().pipeThrough(new DecompressionStream("deflate"));
    return await new Allowance("link", limit).collect((sink) => stream.pipeTo(sink));
  } catch (error) {
    throw error instanceof ShareError ? error : damaged();
  }
}

/** Throws `ShareError`. */
export async function decodeLink(fragment: string, limit = UNPACKED_LIMIT): Promise<Opened> {
  // Spaces come from a link that was wrapped, and what follows the payload from the sentence around it.
  const [, version, payload] = /^v(\d+)(?:=|%3D)([\w-]*)/i.exec(fragment.replace(/\s|%(20|0A|0D)/gi, "")) ?? [];
  if (Number(version) > VERSION) throw new ShareError("This link was made by a newer version of the playground.");
  if (Number(version) !== VERSION) throw damaged();
  const content = await unpack(payload, limit);

  let at = content.indexOf(0x0a) + 1;
  const description = readDescription(parseJson(content.subarray(0, at)));
  if (!description) throw damaged();
  const contents = description.files.map(({ size }) => content.slice(at, (at += size)));
  if (at !== content.length) throw damaged();
  return assemble(description, contents);
}
