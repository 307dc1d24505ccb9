// The expandable primitives. TeX: The Program, §368–379, 386, 468–472.
import { StepKind } from "../../origins/origin-table.ts";
import { Cmd, type CommandSpec, MacroFlag, type Meaning } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { fontDescription } from "../data/fonts/font.ts";
import { spend, Stopped } from "../data/limits.ts";
import { SINCE } from "../data/release.ts";
import { internName } from "../data/state/intern.ts";
import { MARK_NAMES } from "../data/state/marks.ts";
import { Cs, csToken, Tok, type TokenList } from "../data/tokens.ts";
import { insertRelax } from "../expansion/conditions.ts";
import { defineMeaning } from "../expansion/define.ts";
import { expand, getExpanded } from "../expansion/expand.ts";
import { scanFileName } from "../expansion/scan/file-names.ts";
import { scanFont } from "../expansion/scan/fonts.ts";
import { scanInt } from "../expansion/scan/numbers.ts";
import { generatedTokens, stringize, theTokens } from "../expansion/strings.ts";
import { backError, commandError, error, overflow } from "../input/errors.ts";
import { startInput } from "../input/files.ts";
import { BUFFER_SIZE } from "../input/lines.ts";
import { getAnyToken, getNext } from "../input/next-token.ts";
import { copyNameRun } from "../input/plain-runs.ts";
import { backInput, backList, backToken, insertList, pushNamedList } from "../input/stack.ts";
import { openLog } from "../input/file-prompts.ts";
import { printMeaning, printName } from "../printing/show-tokens.ts";

const LATEX_OPENINGS = ["documentclass", "documentstyle", "DocumentMetadata", "NeedsTeXFormat", "RequirePackage"];

function reportUndefined(tex: Engine): void {
  const name = tex.names.texts[tex.cs];
  if (!LATEX_OPENINGS.includes(name)) return error(tex, "Undefined control sequence");
  const message = `This is a LaTeX document (it uses \\${name}), but the format is not LaTeX's. Use pdflatex or latex.`;
  throw new Stopped("latex", message, tex.place);
}

function expandAfter(tex: Engine): void {
  getNext(tex);
  const { token, origin } = tex;
  getNext(tex);
  if (tex.cmd >= Cmd.Expandable) expand(tex);
  else backInput(tex);
  backToken(tex, token, origin);
}

function noExpand(tex: Engine): void {
  getAnyToken(tex);
  const staysOuter = tex.cs === Cs.EndWrite && tex.dialect.has(SINCE.endOfWriteStaysOuter);
  if (tex.token < Tok.CsFlag || staysOuter) backInput(tex);
  else backList(tex, [csToken(Cs.DontExpand), 0, tex.token, tex.origin], true);
}

/** Scans characters up to `\endcsname`, on top of those in `nameUnits` and `nameOrigins`. */
function scanCsName(tex: Engine): void {
  const { nameUnits, nameOrigins, scanningCsName } = tex;
  const start = nameUnits.length;
  tex.scanningCsName = true;
  for (getExpanded(tex); tex.token < Tok.CsFlag; getExpanded(tex)) {
    if (tex.cmd <= Cmd.Other) nameUnits.push(tex.token & Tok.CodeMask);
    else for (const unit of tex.characters.unitsOf(tex.code)) nameUnits.push(unit);
    while (nameOrigins.length < nameUnits.length) nameOrigins.push(tex.origin);
    if (nameUnits.length - start >= BUFFER_SIZE) overflow(tex, "buffer size", BUFFER_SIZE);
    copyNameRun(tex, start + BUFFER_SIZE - 1 - nameUnits.length);
  }
  if (!tex.is("endcsname")) backError(tex, "Missing \\endcsname inserted");
  tex.scanningCsName = scanningCsName;
  spend(tex, (nameUnits.length - start) >> 2);
}

/** Like `\csname`, but only looks the name up. `Cs.None` if there is no such name. */
export function scanKnownName(tex: Engine): number {
  const { nameUnits, nameOrigins } = tex;
  const start = nameUnits.length;
  scanCsName(tex);
  const cs = tex.names.find(nameUnits.values, start, nameUnits.length);
  nameUnits.length = nameOrigins.length = start;
  return cs;
}

