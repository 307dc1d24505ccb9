import { createRequire } from "node:module";
import { type Job, loadPdfTools } from "../internal-api.ts";

/** Where Node can load a module in the middle of a job, only a job that does need the tools pays for them. */
export async function builtPdfTools(): Promise<Job["pdfTools"]> {
  if (!("require_module" in process.features && process.features.require_module)) return loadPdfTools();
  let tools: Awaited<ReturnType<typeof loadPdfTools>> | undefined;
  // The build puts this file beside cli.js.
  return () => (tools ??= createRequire(import.meta.url)("./pdf-tools.js") as NonNullable<typeof tools>);
}
