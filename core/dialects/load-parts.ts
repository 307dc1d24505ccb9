// Fetches only the dialect that a command needs, which keeps the page's first visit light.
import type { DialectParts } from "./dialects.ts";
import { programOf } from "./programs.ts";

/** @internal For `Job.dialectParts`. */
export async function loadDialectParts(engine: string): Promise<DialectParts> {
  const program = programOf(engine);
  if (program === "tex") return {};
  return program === "etex" ? { pdfTeX: await import("./pdftex/pdftex.ts") } : { pTeX: await import("./ptex/ptex.ts") };
}