export function csName(tex: Engine): void {
  const { nameUnits, nameOrigins, origin: command } = tex;
  const start = nameUnits.length;
  scanCsName(tex);
  const end = nameUnits.length;
  nameUnits.length = nameOrigins.length = start;
  const cs = internName(tex, nameUnits.values, start, end);
  const origin = tex.origins.addList(StepKind.Name, command, nameOrigins.values, start, end);
  if (tex.eq.meanings[cs].cmd === Cmd.Undefined) defineMeaning(tex, cs, tex.relaxMeaning);
  backToken(tex, csToken(cs), origin);
}

const ROMAN_DIGITS = Object.entries({
  ...{ m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90, l: 50 },
  ...{ xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1 },
});

function roman(value: number): string {
  // Macros mostly use it to expand what follows.
  if (value <= 0) return "";
  let text = "";
  let rest = value;
  for (const [digit, worth] of ROMAN_DIGITS) {
    if (rest < worth) continue;
    text += digit.repeat(Math.floor(rest / worth));
    rest %= worth;
  }
  return text;
}

/** A command that expands to text of TeX's making. */
export function generator(name: string, text: (tex: Engine) => string): CommandSpec {
  return {
    name,
    expand(tex) {
      const command = tex.origin;
      const outer = tex.callers.beginNumber();
      const tokens = generatedTokens(tex, text(tex), tex.callers.endNumber(outer, command));
      spend(tex, tokens.length >> 2);
      insertList(tex, tokens);
    },
  };
}

/** A command that expands to what it prints, once `scan` has read its operand. */
function stringizer<T>(name: string, scan: (tex: Engine) => T, print: (tex: Engine, operand: T) => void): CommandSpec {
  return {
    name,
    expand(tex) {
      const command = tex.origin;
      insertList(tex, stringize(tex, command, print, scan(tex)));
    },
  };
}

/** A command whose result is not expanded further within `\edef`. */
export function theLike(name: string, read: (tex: Engine) => TokenList): CommandSpec {
  return { name, expand: (tex) => insertList(tex, read(tex)), produce: read };
}

function printToken(tex: Engine): void {
  if (tex.cs !== Cs.None) printName(tex, tex.cs, tex.origin);
  else if (tex.cmd > Cmd.Other) tex.out.wideCharacter(tex.code, tex.origin);
  else tex.out.character(tex.code, tex.origin);
}

function printJobName(tex: Engine): void {
  const name = tex.progress.jobName ?? [];
  const quote = name.includes(32) ? [34] : [];
  for (const unit of [...quote, ...name, ...quote]) tex.out.unit(unit);
}

function ensureJobName(tex: Engine): void {
  if (tex.progress.jobName === undefined) openLog(tex);
}

function describeMacro(tex: Engine, { code: flags }: Meaning): void {
  if (flags & MacroFlag.Protected) tex.out.escaped("protected");
  if (flags & MacroFlag.Long) tex.out.escaped("long");
  if (flags & MacroFlag.Outer) tex.out.escaped("outer");
  tex.out.text(flags === 0 ? "macro" : " macro");
}

export function expandMark(tex: Engine, which: (typeof MARK_NAMES)[number], markClass: number): void {
  const tokens = tex.page.marks.get(markClass, which);
  if (tokens) pushNamedList(tex, tokens, "mark");
}

export const EXPANSION_COMMANDS: CommandSpec[] = [
  {
    name: "undefined",
    hidden: true,
    cmd: Cmd.Undefined,
    expand: reportUndefined,
    describe: (tex) => tex.out.text("undefined"),
  },
  { name: "macro", hidden: true, cmd: Cmd.Macro, describe: describeMacro },
  { name: "dont expand", hidden: true, cmd: Cmd.DontExpand },
  { name: "expandafter", expand: expandAfter },
  { name: "noexpand", expand: noExpand },
  { name: "csname", expand: csName },
  { name: "endcsname", execute: (tex) => commandError(tex, "Extra ") },
  { name: "input", expand: (tex) => (tex.scanningFileName ? insertRelax(tex) : startInput(tex, scanFileName(tex))) },
  { name: "endinput", expand: (tex) => void (tex.progress.endingInput = true) },
  theLike("the", theTokens),
  generator("number", (tex) => String(scanInt(tex))),
  generator("romannumeral", (tex) => roman(scanInt(tex))),
  stringizer("string", getAnyToken, printToken),
  stringizer("meaning", getAnyToken, printMeaning),
  stringizer("fontname", scanFont, (tex, font) => tex.out.characters(fontDescription(tex.fonts[font]))),
  stringizer("jobname", ensureJobName, printJobName),
  ...MARK_NAMES.map((name): CommandSpec => ({ name, expand: (tex) => expandMark(tex, name, 0) })),
];
