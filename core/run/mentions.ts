// Where a document names a file. LaTeX makes each name anew, character by character, so its origins do not tell.
import type { Engine } from "../tex/data/engine.ts";
import { encodeFileName } from "../conversion/file-name.ts";
import type { Place } from "./run.ts";

const latin1 = new TextDecoder("latin1");

/** The first use of the name, with or without its extension, outside comments; in the files read first. */
export function mentionOf(tex: Engine, fileName: string): Place | undefined {
  const stem = latin1.decode(encodeFileName(fileName.replace(/\.\w+$/, "")));
  const pattern = new RegExp(`(?<=[{,\\s])${stem.replace(/[^\w]/g, "\\$&")}(?=(\\.\\w+)?\\s*[,}%\\n])`, "g");
  for (const { source } of tex.lookups.filter((lookup) => lookup.source >= 0 && lookup.kind === "tex")) {
    const { name: file, bytes } = tex.origins.sources[source];
    const text = latin1.decode(bytes);
    for (const { index: start } of text.matchAll(pattern)) {
      const lines = text.slice(0, start).split(/\r\n?|\n/);
      if (!/(^|[^\\])%/.test(lines.at(-1)!)) return { file, start, end: start + stem.length, line: lines.length };
    }
  }
  return undefined;
}
