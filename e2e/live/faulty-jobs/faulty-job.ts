// A byte that is not UTF-8 is written as in <E8>, in files and in symptoms alike.
import type { Job } from "../../../core/internal-api.ts";

export interface FaultyJob extends Pick<Job, "engine" | "eightBit" | "tcx" | "kanji"> {
  readonly code: string;
  /** `\bye` is added. */
  readonly text: string;
  readonly files?: Readonly<Record<string, string>>;
  /** Default: 1. */
  readonly passes?: number;
  /** `file:line`, or the line in `job.tex`. */
  readonly at: number | string;
  /** Part of the message. */
  readonly says: string;
  /** Part of what the real engine writes, in any output. */
  readonly symptom: string;
  /** What it writes after the fix. Absent where none is offered. */
  readonly cured?: string;
}
