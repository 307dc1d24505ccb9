// Scans \patterns and \hyphenation. TeX: The Program, §934–941, 960–965.
import { Cmd } from "../../data/command.ts";
import type { Engine } from "../../data/engine.ts";
import { WORD_EDGE } from "../../data/fonts/pattern-trie.ts";
import { MAX_WORD } from "../../data/fonts/patterns.ts";
import { Cost, spend } from "../../data/limits.ts";
import { Int, Page, PAGE_SIZE } from "../../data/state/slots.ts";
import { getExpanded } from "../../expansion/expand.ts";
import { isCharacterCommand, takeCharacter } from "../../expansion/scan/characters.ts";
import { scanLeftBrace } from "../../expansion/scan/keywords.ts";
import { scanText } from "../../expansion/scan/token-lists.ts";
import { error } from "../../input/errors.ts";
import { getNext } from "../../input/next-token.ts";
import { currentLanguage } from "./languages.ts";

const HYPHEN = 45;
const DOT = 46;
const DIGIT_ZERO = 48;

/** The codes that words of this language are lowered by before they are hyphenated. */
export function hyphenationCodes(tex: Engine, language: number): Int32Array {
  return tex.hyphenation.codesFor(language) ?? tex.eq.words.subarray(Page.Lccode, Page.Lccode + PAGE_SIZE);
}

const endsWord = (tex: Engine): boolean => tex.cmd === Cmd.Space || tex.cmd === Cmd.RightBrace;

function scanPattern(tex: Engine, language: number): void {
  const letters: number[] = [];
  const digits = [0];
  let afterDigit = false;
  for (getExpanded(tex); !endsWord(tex); getExpanded(tex)) {
    const { code } = tex;
    if (tex.cmd !== Cmd.Letter && tex.cmd !== Cmd.Other) error(tex, "Bad \\patterns");
    else if (afterDigit || code < DIGIT_ZERO || code > DIGIT_ZERO + 9) {
      const letter = code === DOT ? WORD_EDGE : tex.int(Page.Lccode + code);
      if (letter === 0 && code !== DOT) error(tex, "Nonletter");
      if (letters.length === MAX_WORD) continue;
      digits[letters.push(letter)] = 0;
      afterDigit = false;
    } else if (letters.length < MAX_WORD) {
      digits[letters.length] = code - DIGIT_ZERO;
      afterDigit = true;
    }
  }
  if (letters.length === 0) return;
  if (letters[0] === WORD_EDGE) digits[0] = 0;
  if (letters.at(-1) === WORD_EDGE) digits[letters.length] = 0;
  if (!tex.hyphenation.addPattern(language, letters, digits)) error(tex, "Duplicate pattern");
}

export function scanPatterns(tex: Engine): void {
  const { cs } = tex;
  if (!tex.host.ini) {
    error(tex, "Patterns can be loaded only by INITEX");
    do getNext(tex);
    while (tex.cmd !== Cmd.RightBrace);
  } else if (tex.hyphenation.closed) {
    error(tex, "Too late for \\patterns");
    scanText(tex, cs, false);
  } else {
    const { language } = currentLanguage(tex);
    scanLeftBrace(tex);
    while (tex.cmd !== Cmd.RightBrace) scanPattern(tex, language);
    if (tex.int(Int.SavingHyphCodes) > 0) tex.hyphenation.saveCodes(language, hyphenationCodes(tex, language).slice());
  }
}

function scanException(tex: Engine, language: number): void {
  const word: number[] = [];
  const positions: number[] = [];
  for (getExpanded(tex); !endsWord(tex); getExpanded(tex)) {
    if (!isCharacterCommand(tex.cmd)) {
      error(tex, "Improper \\hyphenation will be flushed");
      continue;
    }
    const code = takeCharacter(tex);
    const letter = hyphenationCodes(tex, language)[code];
    if (code !== HYPHEN && !letter) error(tex, "Not a letter");
    else if (word.length === MAX_WORD) continue;
    else if (code === HYPHEN) positions.push(word.length);
    else word.push(letter);
  }
  spend(tex, Cost.Word + word.length);
  if (word.length > 1) tex.hyphenation.addException(language, word, positions);
}

export function scanExceptions(tex: Engine): void {
  scanLeftBrace(tex);
  const { language } = currentLanguage(tex);
  while (tex.cmd !== Cmd.RightBrace) scanException(tex, language);
}
