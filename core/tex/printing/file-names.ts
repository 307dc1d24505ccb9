// File names on their way out: to the file system, and into the log. TeX: The Program, §518–519.
import type { Engine } from "../data/engine.ts";
import { type FileName, needsQuotes, QUOTE } from "../data/file-name.ts";
import { Page } from "../data/state/slots.ts";

/** The name as the file system gets it. */
export const externalName = (tex: Engine, units: readonly number[]): string => tex.characters.externalName(tex, units);

/** A name from the file system, in TeX's internal codes. */
export function internalName(tex: Engine, name: string): FileName {
  return { units: tex.characters.unitsOfName(name).map((byte) => tex.eq.words[Page.Xord + byte]), origins: [] };
}

export function printFileName(tex: Engine, name: FileName, quoted = needsQuotes(name)): void {
  const { out } = tex;
  if (quoted) out.unit(QUOTE);
  out.rawText(name.units, name.origins);
  if (quoted) out.unit(QUOTE);
}

/** Names a file that the job writes, such as its log. */
export function printPath(tex: Engine, path: string): void {
  printFileName(tex, internalName(tex, path));
}
