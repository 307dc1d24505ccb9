// Texts in braces as the strings that pdfTeX's utilities work on, and their comparison.
import { generator } from "../../tex/commands/expansion.ts";
import type { CommandSpec } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { scanInt } from "../../tex/expansion/scan/numbers.ts";
import { scanInnerText } from "../../tex/expansion/scan/token-lists.ts";
import { error } from "../../tex/input/errors.ts";
import { insertList } from "../../tex/input/stack.ts";
import type { Text } from "../../tex/printing/printer.ts";
import { showTokens } from "../../tex/printing/show-tokens.ts";

/** Gives the bytes that printed units stand for. */
export type ToBytes = (units: readonly number[]) => readonly number[];

/** Scans a text for the command `cs`, expands it and prints it. */
export function scanString(tex: Engine, cs: number): Text {
  const tokens = scanInnerText(tex, cs, true);
  return tex.out.collect(() => showTokens(tex, tokens));
}

/** A number that may not be negative. */
export function scanNatural(tex: Engine, what: string): number {
  const value = scanInt(tex);
  if (value < 0) error(tex, `Bad ${what} (${value})`);
  return Math.max(0, value);
}

function compareStrings(tex: Engine, toBytes: ToBytes): number {
  const { cs } = tex;
  const a = toBytes(scanString(tex, cs).units);
  const b = toBytes(scanString(tex, cs).units);
  const shorter = Math.min(a.length, b.length);
  let at = 0;
  while (at < shorter && a[at] === b[at]) at++;
  return Math.sign(at < shorter ? a[at] - b[at] : a.length - b.length);
}

export const stringComparison = (toBytes: ToBytes): CommandSpec =>
  generator("pdfstrcmp", (tex) => String(compareStrings(tex, toBytes)));

export const EXPANDED: CommandSpec = {
  name: "expanded",
  expand: (tex) => insertList(tex, scanInnerText(tex, tex.cs, true)),
};
