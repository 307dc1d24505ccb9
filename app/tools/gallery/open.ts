import { ShareError, type Opened } from "../../saving/share/description.ts";
import { exampleNamed } from "./catalog/catalog.ts";
import { loadExample } from "./project.ts";

async function fetchBytes(path: string): Promise<Uint8Array> {
  const response = await fetch(new URL(path, document.baseURI)).catch(() => undefined);
  // Some hosts answer with the front page for a file that they lack.
  if (!response?.ok || response.headers.get("Content-Type")?.startsWith("text/html")) {
    throw new ShareError(`The example's file ${path} could not be loaded. Check the connection, and try again.`);
  }
  return new Uint8Array(await response.arrayBuffer());
}

/** Throws `ShareError`. */
export async function fetchExample(id: string): Promise<Opened> {
  const example = exampleNamed(id);
  if (!example) throw new ShareError(`There is no example named “${id}”. Examples, in the header, lists them all.`);
  return loadExample(example, fetchBytes);
}
