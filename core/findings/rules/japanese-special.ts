import { hexBytes } from "../../bytes/hex.ts";
import { JapaneseStep, type JapaneseView } from "../../dialects/ptex/view.ts";
import { unitsToString } from "../../tex/data/state/names.ts";
import { switchesToUpTeX } from "../japanese.ts";
import type { Offer, PlacedFault, Rule } from "../rule.ts";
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
  fix,
};

/**
 * dvipdfmx converts its strings once it has a CMap, and names need only match each other. Titles have their own
 * rule.
 */
function driverSpecials({ run }: Scene): (offset: number) => boolean {
  const bytes = run.outputs.find(({ kind }) => kind === "specials")?.bytes ?? new Uint8Array();
  const texts = run.specials.map(({ start, end }) => unitsToString(bytes, start, end));
  const hasCmap = texts.some((text) => /^\s*pdf:\s*tounicode/.test(text));
  const judged = hasCmap ? /^\s*pdf:/ : /^\s*pdf:\s*(dest|out|docinfo|b?ann.*\/GoTo)/s;
  const spans = run.specials.filter((_, index) => judged.test(texts[index]));
  return (offset) => spans.some(({ start, end }) => start <= offset && offset < end);
}

function* find(scene: Scene): Generator<InSpecial> {
  const { japanese, run } = scene;
  if (!japanese) return;
  const isJudgedElsewhere = scene.once(driverSpecials);
  for (const { stream, origin, at, output, caret } of scene.once(sightings)) {
    const isInSpecial = stream.kind === "specials" && !isJudgedElsewhere(output.start);
    const step = isInSpecial && !caret ? scene.stepIn(origin, JapaneseStep.Converted) : undefined;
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

/** A viewer shows UTF-8 in a string for PDF no better. */
function fix(scene: Scene, { output }: InSpecial): Offer[] {
  const { start, end } = scene.run.specials.find((special) => output!.start < special.end)!;
  const text = unitsToString(scene.run.provenance.stream(output!.output)!.bytes(start, end));
  return /^\s*pdf:|pdfmark/.test(text) ? [] : switchesToUpTeX(scene);
}
