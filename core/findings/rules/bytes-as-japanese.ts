import { hexBytes } from "../../bytes/hex.ts";
import { inert } from "../../conversion/inert-text.ts";
import { JapaneseStep, type JapaneseView } from "../../dialects/ptex/view.ts";
import { NO_ORIGIN, type Origin, StepKind } from "../../origins/origin-table.ts";
import type { OutputSpan } from "../../run/run.ts";
import type { Fault, Rule } from "../rule.ts";
import { keyOf, type Scene, type Spot } from "../scene.ts";
import { bytesOf } from "../sightings.ts";
import { atLine, commandAt, shownAt } from "../wording.ts";

interface Mistaken extends Fault {
  readonly japanese: JapaneseView;
  /** The step that took 8-bit characters for a Japanese one. */
  readonly step: Origin;
  readonly kind: JapaneseStep;
  /** Where those characters stand. */
  readonly source: Spot;
}

export const bytesAsJapanese: Rule<Mistaken> = {
  code: "bytes-as-japanese",
  severity: "warning",
  stage: "retokenization",
  role: "cause",
  find,
  message,
};

function* find(scene: Scene): Generator<Mistaken> {
  const { japanese } = scene;
  if (!japanese) return;
  const kinds = [JapaneseStep.Token, JapaneseStep.Retokenized];
  // In upTeX, output conversion leaves the bytes as they are, whatever it takes them for.
  if (!japanese.isUnicode) kinds.push(JapaneseStep.Written);
  for (const kind of kinds) {
    const stage = kind === JapaneseStep.Written ? "output-conversion" : "retokenization";
    for (const step of scene.steps(kind)) {
      const source = japanese.earlierReading(step) === "8-bit" ? scene.spot(step) : undefined;
      if (!source) continue;
      const output = scene.once(writtenSpans).get(keyOf(source));
      yield { at: placeToBlame(scene, step, source), group: kind, stage, output, japanese, step, kind, source };
    }
  }
}

function placeToBlame(scene: Scene, step: Origin, source: Spot): Spot | undefined {
  const parts = scene.stepIn(step, StepKind.Parts);
  const isScattered = parts !== undefined && /[\\#\n]/.test(scene.text(source));
  if (!isScattered) return scene.characterAround({ ...source, end: source.start + 1 }) ?? source;
  // Where macros brought the bytes together, the last one is the likeliest to be the user's.
  const last = scene.spot(scene.origins.parts(parts).at(-1)!);
  return scene.characterAround(last) ?? last;
}

/** Where output conversion wrote a character that had been 8-bit ones, by its source. */
function writtenSpans(scene: Scene): Map<string, OutputSpan> {
  const { japanese, run } = scene;
  const spans = new Map<string, OutputSpan>();
  for (const stream of run.streams) {
    bytesOf(scene, stream).forEach((byte, offset) => {
      const origin = byte > 127 ? stream.origin(offset) : NO_ORIGIN;
      if (!japanese?.isWritten(origin)) return;
      const reading =
        scene.stepIn(origin, JapaneseStep.Retokenized) ?? scene.stepIn(origin, JapaneseStep.Token) ?? origin;
      const at = japanese.earlierReading(reading) === "8-bit" ? scene.spot(origin) : undefined;
      if (at && !spans.has(keyOf(at))) spans.set(keyOf(at), run.provenance.characterAt(stream, offset));
    });
  }
  return spans;
}

function message(scene: Scene, fault: Mistaken): string {
  const { at, source, japanese, step } = fault;
  const character = japanese.characterOf(step);
  const encoding = japanese.isUnicode ? "" : `, which has that code in ${japanese.internalTitle}`;
  return (
    `${shownAt(scene, at ?? source)} was read as 8-bit characters, but ${agent(scene, fault)} ` +
    `loses track of that and takes the bytes ${hexBytes(japanese.internalBytes(character))} ` +
    `for the Japanese character ${inert(japanese.text(character))}${encoding}.`
  );
}

function agent(scene: Scene, fault: Mistaken): string {
  const { at, kind } = fault;
  if (kind === JapaneseStep.Written) return "output conversion";
  const command = scene.spot(causeOf(scene, fault));
  if (!command || !scene.text(command).startsWith("\\")) return "a trip through a string";
  return commandAt(scene, command) + (command.clock === at?.clock ? "" : atLine(scene, command, at));
}

function causeOf(scene: Scene, { japanese, step, kind }: Mistaken): Origin {
  if (kind === JapaneseStep.Retokenized) return japanese.commandOf(step);
  const stringized = scene.stepIn(step, StepKind.Stringized);
  return stringized === undefined ? japanese.settingOf(step) : scene.origins.cause(stringized);
}
