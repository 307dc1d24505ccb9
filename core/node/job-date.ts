import type { EngineName, FoundFile, Job } from "../internal-api.ts";
import { UsageError, type Environment } from "./host.ts";

function epochOf({ SOURCE_DATE_EPOCH: epoch }: Environment): number | undefined {
  if (epoch === undefined) return undefined;
  if (!/^\d*$/.test(epoch) || Number.isNaN(new Date(Number(epoch) * 1000).getTime())) {
    throw new UsageError(`SOURCE_DATE_EPOCH must be a count of seconds, not "${epoch}".`);
  }
  return Number(epoch);
}

const isForced = (env: Environment): boolean => env.FORCE_SOURCE_DATE === "1" && env.SOURCE_DATE_EPOCH !== undefined;

/** In local time, or in UTC where the date is forced. */
export function momentOf(date: Date, env: Environment): Required<FoundFile>["modified"] {
  return { seconds: Math.floor(date.getTime() / 1000), zone: isForced(env) ? 0 : -date.getTimezoneOffset() };
}

/**
 * SOURCE_DATE_EPOCH, in UTC, gives `\pdfcreationdate`, and under FORCE_SOURCE_DATE=1 also `\time` and its like.
 * TeX Live's `tex` alone ignores it.
 */
export function jobDate(engine: EngineName, env: Environment, now = new Date()): NonNullable<Job["date"]> {
  const epoch = engine === "tex" ? undefined : epochOf(env);
  const local = momentOf(now, {});
  const start = epoch === undefined ? local : { seconds: epoch, zone: 0 };
  const { seconds, zone } = isForced(env) ? start : local;
  const date = new Date((seconds + zone * 60) * 1000);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    time: date.getUTCHours() * 60 + date.getUTCMinutes(),
    start,
    randomSeed: now.getTime() % 1_000_000_000,
  };
}
