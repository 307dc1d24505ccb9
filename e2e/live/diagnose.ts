// Bundled by findings.test.ts, since the engine is many times slower through the test runner's module loader.
import { readFileSync } from "node:fs";
import { findFaults, type Finding, type Format, type Job, loadFormat, runJob } from "../../core/internal-api.ts";
import { TexLive } from "../../core/node/texlive.ts";

export type Diagnose = (job: Job & Required<Pick<Job, "engine">>) => Finding[];

/** Gives the findings of jobs that use TeX Live's formats and files. */
export function createDiagnose(): Diagnose {
  const installations = new Map<string, { texLive: TexLive; format: Format }>();
  return (job) => {
    const known = installations.get(job.engine);
    const texLive = known?.texLive ?? new TexLive(process.env, job.engine);
    const format = known?.format ?? loadFormat(texLive.format().bytes);
    installations.set(job.engine, { texLive, format });
    const findFile: Job["findFile"] = (name, kind) => {
      const path = texLive.search.find(name, kind);
      return path?.startsWith("/") ? { path, bytes: readFileSync(path) } : undefined;
    };
    return findFaults(runJob({ ...job, format, findFile }));
  };
}
