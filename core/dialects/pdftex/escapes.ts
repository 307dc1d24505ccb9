// The primitives that write a string as PDF needs it. Each character of a result keeps the origin of its source.
import { hex } from "../../bytes/hex.ts";
import type { Origin } from "../../origins/origin-table.ts";
import type { CommandSpec } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { spend } from "../../tex/data/limits.ts";
import { insertList } from "../../tex/input/stack.ts";
import { Text } from "../../tex/printing/printer.ts";
import { scanString } from "../utilities/strings.ts";

/** A command that expands to the text that `convert` adds to `result`. */
export function textCommand(name: string, convert: (tex: Engine, result: Text) => void): CommandSpec {
  return {
    name,
    expand(tex) {
      const command = tex.origin;
      const result = new Text();
      convert(tex, result);
      spend(tex, result.units.length);
      insertList(tex, tex.hooks.retokenize(tex, result, command));
    },
  };
}

export function addText(result: Text, text: string, origin: Origin): void {
  for (let at = 0; at < text.length; at++) result.add(text.charCodeAt(at), origin);
}

function escaper(name: string, escape: (code: number, character: string) => string): CommandSpec {
  return textCommand(name, (tex, result) => {
    const { units, origins } = scanString(tex, tex.cs);
    units.forEach((code, at) => addText(result, escape(code, String.fromCharCode(code)), origins[at]));
  });
}

const isVisible = (code: number): boolean => code > 32 && code < 127;

function inString(code: number, character: string): string {
  if (!isVisible(code)) return `\\${code.toString(8).padStart(3, "0")}`;
  return "()\\".includes(character) ? `\\${character}` : character;
}

function inName(code: number, character: string): string {
  if (code === 0) return "";
  return isVisible(code) && !"#%()/<>[]{}".includes(character) ? character : `#${hex(code)}`;
}

/** Passes over all but digits, and takes a missing last one for 0. */
function unescapeHex(tex: Engine, result: Text): void {
  const { units, origins } = scanString(tex, tex.cs);
  const digits = units
    .map((code, at) => ({ value: parseInt(String.fromCharCode(code), 16), origin: origins[at] }))
    .filter(({ value }) => value >= 0);
  for (let at = 0; at < digits.length; at += 2) {
    addText(result, String.fromCharCode(16 * digits[at].value + (digits.at(at + 1)?.value ?? 0)), digits[at].origin);
  }
}

export const ESCAPE_COMMANDS: CommandSpec[] = [
  escaper("pdfescapestring", inString),
  escaper("pdfescapename", inName),
  escaper("pdfescapehex", (code) => hex(code)),
  textCommand("pdfunescapehex", unescapeHex),
];
