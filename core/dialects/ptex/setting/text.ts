// Sets mixed text: Latin words and runs of Japanese characters, with the glue and kerns of the JFM and the kinsoku
// penalties. One follows the other without a return to the main loop.
import { Cmd } from "../../../tex/data/command.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import { NULL_FONT } from "../../../tex/data/fonts/font.ts";
import type { StatePart } from "../../../tex/data/hooks.ts";
import { spend } from "../../../tex/data/limits.ts";
import { isWide, Kind, type Node, type PenaltyNode } from "../../../tex/data/nodes/nodes.ts";
import { SINCE } from "../../../tex/data/release.ts";
import { FontSlot } from "../../../tex/data/state/slots.ts";
import { characterToken, type Token } from "../../../tex/data/tokens.ts";
import { expandCurrent } from "../../../tex/expansion/expand.ts";
import { atCharacter } from "../../../tex/expansion/scan/characters.ts";
import { getNext } from "../../../tex/input/next-token.ts";
import { carryingMissing, keepForPage, missingGlyphStep } from "../../../tex/typesetting/lists/glyphs.ts";
import { setWord, Word } from "../../../tex/typesetting/lists/words.ts";
import { classOf, currentJapaneseFont, spaceBetweenClasses, wideGlyph } from "../fonts.ts";
import { addStep, atJapanese, type Japanese } from "../japanese.ts";
import { JapaneseStep, Kcat } from "../slots.ts";
import { breakPenalty, Side } from "../character-tables.ts";
import { japaneseOf } from "../japanese-of.ts";
import { appendDisplacement, beginRun, endRun, isDisplacement, latinShift, shiftOfFont } from "./baseline.ts";
import { notesOf } from "./notes.ts";

export const KINSOKU = "kinsoku";

/** The class of Latin characters, and of all else that is not in a JFM's table. */
const DEFAULT_CLASS = 0;

/** The font of the latest text in any list. A Japanese run ends that font's shift, whether or not it is in force. */
const LAST_TEXT: StatePart<{ font: number }> = {
  name: "font of the last text",
  initial: () => ({ font: NULL_FONT }),
  clone: (last) => ({ ...last }),
};

/** What the current token is: a Japanese character as its glyph will keep it, or one of these. */
type Ahead = Token | typeof LATIN | typeof NO_CHARACTER;
const LATIN = -1;
const NO_CHARACTER = -2;

function classify(tex: Engine): Ahead {
  const isToken = tex.cmd <= Cmd.LastCharacter;
  if (atCharacter(tex)) return LATIN;
  if (!atJapanese(tex)) return NO_CHARACTER;
  if (isToken) return characterToken(tex.cmd, tex.code);
  // At first, upTeX took a character that is given by its number for neither kanji nor kana.
  const looksUp = tex.dialect.has(SINCE.categoriesOfGlyphs);
  return characterToken(looksUp ? japaneseOf(tex)!.categoryOf(tex, tex.code) : Kcat.Other, tex.code);
}

/** Passes over `\inhibitglue` and `\disinhibitglue`. After a Latin character, both do what the first does. */
function readAhead(tex: Engine, afterLatin: boolean): Ahead {
  for (;;) {
    getNext(tex);
    expandCurrent(tex);
    if (!tex.is("inhibitglue") && !tex.is("disinhibitglue")) return classify(tex);
    notesOf(tex.list).inhibitsGlue = afterLatin || tex.is("inhibitglue");
  }
}

const kinsokuNode = (penalty: number): PenaltyNode => ({ kind: Kind.Penalty, penalty, reason: KINSOKU });

/** Adds to a penalty that stands before `at`, if there is one. */
function penaltyBefore(tex: Engine, character: number, at: number): void {
  const { nodes } = tex.list;
  const penalty = breakPenalty(tex, character, Side.Before);
  if (penalty === 0) return;
  const before: Node | undefined = nodes[at - 1];
  if (before?.kind === Kind.Penalty) nodes[at - 1] = { ...before, penalty: (before.penalty + penalty) | 0 };
  else nodes.splice(at, 0, kinsokuNode(penalty));
}

