import { JapaneseStep } from "../dialects/ptex/slots.ts";
import { type Origin, StepKind } from "../origins/origin-table.ts";
import type { Fix } from "./finding.ts";
import type { Scene } from "./scene.ts";

const JAPANESE_READINGS: readonly number[] = [JapaneseStep.Token, JapaneseStep.Retokenized];
const EIGHT_BIT_READINGS: readonly number[] = [JapaneseStep.Escaped, JapaneseStep.Bytes, StepKind.Hats];

/** What the engine had taken these bytes for before this step. */
export function earlierReading({ origins }: Scene, step: Origin): "japanese" | "8-bit" | undefined {
  let wasToken = false;
  for (let at = origins.parent(step); at < 0; at = origins.parent(at)) {
    const kind = origins.kind(at);
    if (JAPANESE_READINGS.includes(kind)) return "japanese";
    if (EIGHT_BIT_READINGS.includes(kind)) return "8-bit";
    wasToken ||= kind === StepKind.Stringized;
  }
  return wasToken ? "8-bit" : undefined;
}

/** upTeX reads what pTeX reads, and keeps Unicode throughout. */
export function switchToUpTeX({ run: { job } }: Scene): Fix | undefined {
  const engine = ({ ptex: "uptex", eptex: "euptex", "ptex-2021": "uptex-2021" } as const)[job.engine as "ptex"];
  const isSafe = engine !== undefined && job.kanjiInternal === undefined && (job.kanji ?? "utf8") === "utf8";
  return isSafe ? { title: `Run the job with ${engine}`, edits: [], settings: { engine } } : undefined;
}
