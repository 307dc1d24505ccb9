// Destinations and threads by their names or numbers. Each has an object as soon as something refers to it.
import type { Engine } from "../../../../tex/data/engine.ts";
import type { TokenList } from "../../../../tex/data/tokens.ts";
import { scanInt } from "../../../../tex/expansion/scan/numbers.ts";
import type { NodeDisplay } from "../../../../tex/printing/show-nodes.ts";
import { enter, entriesOf, type Ledger, lookUp, newLedger } from "../ledger.ts";
import { pdfError } from "../messages.ts";
import { newNumber } from "../objects.ts";
import { recordPart } from "../state.ts";
import { scanTokens, scanWord, showLabelled, textOf } from "./scanning.ts";

/** `name {...}` or `num 1`, as scanned. */
export type Identifier = TokenList | number;

export type TargetKind = "destination" | "structure" | "thread";

export interface Target {
  readonly id: string | number;
  readonly number: number;
  /** The index of the page that has it; absent while it is only referred to. */
  readonly page?: number;
}

const LARGEST_NUMBER = 0xfffffff;

const TARGETS = recordPart("PDF targets", (): Record<TargetKind, Ledger<string | number, Target>> => ({
  destination: newLedger(),
  structure: newLedger(),
  thread: newLedger(),
}));

export function scanPositive(tex: Engine, what: string): number {
  const value = scanInt(tex);
  return value > 0 ? value : pdfError(tex, "ext1", `${what} must be positive`);
}

export const checkedNumber = (tex: Engine, value: number): number =>
  value > LARGEST_NUMBER ? pdfError(tex, "ext1", "number too big") : value;

/** For the place where a destination or thread is made. */
export function scanIdentifier(tex: Engine): Identifier {
  if (scanWord(tex, "num")) return checkedNumber(tex, scanPositive(tex, "num identifier"));
  return scanWord(tex, "name") ? scanTokens(tex) : pdfError(tex, "ext1", "identifier type missing");
}

export function showIdentifier(display: NodeDisplay, id: Identifier): void {
  if (typeof id === "number") display.tex.out.text(` num${id}`);
  else showLabelled(display, " name", id);
}

export const idOf = (tex: Engine, id: Identifier): string | number => (typeof id === "number" ? id : textOf(tex, id));

/** As warnings put it. */
export const describeId = (id: string | number): string => (typeof id === "number" ? `num${id}` : `name{${id}}`);

export const findTarget = (tex: Engine, kind: TargetKind, id: string | number): Target | undefined =>
  lookUp(tex.part(TARGETS)[kind], id);

/** Finds or makes a target. With `isHere`, notes that it lies on the page being shipped. */
export function useTarget(tex: Engine, kind: TargetKind, id: string | number, isHere = false): Target {
  const known = findTarget(tex, kind, id);
  if (known && (known.page !== undefined || !isHere)) return known;
  const target = { id, number: known?.number ?? newNumber(tex), page: isHere ? tex.shipped.length : undefined };
  enter(tex.part(TARGETS)[kind], id, target);
  return target;
}

/** The latest first. */
export const allTargets = (tex: Engine, kind: TargetKind): Target[] =>
  [...entriesOf(tex.part(TARGETS)[kind]).values()].reverse();

/** A document may give a string with its brackets or without. */
export const pdfString = (text: string): string => (/^\([^]*\)$|^<([\da-f]{2})*>$/i.test(text) ? text : `(${text})`);
