// Bundled by its tests, since the engine is many times slower through the test runner's module loader.
import { readFileSync } from "node:fs";
import * as pdfTools from "../../core/dialects/pdftex/output/tools.ts";
import {
  type EngineName,
  type Job,
  LiveJob,
  loadFormat,
  type Run,
  runJob,
  type RunningJob,
} from "../../core/internal-api.ts";
import { TexLive } from "../../core/node/texlive.ts";

/** Makes the job for a text of `job.tex`, with TeX Live's format and files. */
function jobsFor(engine: EngineName): (text: Uint8Array) => Job {
  const texLive = new TexLive(process.env, engine);
  const findFile: Job["findFile"] = (name, kind) => {
    const path = texLive.search.find(name, kind);
    return path?.startsWith("/") ? { path, bytes: readFileSync(path) } : undefined;
  };
  const format = loadFormat(texLive.format().bytes);
  const options = { main: "job.tex", engine, format, findFile, pdfTools, eightBit: engine.includes("latex") };
  return (text) => ({ ...options, files: new Map([["job.tex", text]]) });
}

/** Each pass runs on what the one before wrote. */
export function runPasses(engine: EngineName, text: Uint8Array, passes: number): Run {
  const job = jobsFor(engine)(text);
  let run = runJob(job);
  for (let pass = 1; pass < passes; pass++) run = runJob({ ...job, previous: run });
  return run;
}

const toEnd = (running: RunningJob): Run => running.advance(Infinity) ?? toEnd(running);

/** Takes one text after another as the page does: a first look, and then three passes. */
export function editing(engine: EngineName): (text: Uint8Array) => { look: Run | undefined; run: Run } {
  const [live, jobFor] = [new LiveJob(), jobsFor(engine)];
  return (text) => {
    const job = jobFor(text);
    const look = live.startFirstLook(job);
    return { look: look && toEnd(look), run: toEnd(live.start(job, 3)) };
  };
}
