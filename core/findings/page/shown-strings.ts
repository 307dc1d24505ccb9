// Pairs the user's characters with what a viewer shows for them in bookmarks and the document's information.

import { JapaneseStep } from "../../dialects/ptex/view.ts";
import { commonEncoding } from "../../encodings/common.ts";
import { decode } from "../../encodings/text.ts";
import { Tie } from "../../origins/ties.ts";
import type { DocumentString, PdfCharacter } from "../../run/pdf-view.ts";
import type { OutputSpan } from "../../run/run.ts";
import { leadingByte } from "../../run/shown-characters.ts";
import { declaredEncoding } from "../input-encoding.ts";
import { keyOf, type Scene, type Spot } from "../scene.ts";
import { characterAt, typedFor } from "../typed.ts";

export interface Shown {
  readonly at: Spot;
  /** Undefined for a byte of an encoding that the job does not tell. */
  readonly typed: string | undefined;
  readonly shown: string;
  readonly output: OutputSpan;
}

function sourceOf(scene: Scene, character: PdfCharacter): Pick<Shown, "at" | "typed"> | undefined {
  const { japanese, run } = scene;
  const stream = run.provenance.stream(character.output.output)!;
  if (character.output.start < run.startOfNews(stream)) return undefined;
  const origin = stream.origin(leadingByte(run.provenance, stream, character));
  const source = typedFor(scene, origin);
  if (!source || source.tie < Tie.Character) return undefined;
  const converted = japanese && scene.stepIn(origin, JapaneseStep.Converted);
  const { legacy } = scene.file(source.at.source).survey;
  if (converted && legacy) return { at: source.at, typed: japanese.text(japanese.characterOf(converted)) };
  const at = characterAt(scene, source.at);
  const typed = scene.unicode(at);
  if (typed !== "\ufffd") return { at, typed };
  const declared = scene.once(declaredEncoding)?.name;
  const encoding = declared && commonEncoding(declared);
  return { at, typed: encoding ? decode(encoding, scene.bytes(at)) : undefined };
}

/** In the string's order. What commands and packages put there is left out. */
export function shownIn(scene: Scene, { characters }: DocumentString): Shown[] {
  const found: Shown[] = [];
  for (const character of characters) {
    const source = sourceOf(scene, character);
    const last = found.at(-1);
    if (!source) continue;
    if (!last || keyOf(last.at) !== keyOf(source.at))
      found.push({ ...source, shown: character.text, output: character.output });
    else found[found.length - 1] = { ...last, shown: last.shown + character.text };
  }
  return found;
}

/** The characters that stood between two neighbours on a line of the source, with no command among them. */
export function lostBetween(scene: Scene, left: Shown, right: Shown): Shown | undefined {
  if (left.at.clock !== right.at.clock || left.at.end >= right.at.start) return undefined;
  const gap = { ...left.at, start: left.at.end, end: right.at.start };
  if (!/^[\x80-\xff ]+$/.test(scene.text(gap)) || !/[\p{L}\p{N}]/u.test(scene.unicode(gap))) return undefined;
  const at = characterAt(scene, { ...gap, start: gap.start + scene.text(gap).search(/[^ ]/) });
  return { at, typed: scene.unicode(at), shown: "", output: right.output };
}
