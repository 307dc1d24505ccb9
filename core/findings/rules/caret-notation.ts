import { StepKind } from "../../origins/origin-table.ts";
import { isFromTcx, isInitial } from "../fixes.ts";
import type { Explanation, Rule } from "../rule.ts";
import { sightings } from "../sightings.ts";
import { atLine, caretForm, hex, outputName, shown } from "../wording.ts";

export const caretNotation: Rule = {
  code: "caret-notation",
  severity: "warning",
  stage: "printability",
  *find(scene) {
    const { origins, tex } = scene;
    for (const { at, origin, stream, output, codes, caret } of scene.once(sightings)) {
      // Bytes that the source gave in ^^ notation come out as they went in.
      if (!caret || !at || scene.bytes(at)[0] < 128 || scene.stepIn(origin, StepKind.MubyteIn)) continue;
      const isReadHere = origins.sources.some((source) => tex.streams[source.stream] === stream);
      const explain = (): Explanation => {
        const cause = origins.detail(origin);
        const isDefault = isInitial(scene, cause);
        const why = isDefault
          ? "bytes above 127 count as unprintable without -8bit or a TCX file that allows them"
          : `the \\xprncode${atLine(scene, cause, at)} makes ${hex([codes[0]])} unprintable`;
        return {
          message: `${shown(scene.bytes(at))} reaches ${outputName(stream)} as ${caretForm(codes)}, which only TeX can read back, because ${why}.`,
          fix:
            isDefault && !isFromTcx(scene, cause) && !scene.isJapanese
              ? { title: "Make all bytes printable (-8bit)", edits: [], settings: { eightBit: true } }
              : undefined,
        };
      };
      yield { at, output, severity: isReadHere ? "note" : "warning", explain };
    }
  },
};
