import { hex } from "../../bytes/hex.ts";
import type { Declaration } from "../../conversion/mubyte-table.ts";
import type { FontLayout } from "../../encodings/font-layouts.ts";
import { StepKind } from "../../origins/origin-table.ts";
import { glyphs, layoutOf } from "../glyphs.ts";
import type { Fault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { isWideCharacter, textOf } from "../utf8.ts";
import { shown } from "../wording.ts";

interface OtherLetter extends Fault {
  readonly record: Declaration;
  readonly font: number;
  readonly layout: FontLayout;
  /** The letter that the font has for the record's code. */
  readonly drawn: string;
}

export const wrongGlyph: Rule<OtherLetter> = {
  code: "wrong-glyph",
  severity: "warning",
  stage: "font",
  find,
  message,
};

function* find(scene: Scene): Generator<OtherLetter> {
  // Above 127, fonts of one coding scheme agree.
  const layouts = new Map<string, FontLayout>();
  for (const { origin, font, slot, missing, output } of scene.once(glyphs)) {
    const step = missing ? undefined : scene.stepIn(origin, StepKind.MubyteIn);
    if (step === undefined) continue;
    const record = scene.record(step);
    if (record.toControlSequence || record.target !== slot || !isWideCharacter(record.bytes)) continue;
    const { codingScheme } = scene.tex.fonts[font].metrics;
    const layout = layouts.get(codingScheme) ?? layoutOf(scene, font);
    layouts.set(codingScheme, layout);

    const [meant, drawn] = [textOf(record.bytes), layout.text(slot)];
    if (drawn === undefined || drawn === meant || !/^\p{L}{2}$/u.test(drawn + meant)) continue;
    yield { at: scene.spot(origin), group: layout.name, output, record, font, layout, drawn };
  }
}

function message({ tex }: Scene, { record, font, layout, drawn }: OtherLetter): string {
  return (
    `The table turns ${shown(record.bytes)} into code ${hex(record.target)}, ` +
    `but the font ${tex.fonts[font].name} has the ${layout.name} layout, with ${drawn} in that slot.`
  );
}