function penaltyAfter(tex: Engine, character: number): void {
  const penalty = breakPenalty(tex, character, Side.After);
  if (penalty !== 0) tex.list.nodes.push(kinsokuNode(penalty));
}

class LatinWord extends Word {
  follower: Ahead = NO_CHARACTER;

  protected override readNext(): boolean {
    this.follower = readAhead(this.tex, true);
    if (this.follower === LATIN) notesOf(this.tex.list).inhibitsGlue = false;
    if (this.follower >= 0) this.packLigature(true);
    return this.follower < 0;
  }
}

function setLatin(tex: Engine): Ahead {
  const { list } = tex;
  const font = (tex.part(LAST_TEXT).font = tex.int(FontSlot.Current));
  const shift = latinShift(tex, list);
  notesOf(list).inhibitsGlue = false;
  beginRun(list, shift);
  const word = new LatinWord(tex, font, tex.fonts[font].metrics, list.nodes);
  setWord(tex, word);
  // A missing character ends the word, and leaves its run open.
  if (tex.keepToken) endRun(list, shift);
  return word.follower === LATIN ? NO_CHARACTER : word.follower;
}

function appendMetricSpace(tex: Engine, font: number, left: number, right: number): void {
  const { list } = tex;
  if (notesOf(list).inhibitsGlue || (list.nodes.length === 1 && isDisplacement(list.last))) return;
  const space = spaceBetweenClasses(tex, font, left, right);
  if (space) list.nodes.push(space);
}

/** Sets the current character after one of the class `left`, and returns its own class. */
function appendCharacter(japanese: Japanese, tex: Engine, font: number, left: number, token: Token): number {
  const { list, code } = tex;
  const notes = notesOf(list);
  const origin = addStep(tex, JapaneseStep.Glyph, tex.origin, code);
  const slot = classOf(japanese, tex, font, code);
  const start = list.nodes.length;
  appendMetricSpace(tex, font, left, slot);
  notes.inhibitsGlue = false;
  list.spaceFactor = 1000;
  // pTeX drops the character without a word where no Japanese font is selected.
  if (font === NULL_FONT) keepForPage(tex, missingGlyphStep(tex, font, 0, origin));
  else {
    if (!notes.hasDisplacement) appendDisplacement(list, 0, notes.lastShift);
    list.nodes.push((notes.lastJapanese = carryingMissing(tex, wideGlyph(tex, font, slot, token, origin))));
    penaltyBefore(tex, code, start);
    penaltyAfter(tex, code);
  }
  return slot;
}

function setJapanese(japanese: Japanese, tex: Engine, first: Token): Ahead {
  const { list } = tex;
  const { last } = list;
  if (last && last.kind <= Kind.Ligature && "code" in last && !isWide(last)) penaltyAfter(tex, last.code);
  const lastText = tex.part(LAST_TEXT);
  endRun(list, shiftOfFont(tex, lastText.font));
  const font = (lastText.font = currentJapaneseFont(tex));
  let left = DEFAULT_CLASS;
  let ahead = first;
  for (; ahead >= 0; ahead = readAhead(tex, false)) {
    spend(tex, 1);
    left = appendCharacter(japanese, tex, font, left, ahead);
  }
  if (ahead === LATIN) penaltyBefore(tex, tex.code, list.nodes.length);
  else tex.keepToken = true;
  appendMetricSpace(tex, font, left, DEFAULT_CLASS);
  if (font === NULL_FONT) notesOf(list).inhibitsGlue = false;
  return ahead;
}

/** Sets the current character, of either kind, and all that follow it. */
export function setText(japanese: Japanese, tex: Engine): void {
  let ahead = classify(tex);
  while (ahead !== NO_CHARACTER) ahead = ahead === LATIN ? setLatin(tex) : setJapanese(japanese, tex, ahead);
}
