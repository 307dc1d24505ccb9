// Bundled by journeys.test.ts, since the engine is many times slower through the test runner's module loader.
import { readFileSync } from "node:fs";
import * as pdfTools from "../../core/dialects/pdftex/output/tools.ts";
import { type EngineName, type Job, loadFormat, type Run, runJob } from "../../core/internal-api.ts";
import { TexLive } from "../../core/node/texlive.ts";

/** Runs `job.tex` with TeX Live's format and files, each pass on what the one before wrote. */
export function runPasses(engine: EngineName, text: Uint8Array, passes: number): Run {
  const texLive = new TexLive(process.env, engine);
  const findFile: Job["findFile"] = (name, kind) => {
    const path = texLive.search.find(name, kind);
    return path?.startsWith("/") ? { path, bytes: readFileSync(path) } : undefined;
  };
  const format = loadFormat(texLive.format().bytes);
  const job = { main: "job.tex", files: new Map([["job.tex", text]]), engine, format, findFile, pdfTools };
  const eightBit = engine.includes("latex");
  let run = runJob({ ...job, eightBit });
  for (let pass = 1; pass < passes; pass++) run = runJob({ ...job, eightBit, previous: run });
  return run;
}
