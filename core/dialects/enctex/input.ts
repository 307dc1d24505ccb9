// Applies the input side of the \mubyte table while a line is tokenized or shown.
import { NO_ORIGIN, type Origin, StepKind } from "../../origins/origin-table.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { spend } from "../../tex/data/limits.ts";
import { internName } from "../../tex/data/state/intern.ts";
import { type LineSource, LineState } from "../../tex/data/state/line-source.ts";
import { Int } from "../../tex/data/state/slots.ts";
import { Cat, characterToken, csToken, type Token } from "../../tex/data/tokens.ts";
import {
  catcodeOf,
  nextPlainCharacter,
  reduceHatsInName,
  reprintPlainLine,
  stateAfterName,
  takeName,
} from "../../tex/input/tokenizer.ts";
import { printControlSequence } from "../../tex/printing/show-tokens.ts";
import { type Match, matchAt } from "./matching.ts";

function sourceOf(tex: Engine, line: LineSource, position: number, { end }: Match): Origin {
  return line.originOf(tex.origins, position, Math.max(end, position + 1));
}

/** Records that a record has fired. */
function fire(tex: Engine, line: LineSource, position: number, match: Match): Origin {
  const { origins } = tex;
  const cause = tex.eq.causes[Int.MubyteIn];
  const step = origins.add(StepKind.MubyteIn, sourceOf(tex, line, position, match), 0, match.record.id, cause);
  origins.note(step);
  if (match.failure) origins.note(origins.add(StepKind.CorruptMatch, step, match.failure, match.record.id, NO_ORIGIN));
  spend(tex, 1);
  return step;
}

export function nextCharacter(tex: Engine, line: LineSource): Token {
  const match = matchAt(tex, line, line.position);
  if (match === undefined) return nextPlainCharacter(tex, line);
  const { target, toControlSequence } = match.record;
  tex.origin = fire(tex, line, line.position, match);
  line.position = match.next;
  return toControlSequence ? csToken(target) : characterToken(catcodeOf(tex, target), target);
}

/** Reads converted characters as a name: up to `end`, and at least one. */
function takeConvertedName(tex: Engine, line: LineSource, end: number): number {
  const start = line.position;
  const units: number[] = [];
  const origins: Origin[] = [];
  do {
    const match = matchAt(tex, line, line.position);
    units.push(!match ? line.units[line.position] : match.record.toControlSequence ? 0 : match.record.target);
    origins.push(match ? fire(tex, line, line.position, match) : line.originOf(tex.origins, line.position));
    line.position = match?.next ?? line.position + 1;
  } while (line.position < end);
  const whole = line.originOf(tex.origins, Math.max(0, start - 1), Math.max(line.position, start + 1));
  tex.origin = tex.origins.addList(StepKind.Name, whole, origins);
  return internName(tex, units);
}

interface Lookahead {
  /** The last character looked at: its code, its category, and the positions before and after it. */
  code: number;
  category: Cat;
  start: number;
  next: number;
  /** Whether the letters so far differ from the bytes on the line. */
  converted: boolean;
}

function advance(tex: Engine, line: LineSource, ahead: Lookahead): Match | undefined {
  const match = matchAt(tex, line, (ahead.start = ahead.next));
  ahead.next = match?.next ?? ahead.start + 1;
  ahead.code = match?.record.target ?? line.units[ahead.start];
  ahead.category = match?.record.toControlSequence ? Cat.Escape : catcodeOf(tex, ahead.code);
  if (match && ahead.category === Cat.Letter && tex.int(Int.MubyteIn) > 0) ahead.converted = true;
  if (match) spend(tex, 1);
  return match;
}

export function scanName(tex: Engine, line: LineSource): number {
  const { mubyte } = tex;
  const start = line.position;
  for (;;) {
    const { bytesToKeep } = mubyte;
    const ahead: Lookahead = { code: 0, category: Cat.Letter, start, next: start, converted: false };
    const first = advance(tex, line, ahead);
    if (first?.record.toControlSequence) {
      // The sequence stays on the line, so `\INT` gives its control sequence twice, whatever the manual says.
      line.state = LineState.MidLine;
      tex.origin = fire(tex, line, start, first);
      return first.record.target;
    }
    line.state = stateAfterName(ahead.category);
    const isWord = ahead.category === Cat.Letter && ahead.next < line.end;
    if (isWord) while (ahead.category === Cat.Letter && ahead.next < line.end) advance(tex, line, ahead);
    if (ahead.category === Cat.Superscript && reduceHatsInName(tex, line, ahead.next, ahead.code)) {
      if (tex.int(Int.MubyteIn) > 0) mubyte.bytesToKeep = ahead.next - start;
      continue;
    }
    const end = ahead.category === Cat.Letter ? ahead.next : ahead.start;
    const isLong = isWord && end > start + 1;
    if (isLong && !ahead.converted) return takeName(tex, line, end);
    mubyte.bytesToKeep = bytesToKeep;
    if (tex.int(Int.MubyteIn) === 0) return takeName(tex, line, start + 1);
    return takeConvertedName(tex, line, isLong ? end : start);
  }
}

/** Shows a line as the tokenizer sees it or, under `\mubytelog`, as it stands in the file. */
export function reprint(tex: Engine, line: LineSource, end: number, atPosition: () => void): void {
  if (tex.int(Int.MubyteIn) === 0) return reprintPlainLine(tex, line, end, atPosition);
  const { mubyte, out, origins } = tex;
  const { bytesToKeep, markUsed } = mubyte;
  const verbatim = tex.int(Int.MubyteLog) > 0;
  mubyte.markUsed = false;
  for (let at = 0; at < end;) {
    if (at === line.position) atPosition();
    const match = verbatim ? undefined : matchAt(tex, line, at);
    if (match) {
      const { id, target, toControlSequence } = match.record;
      const origin = origins.add(StepKind.MubyteIn, sourceOf(tex, line, at, match), 0, id, tex.eq.causes[Int.MubyteIn]);
      if (toControlSequence) printControlSequence(tex, target, origin);
      else out.character(target, origin);
      spend(tex, 1);
    } else if (verbatim) out.unit(line.units[at], line.originOf(origins, at));
    else out.character(line.units[at], line.originOf(origins, at));
    at = match?.next ?? at + 1;
  }
  Object.assign(mubyte, { bytesToKeep, markUsed });
}
