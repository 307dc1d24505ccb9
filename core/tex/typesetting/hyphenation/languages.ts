// Records in a paragraph which language its words are in. TeX: The Program, §1091, 1376–1377.
import type { Engine } from "../../data/engine.ts";
import { Int } from "../../data/state/slots.ts";
import { append } from "../lists/nest.ts";
import { Kind, type Language } from "../../data/nodes/nodes.ts";
import { MAX_WORD } from "../../data/fonts/patterns.ts";

const validLanguage = (number: number): number => (number > 0 && number < 256 ? number : 0);

const validMinimum = (letters: number): number => Math.max(1, Math.min(MAX_WORD, letters));

export function currentLanguage(tex: Engine, number = tex.int(Int.Language)): Language {
  return {
    language: validLanguage(number),
    leftMin: validMinimum(tex.int(Int.LeftHyphenMin)),
    rightMin: validMinimum(tex.int(Int.RightHyphenMin)),
  };
}

export function appendLanguage(tex: Engine, number: number): void {
  tex.list.language = validLanguage(number);
  append(tex, { kind: Kind.Whatsit, action: "language", ...currentLanguage(tex, number) });
}

/** Records in the paragraph that `\language` has changed, if it has. */
export function followLanguage(tex: Engine): void {
  const number = tex.eq.words[Int.Language];
  if (validLanguage(number) !== tex.list.language) appendLanguage(tex, number);
}
