import { hexBytes, inert, type Journey, type Run, type Step } from "../../internal-api.ts";
import { UsageError } from "../host.ts";
import { excerpt, placeName, type Palette } from "./text.ts";

const JOURNEYS_SHOWN = 5;

/** Lines and columns count from 1, and a column is a byte. */
function offsetOf(bytes: Uint8Array, line: number, column: number): number {
  let start = 0;
  for (let passed = 1; passed < line; passed++) {
    start = bytes.indexOf(0x0a, start) + 1;
    if (start === 0) return Infinity;
  }
  const end = bytes.indexOf(0x0a, start);
  return line < 1 || column < 1 || (end >= 0 && start + column - 1 > end) ? Infinity : start + column - 1;
}

/** `NAME:OFFSET` or `NAME:LINE:COLUMN`, in an output or else in a source file. */
function journeysAt(run: Run, target: string): readonly Journey[] {
  const match = /^(.+?):(\d+)(?::(\d+))?$/s.exec(target);
  if (!match) throw new UsageError("-journey needs NAME:OFFSET or NAME:LINE:COLUMN, such as job.log:120.");
  const [, name, first, column] = match;
  const output = run.outputs.find((candidate) => candidate.name === name);
  const file = [name, `./${name}`].find((candidate) => run.source(candidate));
  const bytes = output?.bytes ?? (file === undefined ? undefined : run.source(file));
  if (!bytes) {
    const names = run.outputs.map((candidate) => candidate.name).join(", ");
    throw new UsageError(`The job neither read nor wrote ${name}. Its outputs are ${names}.`);
  }
  const offset = column ? offsetOf(bytes, Number(first), Number(column)) : Number(first);
  if (offset >= bytes.length) throw new UsageError(`${target} lies outside ${name}, which has ${bytes.length} bytes.`);
  if (!output) return run.journeysFrom(file!, offset, JOURNEYS_SHOWN);
  const journey = run.journey(name, offset);
  return journey ? [journey] : [];
}

function describeSteps(steps: readonly Step[], palette: Palette): string[] {
  const valueOf = (step: Step): string => inert(step.controlSequence ?? hexBytes(step.bytes));
  const stageWidth = Math.max(...steps.map((step) => step.stage.length));
  const valueWidth = Math.max(...steps.map((step) => valueOf(step).length));
  return steps.map((step) => {
    const notes = [step.script, step.cause && placeName(step.cause)].filter(Boolean).join(", ");
    const value = valueOf(step).padEnd(valueWidth);
    const rule = inert(step.rule) + (notes && palette.dim(` (${notes})`));
    const shown = step.changed ? `* ${palette.bold(palette.cyan(value))}` : `  ${value}`;
    return `  ${step.stage.padEnd(stageWidth)} ${shown}  ${rule}`.trimEnd();
  });
}

function describeJourney({ source, output, steps, summary }: Journey, run: Run, palette: Palette): string[] {
  const lines = [palette.bold(source ? `From ${placeName(source)}` : "From the engine itself")];
  const sourceBytes = source && run.source(source.file);
  if (sourceBytes) lines.push(...excerpt(sourceBytes, source, palette));
  lines.push(...describeSteps(steps, palette));
  const outputBytes = run.outputs.find(({ name }) => name === output?.output)?.bytes;
  if (output && outputBytes) {
    lines.push(palette.bold(`To ${inert(output.output)}:${output.start}`), ...excerpt(outputBytes, output, palette));
  }
  return [...lines, inert(summary), ""];
}

export function describeJourneys(run: Run, target: string, palette: Palette): string[] {
  const journeys = journeysAt(run, target);
  if (journeys.length === 0) return [`No journey is recorded for ${inert(target)}.`];
  return journeys.flatMap((journey) => describeJourney(journey, run, palette));
}
