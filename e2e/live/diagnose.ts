// Bundled by findings.test.ts, since the engine is many times slower through the test runner's module loader.
import { readFileSync } from "node:fs";
import { type EngineName, type Finding, type Format, type Job, loadFormat, runJob } from "../../core/internal-api.ts";
import { TexLive } from "../../core/node/texlive.ts";
import { findFaults } from "../../core/find-faults.ts";
import * as pdfTools from "../../core/dialects/pdftex/output/tools.ts";

export type Diagnose = (job: Job & Required<Pick<Job, "engine">>, passes?: number) => Finding[];

/** Gives the findings of jobs that use TeX Live's formats and files. */
export function createDiagnose(): Diagnose {
  const installations = new Map<string, { texLive: TexLive; format: Format }>();
  const setUp = (engine: EngineName) => {
    const known = installations.get(engine);
    const texLive = known?.texLive ?? new TexLive(process.env, engine);
    const format = known?.format ?? loadFormat(texLive.format().bytes);
    installations.set(engine, { texLive, format });
    const findFile: Job["findFile"] = (name, kind) => {
      const path = texLive.search.find(name, kind);
      return path?.startsWith("/") ? { path, bytes: readFileSync(path) } : undefined;
    };
    return { format, findFile };
  };
  return (job, passes = 1) => {
    const first = { ...job, ...setUp(job.engine), pdfTools };
    let run = runJob(first);
    for (let pass = 1; pass < passes; pass++) run = runJob({ ...first, previous: run });
    return findFaults(run, setUp);
  };
}
