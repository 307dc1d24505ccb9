// Our own limits on time and memory. They stand in for the capacities that TeX's fixed arrays would give it.
// TeX: The Program, §11, 94.
import type { Origin, Source } from "../../origins/origin-table.ts";
import { Meaning } from "./command.ts";
import type { Engine } from "./engine.ts";
import type { Limits } from "./host.ts";
import { type BoxNode, isBox, type Node } from "./nodes/nodes.ts";

export const DEFAULT_LIMITS: Limits = Object.freeze({
  fileSize: 32_000_000,
  steps: 100_000_000,
  memory: 10_000_000,
  nesting: 1000,
  outputSize: 16_000_000,
});

/** In steps, so that a step takes about the same time whatever the job does, and the limit means a time. */
export const enum Cost {
  Expression = 6,
  Unit = 4,
  Word = 5,
  Group = 2,
  Box = 12,
  AlignmentEntry = 20,
  Text = 10,
  Font = 40,
  /** Printing a context is slow, and a job can reset the count of errors. */
  Error = 200,
  File = 500,
}

export const isLimit = (reason: string): reason is keyof Limits => reason in DEFAULT_LIMITS;

/** Thrown to end a job for a reason that is ours and not TeX's. */
export class Stopped extends Error {
  constructor(
    readonly reason: keyof Limits | "latex" | "engine" | "pdf-tools",
    message: string,
    readonly origin: Origin,
  ) {
    super(message);
  }
}

const EXPLANATIONS: Record<keyof Limits, (limit: string) => string> = {
  fileSize: (limit) => `A file is larger than the file size limit of ${limit} bytes.`,
  steps: (limit) => `The job passed the limit of ${limit} steps; a macro or loop may never end.`,
  memory: (limit) => `The job passed the memory limit of ${limit} items; a macro or list may grow without end.`,
  nesting: (limit) => `The job passed the nesting limit of ${limit} levels; a macro may call itself without end.`,
  outputSize: (limit) => `The job passed the output size limit of ${limit} bytes; a loop may write without end.`,
};

export function exceed(tex: Engine, limit: keyof Limits): never {
  const figure = String(tex.host.limits[limit]).replace(/\B(?=(\d{3})+$)/g, ",");
  throw new Stopped(limit, EXPLANATIONS[limit](figure), tex.place);
}

/** The host's own stack has run out before the nesting limit did. */
export function outOfStack(tex: Engine): Stopped {
  return new Stopped(
    "nesting",
    `The job nests more deeply (${tex.nesting} levels) than this JavaScript engine allows.`,
    tex.place,
  );
}

const AUDIT_INTERVAL = 1 << 18;
/** An audit looks at every macro, so it comes less often where the memory limit leaves room to overshoot. */
const LONGEST_AUDIT_INTERVAL = 1 << 20;
const ITEMS_PER_NODE = 2;
const ORIGIN_WORDS_PER_ITEM = 10;
const UNCOLLECTED_WORDS = 1 << 24;
/** Origins are 32-bit integers, and the steps between two audits must fit too. */
const MAX_ORIGIN_STEPS = 2 ** 31 - 2 ** 27;

function countNodes(nodes: readonly Node[]): number {
  let count = nodes.length;
  for (const node of nodes) if ("list" in node) count += "nodeCount" in node ? node.nodeCount : node.list.length;
  return ITEMS_PER_NODE * count;
}

function sizeOf(value: unknown): number {
  if (Array.isArray(value)) return value.length / 2;
  return value !== null && isBox(value as Node) ? ITEMS_PER_NODE * (value as BoxNode).nodeCount : 0;
}

/** In integers. Steps that wait to be freed do not count, unless there are more than any collection should leave. */
function sizeOfOrigins({ origins, progress }: Engine): number {
  const steps = Math.max(progress.liveOrigins, origins.sizeOfSteps - UNCOLLECTED_WORDS);
  return steps + origins.sizeOfLines + 2 * origins.notes.length;
}

function tokensIn(meanings: readonly Meaning[]): number {
  let count = 0;
  for (let cs = 0; cs < meanings.length; cs++) count += meanings[cs].size;
  return count;
}

function memoryInUse(tex: Engine): number {
  let items = tex.names.texts.length * 8 + tex.names.size / 8 + tex.conditions.length * 2;
  items += (sizeOfOrigins(tex) + tex.eq.history.length) / ORIGIN_WORDS_PER_ITEM;
  for (const source of tex.origins.sources) if (source.stream >= 0) items += source.bytes.length / 40;
  for (const { params } of tex.fonts) items += params.length / 2;
  items += (tex.mubyte.declarations.length + tex.errors.length + tex.lookups.length) * 8;
  items += (tex.fonts.length + tex.streams.length * 4) * 256 + tex.hyphenation.size;
  items += tokensIn(tex.eq.meanings);
  for (const value of tex.eq.objects) if (value !== null) items += sizeOf(value);
  for (const { object } of tex.saved) items += object instanceof Meaning ? object.size : sizeOf(object);
  for (const level of tex.levels.slice(0, tex.depth + 1)) {
    items += level.parameters.reduce((sum, argument) => sum + argument.length / 2, 0);
    items += level.isMacro ? 0 : level.tokens.length / 2;
  }
  for (const list of tex.nest) items += countNodes(list.nodes);
  return items + countNodes(tex.page.nodes) + tex.scanned.length / 2;
}

function audit(tex: Engine): void {
  if (!tex.hasLimits) return;
  const { limits } = tex.host;
  if (tex.steps - tex.progress.stepsAtHeadway > limits.steps) exceed(tex, "steps");
  if (tex.origins.stepCount > MAX_ORIGIN_STEPS) throw new Stopped("steps", "The job is too long to trace.", tex.place);
  if (tex.steps >= Math.min(AUDIT_INTERVAL, limits.memory) && memoryInUse(tex) > limits.memory) exceed(tex, "memory");
  scheduleAudit(tex);
}

/** Audits fall on fixed steps, so that a resumed job stops where a fresh one does. */
export function scheduleAudit(tex: Engine): void {
  const { memory } = tex.host.limits;
  const interval = Math.max(Math.min(AUDIT_INTERVAL, memory), Math.min(LONGEST_AUDIT_INTERVAL, Math.floor(memory / 8)));
  const lastAllowed = tex.progress.stepsAtHeadway + tex.host.limits.steps;
  tex.nextAudit = Math.min(tex.steps - (tex.steps % interval) + interval, lastAllowed + 1);
}

/**
 * Starts the count of steps again if the job has got further in a file than ever before. A document of any length does
 * that all the time, and no loop can, though it ships pages, reads a file again, or reads what it has written.
 */
export function noteHeadway(tex: Engine, { name, stream }: Source, offset: number): void {
  if (stream >= 0 || offset <= (tex.furthestRead.get(name) ?? 0)) return;
  tex.furthestRead.set(name, offset);
  tex.progress.stepsAtHeadway = tex.steps;
}

/** Counts work. Whatever can loop or allocate calls this, so memory cannot grow far between two audits. */
export function spend(tex: Engine, steps: number): void {
  if ((tex.steps += steps) >= tex.nextAudit) audit(tex);
}

export function descend(tex: Engine): void {
  if (++tex.nesting > tex.host.limits.nesting) exceed(tex, "nesting");
}
