// The fix that the rules for pTeX share.

import type { EngineName, Job } from "../run/job.ts";
import type { Fix } from "./finding.ts";
import type { Scene } from "./scene.ts";

/** upTeX reads what pTeX reads, and keeps Unicode throughout. Undefined where the job has fixed its internal code. */
export function upTeXFor({ engine, kanjiInternal }: Job): EngineName | undefined {
  const counterparts = { ptex: "uptex", eptex: "euptex", "ptex-2021": "uptex-2021" } as const;
  return kanjiInternal === undefined ? counterparts[engine as "ptex"] : undefined;
}

export function switchToUpTeX({ run: { job } }: Scene): Fix | undefined {
  const engine = (job.kanji ?? "utf8") === "utf8" ? upTeXFor(job) : undefined;
  return engine && { title: `Run the job with ${engine}`, edits: [], settings: { engine } };
}
