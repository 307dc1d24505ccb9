// Turns the characters of a line into tokens. TeX: The Program, §343–356.
import { NO_ORIGIN, type Origin, StepKind } from "../../origins/origin-table.ts";
import type { Engine } from "../data/engine.ts";
import { internName } from "../data/state/intern.ts";
import { type LineSource, LineState } from "../data/state/line-source.ts";
import { Int, Page } from "../data/state/slots.ts";
import { Cat, characterToken, Cs, csToken, Tok, type Token } from "../data/tokens.ts";
import { error } from "./errors.ts";
import { advanceLine } from "./lines.ts";

/** The line of a `\read` has ended. */
export const END_OF_READ = 0;
/** The input stack has changed, and the caller is to look at it again. */
export const NOTHING_YET = -1;

export const catcodeOf = (tex: Engine, code: number): Cat => tex.eq.words[Page.Catcode + code];

function hexValue(code: number | undefined): number {
  if (code === undefined) return -1;
  return code >= 48 && code <= 57 ? code - 48 : code >= 97 && code <= 102 ? code - 87 : -1;
}

/** After a superscript character `hat`, the code of the `^^` form that goes on at `at`, and its further length. */
export function hatForm(
  units: readonly number[],
  at: number,
  hat: number,
): { code: number; length: number } | undefined {
  if (at + 1 >= units.length || units[at] !== hat || units[at + 1] >= 128) return undefined;
  const high = hexValue(units[at + 1]);
  const low = hexValue(units[at + 2]);
  // Two small hex digits give that code; any other character gives the one that is 64 away.
  return high >= 0 && low >= 0 ? { code: 16 * high + low, length: 3 } : { code: units[at + 1] ^ 64, length: 2 };
}

const hatsStep = ({ origins }: Engine, whole: Origin, code: number): Origin =>
  origins.noteOnce(origins.add(StepKind.Hats, whole, code, 0, NO_ORIGIN));

/** Within a name, TeX replaces a `^^` form in the line itself. `at` follows its first character. */
export function reduceHatsInName(tex: Engine, line: LineSource, at: number, hat: number): boolean {
  const form = hatForm(line.units, at, hat);
  if (!form) return false;
  const whole = line.originOf(tex.origins, at - 1, at + form.length);
  const step = hatsStep(tex, whole, form.code);
  line.listOrigins(tex.origins).splice(at - 1, form.length + 1, step);
  line.units.splice(at - 1, form.length + 1, form.code);
  return true;
}

export function nextPlainCharacter(tex: Engine, line: LineSource): Token {
  const code = line.units[line.position];
  tex.origin = line.originOf(tex.origins, line.position++);
  return characterToken(catcodeOf(tex, code), code);
}

export const stateAfterName = (category: Cat): LineState =>
  category === Cat.Letter || category === Cat.Space ? LineState.SkippingBlanks : LineState.MidLine;

/** Takes the units up to `end` as a name, and gives it the origin of the escape character and all of them. */
export function takeName(tex: Engine, line: LineSource, end: number): number {
  const { position, origins } = line;
  tex.origin = line.originOf(tex.origins, Math.max(0, position - 1), end);
  if (origins) tex.origin = tex.origins.addList(StepKind.Name, tex.origin, origins, position, end);
  line.position = end;
  return internName(tex, line.units, position, end);
}

export function scanPlainName(tex: Engine, line: LineSource): number {
  const { units, position } = line;
  for (;;) {
    let end = position;
    let category = catcodeOf(tex, units[end++]);
    line.state = stateAfterName(category);
    if (category === Cat.Letter) {
      while (category === Cat.Letter && end < units.length) category = catcodeOf(tex, units[end++]);
    }
    if (category === Cat.Superscript && reduceHatsInName(tex, line, end, units[end - 1])) continue;
    return takeName(tex, line, category === Cat.Letter ? end : Math.max(position + 1, end - 1));
  }
}

export function readHats(tex: Engine, line: LineSource, first: Token): Token {
  let token = first;
  const start = line.position - 1;
  while (token >> Tok.CatShift === Cat.Superscript) {
    const form = hatForm(line.units, line.position, token & Tok.CodeMask);
    if (!form) break;
    line.position += form.length;
    token = characterToken(catcodeOf(tex, form.code), form.code);
    const whole = line.originOf(tex.origins, Math.max(0, start), line.position);
    tex.origin = hatsStep(tex, whole, form.code);
  }
  return token;
}

function reportInvalidCharacter(tex: Engine): Token {
  tex.deletionsAllowed = false;
  error(tex, "Text line contains an invalid character");
  tex.deletionsAllowed = true;
  return NOTHING_YET;
}

function nextOnLine(tex: Engine, line: LineSource): Token {
  while (line.position < line.units.length) {
    let token = tex.hooks.nextCharacter(tex, line);
    if (token >> Tok.CatShift === Cat.Superscript) token = readHats(tex, line, token);
    switch (token >> Tok.CatShift) {
      case Cat.Escape:
        return csToken(line.exhausted ? Cs.Empty : tex.hooks.scanName(tex, line));
      case Cat.Space:
        if (line.state !== LineState.MidLine) continue;
        line.state = LineState.SkippingBlanks;
        return Tok.Space;
      case Cat.EndOfLine:
        line.position = line.end;
        if (line.state === LineState.NewLine) return tex.int(Int.ParToken);
        return line.state === LineState.MidLine ? Tok.Space : NOTHING_YET;
      case Cat.Comment:
        line.position = line.end;
        continue;
      case Cat.Ignored:
        continue;
      case Cat.Invalid:
        line.lastOrigin = tex.origin;
        return reportInvalidCharacter(tex);
      case Cat.Active:
        line.state = LineState.MidLine;
        return csToken(Cs.FirstActive + (token & Tok.CodeMask));
      default:
        line.state = LineState.MidLine;
        return token;
    }
  }
  return NOTHING_YET;
}

/** Gives the next token of a line, with its origin in `tex.origin`, or moves on to the next line. */
export function scanToken(tex: Engine, line: LineSource): Token {
  if (line.position >= line.units.length) {
    if (line.kind === "read") return END_OF_READ;
    advanceLine(tex, line);
    return NOTHING_YET;
  }
  const token = nextOnLine(tex, line);
  if (token !== NOTHING_YET) line.lastOrigin = tex.origin;
  return token;
}

export function reprintPlainLine(tex: Engine, line: LineSource, end: number, atPosition: () => void): void {
  for (let at = 0; at < end; at++) {
    if (at === line.position) atPosition();
    tex.out.character(line.units[at], line.originOf(tex.origins, at));
  }
}
