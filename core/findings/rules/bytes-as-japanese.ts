import { japaneseOf } from "../../dialects/ptex/ptex.ts";
import { inert } from "../../conversion/inert-text.ts";
import { ENCODING_TITLES } from "../../dialects/ptex/codes.ts";
import { JapaneseStep } from "../../dialects/ptex/slots.ts";
import { NO_ORIGIN, StepKind } from "../../origins/origin-table.ts";
import { earlierReading } from "../japanese.ts";
import type { Explanation, Fault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { bytesOf } from "../sightings.ts";
import { fromUtf8 } from "../utf8.ts";
import { atLine, hex, shown } from "../wording.ts";

export const bytesAsJapanese: Rule = {
  code: "bytes-as-japanese",
  severity: "warning",
  stage: "retokenization",
  role: "cause",
  *find(scene) {
    const { origins, tex } = scene;
    const code = japaneseOf(tex)?.code;
    if (!code) return;
    // In upTeX, output conversion leaves the bytes as they are, whatever it takes them for.
    for (const kind of [
      JapaneseStep.Token,
      JapaneseStep.Retokenized,
      ...(code.isUnicode ? [] : [JapaneseStep.Written]),
    ]) {
      for (const step of scene.steps(kind)) {
        const first = earlierReading(scene, step) === "8-bit" ? scene.spot(step) : undefined;
        if (!first) continue;
        // Where macros brought the bytes together, the last one is the likeliest to be the user's.
        const parts = scene.stepIn(step, StepKind.Parts);
        const isScattered = parts !== undefined && /[\\#\n]/.test(scene.text(first));
        const byte = isScattered ? scene.spot(origins.parts(parts).at(-1)!) : { ...first, end: first.start + 1 };
        const at = scene.characterAround(byte) ?? (isScattered ? byte : first);
        const character = origins.code(step);
        const explain = (): Explanation => {
          const isOutput = kind === JapaneseStep.Written;
          const command = scene.spot(
            origins.cause(kind === JapaneseStep.Token ? (scene.stepIn(step, StepKind.Stringized) ?? step) : step),
          );
          const agent = isOutput
            ? "output conversion"
            : command
              ? inert(fromUtf8(scene.bytes(command))) + (command.clock === at?.clock ? "" : atLine(scene, command, at))
              : "a trip through a string";
          return {
            message: `${shown(scene.bytes(at ?? first))} was read as 8-bit characters, but ${agent} loses track of that and takes the bytes ${hex(code.bytesOf(character))} for the Japanese character ${inert(code.text(character))}${code.isUnicode ? "" : `, which has that code in ${ENCODING_TITLES[code.name]}`}.`,
            stage: isOutput ? "output-conversion" : "retokenization",
          };
        };
        const output = scene.once(writtenSpans).get(`${first.source} ${first.start}`);
        yield { at, group: kind, output, explain };
      }
    }
  },
};

/** Where output conversion wrote a character that had been 8-bit ones, by its source. */
function writtenSpans(scene: Scene): Map<string, Fault["output"]> {
  const { origins, run } = scene;
  const spans = new Map<string, Fault["output"]>();
  for (const stream of run.streams) {
    bytesOf(scene, stream).forEach((byte, offset) => {
      const origin = byte > 127 ? stream.origin(offset) : NO_ORIGIN;
      if ((origins.kind(origin) as number) !== JapaneseStep.Written) return;
      const reading =
        scene.stepIn(origin, JapaneseStep.Retokenized) ?? scene.stepIn(origin, JapaneseStep.Token) ?? origin;
      const at = earlierReading(scene, reading) === "8-bit" ? scene.spot(origin) : undefined;
      const key = `${at?.source} ${at?.start}`;
      if (at && !spans.has(key)) spans.set(key, run.provenance.characterAt(stream, offset));
    });
  }
  return spans;
}
