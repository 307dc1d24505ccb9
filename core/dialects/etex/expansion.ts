// e-TeX's primitives of expansion, and its conditionals.
import { ifCommand } from "../../tex/commands/conditionals.ts";
import { generator, scanKnownName, theLike } from "../../tex/commands/expansion.ts";
import { reader } from "../../tex/commands/reading.ts";
import { Cmd, type CommandSpec, MacroFlag } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { Cost, spend } from "../../tex/data/limits.ts";
import { LineSource, type StoredLine } from "../../tex/data/state/line-source.ts";
import { Int } from "../../tex/data/state/slots.ts";
import type { TokenList } from "../../tex/data/tokens.ts";
import { conditional } from "../../tex/expansion/conditions.ts";
import { scanFont } from "../../tex/expansion/scan/fonts.ts";
import { scanCharacterCode } from "../../tex/expansion/scan/numbers.ts";
import { scanInnerText } from "../../tex/expansion/scan/token-lists.ts";
import { otherOrSpace, passStep, stringize } from "../../tex/expansion/strings.ts";
import { beginCommandError, finishError } from "../../tex/input/errors.ts";
import { getAnyToken, getNext } from "../../tex/input/next-token.ts";
import { backInput, pushSource } from "../../tex/input/stack.ts";
import { traceCommand } from "../../tex/printing/diagnostics.ts";
import { showTokens } from "../../tex/printing/show-tokens.ts";

export const scanGeneralText = (tex: Engine): TokenList => scanInnerText(tex, tex.cs, false);

function detokenize(tex: Engine): TokenList {
  const command = tex.origin;
  return stringize(tex, command, showTokens, scanGeneralText(tex));
}

function scanTokens(tex: Engine): void {
  const command = tex.origin;
  const tokens = scanGeneralText(tex);
  const { units, origins } = tex.out.collect(() => showTokens(tex, tokens));
  const lines: StoredLine[] = [];
  for (let start = 0; start < units.length;) {
    const newline = units.indexOf(tex.int(Int.NewLineChar), start);
    let end = newline < 0 ? units.length : newline;
    const next = end + 1;
    while (end > start && units[end - 1] === 32) end--;
    const line = units.slice(start, end).map((unit) => unit & 0xff);
    lines.push({
      units: line,
      origins: line.map((unit, at) => passStep(tex, unit, origins[start + at], command)),
    });
    start = next;
  }
  spend(tex, Cost.Text + units.length);
  const source = new LineSource("scantokens");
  source.storedLines = lines;
  source.announced = tex.int(Int.TracingScanTokens) > 0;
  pushSource(tex, source);
  if (!source.announced) return;
  tex.out.separate(1).text("( ");
  tex.progress.openFiles++;
}

function unless(tex: Engine): void {
  getNext(tex);
  if (tex.meaning.command.test === undefined) {
    beginCommandError(tex, "You can't use `\\unless' before `", "'");
    backInput(tex);
    return finishError(tex);
  }
  if (tex.int(Int.TracingCommands) > 1) traceCommand(tex, true);
  conditional(tex, true);
}

function isDefined(tex: Engine): boolean {
  getAnyToken(tex);
  return tex.cmd !== Cmd.Undefined;
}

function isCsName(tex: Engine): boolean {
  const cs = scanKnownName(tex);
  return tex.eq.meanings[cs].cmd !== Cmd.Undefined;
}

function takeWholeLine(tex: Engine): void {
  const line = tex.source;
  line.units.forEach((unit, at) => tex.scanned.pushToken(otherOrSpace(unit), line.originOf(tex.origins, at)));
}

export const EXPANSION_COMMANDS: CommandSpec[] = [
  { name: "protected", cmd: Cmd.Prefix, code: MacroFlag.Protected },
  theLike("unexpanded", scanGeneralText),
  theLike("detokenize", detokenize),
  { name: "scantokens", expand: scanTokens },
  { name: "unless", expand: unless },
  generator("eTeXrevision", () => ".6"),
  ifCommand("ifdefined", 18, isDefined),
  ifCommand("ifcsname", 19, isCsName),
  ifCommand("iffontchar", 20, (tex) => tex.fonts[scanFont(tex)].metrics.exists[scanCharacterCode(tex)] === 1),
  reader("readline", takeWholeLine),
];
