// The fix that the rules for pTeX share.

import type { Fix } from "./finding.ts";
import type { Scene } from "./scene.ts";

/** upTeX reads what pTeX reads, and keeps Unicode throughout. */
export function switchToUpTeX({ run: { job } }: Scene): Fix | undefined {
  const engine = ({ ptex: "uptex", eptex: "euptex", "ptex-2021": "uptex-2021" } as const)[job.engine as "ptex"];
  const isSafe = engine !== undefined && job.kanjiInternal === undefined && (job.kanji ?? "utf8") === "utf8";
  return isSafe ? { title: `Run the job with ${engine}`, edits: [], settings: { engine } } : undefined;
}
