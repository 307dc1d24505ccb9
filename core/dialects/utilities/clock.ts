// Dates as PDF writes them, and the timer. Both come from the job, so that a run can be repeated.
import { generator } from "../../tex/commands/expansion.ts";
import { MAX_INTEGER, scale, UNITY } from "../../tex/data/arithmetic.ts";
import { type CommandSpec, integer } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import type { StatePart } from "../../tex/data/hooks.ts";
import type { Moment } from "../../tex/data/host.ts";
import { twoDigits } from "../../tex/printing/log-file.ts";

/** The timer counts the job's steps, at about the pace of a real engine. */
const STEPS_PER_SECOND = 10_000_000;

const TIMER: StatePart<{ resetAt: number }> = {
  name: "timer",
  initial: () => ({ resetAt: 0 }),
  clone: (timer) => ({ ...timer }),
};

export function startOfJob({ host }: Engine): Moment {
  const { year, month, day, time, start } = host.date;
  return start ?? { seconds: Date.UTC(year, month - 1, day, 0, time) / 1000, zone: 0 };
}

/** Such as `D:20221231235959+01'00'`. */
export function pdfDate({ seconds, zone }: Moment): string {
  const date = new Date((seconds + zone * 60) * 1000);
  const parts = [
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCMinutes(),
    date.getUTCSeconds(),
  ];
  const offset = `${zone < 0 ? "-" : "+"}${twoDigits(Math.trunc(zone / 60))}'${twoDigits(zone % 60)}'`;
  return `D:${date.getUTCFullYear()}${parts.map(twoDigits).join("")}${zone === 0 ? "Z" : offset}`;
}

function elapsedTime(tex: Engine): number {
  return Math.min(scale(tex.steps - tex.part(TIMER).resetAt, UNITY, STEPS_PER_SECOND), MAX_INTEGER);
}

export const CLOCK_COMMANDS: CommandSpec[] = [
  generator("pdfcreationdate", (tex) => pdfDate(startOfJob(tex))),
  { name: "pdfelapsedtime", quantity: integer(elapsedTime) },
  { name: "pdfresettimer", execute: (tex) => void (tex.part(TIMER).resetAt = tex.steps) },
];
