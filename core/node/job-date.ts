import type { EngineName, Job } from "../internal-api.ts";
import { UsageError, type Environment } from "./host.ts";

/** Local time, or SOURCE_DATE_EPOCH in UTC under FORCE_SOURCE_DATE=1, which TeX Live's `tex` alone ignores. */
export function jobDate(engine: EngineName, env: Environment, now = new Date()): NonNullable<Job["date"]> {
  const epoch = engine !== "tex" && env.FORCE_SOURCE_DATE === "1" ? env.SOURCE_DATE_EPOCH : undefined;
  const seconds = epoch === undefined ? now.getTime() / 1000 - now.getTimezoneOffset() * 60 : Number(epoch);
  const date = new Date(seconds * 1000);
  if (!/^\d*$/.test(epoch ?? "") || Number.isNaN(date.getTime())) {
    throw new UsageError(`SOURCE_DATE_EPOCH must be a count of seconds, not "${epoch}".`);
  }
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    time: date.getUTCHours() * 60 + date.getUTCMinutes(),
  };
}
