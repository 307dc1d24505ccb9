import { hexBytes } from "../../bytes/hex.ts";
import { JapaneseStep, type JapaneseView } from "../../dialects/ptex/view.ts";
import { switchToUpTeX } from "../japanese.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { sightings } from "../sightings.ts";

interface InSpecial extends PlacedFault {
  readonly japanese: JapaneseView;
  readonly character: number;
}

export const japaneseSpecial: Rule<InSpecial> = {
  code: "japanese-special",
  severity: "warning",
  stage: "output",
  find,
  message,
  fix: switchToUpTeX,
};

function* find(scene: Scene): Generator<InSpecial> {
  const { japanese, run } = scene;
  if (!japanese) return;
  for (const { stream, origin, at, output, caret } of scene.once(sightings)) {
    const step = stream.kind === "specials" && !caret ? scene.stepIn(origin, JapaneseStep.Converted) : undefined;
    if (step === undefined || !at) continue;
    const character = japanese.characterOf(step);
    yield { at, output: run.provenance.characterAt(stream, output.start), japanese, character };
  }
}

function message(scene: Scene, { at, japanese, character }: InSpecial): string {
  return (
    `A \\special gets no output conversion, so the DVI file has ${japanese.text(character)} ` +
    `in the internal code ${japanese.internalTitle}, as ${hexBytes(japanese.internalBytes(character))}, ` +
    `and not as the ${hexBytes(scene.bytes(at))} of the source.`
  );
}
