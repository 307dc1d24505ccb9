// Reads Japanese characters and names off a line.
import type { Origin } from "../../origins/origin-table.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { type LineSource, LineState } from "../../tex/data/state/line-source.ts";
import { Cat, characterToken, Tok, type Token } from "../../tex/data/tokens.ts";
import { catcodeOf, hatForm, readHats, reduceHatsInName, stateAfterName, takeName } from "../../tex/input/tokenizer.ts";
import { addStep, type Japanese, joinOrigins, noteName } from "./japanese.ts";
import { CjkTokens, JapaneseStep, Kcat, Slot } from "./slots.ts";

/** The bits of `\ptexlineendmode`: after which of these a line end is a space after all. */
const enum SpaceAfter {
  ControlWord = 1,
  ControlSymbol = 2,
  Brace = 4,
}

interface Character {
  readonly code: number;
  readonly category: number;
  readonly length: number;
}

function originsOf(tex: Engine, line: LineSource, at: number, length: number): Origin[] {
  return line.listOrigins(tex.origins).slice(at, at + length);
}

/** Gives the units of a character a step that says how it was read, in the place of that of an earlier look. */
function markReading(tex: Engine, line: LineSource, at: number, length: number, mark: (before: Origin[]) => Origin[]) {
  const { origins } = tex;
  const before = originsOf(tex, line, at, length).map((origin) =>
    [JapaneseStep.Token, JapaneseStep.Bytes].includes(origins.kind(origin) as number) ? origins.parent(origin) : origin,
  );
  line.listOrigins(origins).splice(at, length, ...mark(before));
}

/** The character at this place in the line. A Japanese one gets its units flagged there. */
export function characterAt(japanese: Japanese, tex: Engine, line: LineSource, at: number): Character {
  const { units } = line;
  const byte = units[at] & 0xff;
  const length = byte < 128 ? 1 : japanese.code.lengthAt(units, at);
  if (length > 1) {
    const code = japanese.code.codeAt(units, at, length);
    const cause = tex.eq.causes[tex.int(Slot.CjkTokens) === CjkTokens.Enabled ? japanese.slotOf(code) : Slot.CjkTokens];
    if (japanese.accepts(tex, code)) {
      const category = japanese.categoryOf(tex, code);
      for (let next = at; next < at + length; next++) units[next] |= japanese.flag;
      markReading(tex, line, at, length, (before) =>
        before.fill(addStep(tex, JapaneseStep.Token, joinOrigins(tex.origins, before), code, category, cause)),
      );
      return { code, category, length };
    }
    markReading(tex, line, at, length, (before) =>
      before.map((origin, index) => addStep(tex, JapaneseStep.Bytes, origin, code, units[at + index] & 0xff, cause)),
    );
  }
  return { code: byte, category: catcodeOf(tex, byte), length: 1 };
}

const joinsLines = (category: number): boolean => category >= Kcat.Kanji && category !== Kcat.Hangul;

export function nextCharacter(japanese: Japanese, tex: Engine, line: LineSource): Token {
  const { code, category, length } = characterAt(japanese, tex, line, line.position);
  tex.origin = line.originOf(tex.origins, line.position);
  line.position += length;
  if (length > 1) {
    line.joinsNext = joinsLines(category);
    return japanese.token(code, category);
  }
  const token = readHats(tex, line, characterToken(category, code));
  switch (token >> Tok.CatShift) {
    case Cat.EndOfLine: {
      const vanishes = line.state === LineState.MidLine && line.joinsNext && !tex.keepsLineEnd && !tex.scanningFileName;
      return vanishes ? characterToken(Cat.Comment, 0) : token;
    }
    case Cat.LeftBrace:
    case Cat.RightBrace:
      if (line.state === LineState.NewLine) line.joinsNext = false;
      else if (line.state === LineState.MidLine && tex.int(Slot.LineEndMode) & SpaceAfter.Brace) line.joinsNext = false;
      break;
    case Cat.Space:
      if (line.state === LineState.MidLine) line.joinsNext = false;
      break;
    case Cat.Ignored:
    case Cat.Invalid:
      break;
    default:
      line.joinsNext = false;
  }
  return token;
}

const isLetter = (category: number): boolean =>
  category === Cat.Letter || (category >= Kcat.Kanji && category !== Kcat.Other);

/** Unlike TeX, pTeX leaves a `^^` form after a word as it stands unless it gives a letter or another `^`. */
function nextInWord(japanese: Japanese, tex: Engine, line: LineSource, at: number): Character {
  let next = characterAt(japanese, tex, line, at);
  while (next.category === Cat.Superscript) {
    const form = hatForm(line.units, at + 1, next.code);
    const category = form && catcodeOf(tex, form.code);
    if (!form || (category !== Cat.Letter && category !== Cat.Superscript)) break;
    reduceHatsInName(tex, line, at + 1, next.code);
    next = { code: form.code, category, length: 1 };
  }
  return next;
}

export function scanName(japanese: Japanese, tex: Engine, line: LineSource): number {
  const start = line.position;
  let last = characterAt(japanese, tex, line, start);
  while (last.category === Cat.Superscript && reduceHatsInName(tex, line, start + 1, last.code)) {
    last = { code: line.units[start], category: catcodeOf(tex, line.units[start]), length: 1 };
  }
  const isWord = isLetter(last.category);
  let end = start + last.length;
  while (isWord && end < line.end) {
    const next = nextInWord(japanese, tex, line, end);
    if (!isLetter(next.category)) break;
    last = next;
    end += next.length;
  }
  const mode = japanese.distinguishes ? tex.int(Slot.LineEndMode) : SpaceAfter.ControlWord;
  line.state = stateAfterName(isWord ? Cat.Letter : last.category);
  line.joinsNext = joinsLines(last.category) && !(mode & (isWord ? SpaceAfter.ControlWord : SpaceAfter.ControlSymbol));
  if (end === start + 1) line.units[start] &= 0xff;
  const cs = takeName(tex, line, end);
  noteName(japanese, tex, cs, tex.origin);
  return cs;
}

/** What has been read shows as it was read; in the rest, whatever spells a Japanese character shows as one. */
export function reprint(tex: Engine, line: LineSource, end: number, atPosition: () => void): void {
  const origins = line.units.map((_, at) => line.originOf(tex.origins, at));
  const read = Math.min(line.position, end);
  for (let at = 0; at < read; at++) tex.out.character(line.units[at], origins[at]);
  if (read < end) atPosition();
  tex.out.rawText(line.units.slice(read, end), origins.slice(read, end));
}
