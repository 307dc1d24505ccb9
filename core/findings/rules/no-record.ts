import { StepKind } from "../../origins/origin-table.ts";
import { setCharacters } from "../glyphs.ts";
import type { Fault, Rule } from "../rule.ts";
import type { Spot } from "../scene.ts";
import { sightings } from "../sightings.ts";
import { asciiSpelling } from "../spelling.ts";
import { atLine, caretForm, outputName, shown, targetOf } from "../wording.ts";

export const noRecord: Rule = {
  code: "no-record",
  severity: "warning",
  stage: "mubyte-in",
  role: "cause",
  *find(scene) {
    const { origins, tex } = scene;
    const fault = (at: Spot, result: string, more: Partial<Fault>): Fault => ({
      at,
      group: at.file,
      ...more,
      explain: () => ({
        message: `No \\mubyte record covers ${shown(scene.bytes(at))}, so ${result}.`,
        fix: "Write it with TeX's own commands",
      }),
    });
    const printed = new Set(
      scene
        .once(sightings)
        .flatMap(({ at, stream }) =>
          stream.kind === "written" || stream.kind === "specials" ? [`${at?.source} ${at?.start}`] : [],
        ),
    );
    for (const step of scene.steps(StepKind.MubyteIn)) {
      const record = tex.mubyte.declarations[origins.detail(step)];
      // A record that inserts a macro at a lead byte is a catch-all for the characters that have none.
      const at = record.keep >= 0 && record.bytes.length === 1 ? scene.characterAround(scene.spot(step)) : undefined;
      if (!at) continue;
      const replacement = printed.has(`${at.source} ${at.start}`) ? undefined : asciiSpelling(scene, at);
      yield fault(
        at,
        `the catch-all${atLine(scene, record.origin, at)} hands its bytes to ${targetOf(scene, record)}`,
        { replacement },
      );
    }
    for (const { at, part, caret, stream, output, codes } of scene.once(sightings)) {
      if (!at || part < 0 || !caret || !scene.decodesUtf8(at) || scene.firedAt(at)) continue;
      yield fault(at, `its bytes stay separate codes, and ${outputName(stream)} gets ${caretForm(codes)}`, {
        output,
        group: "printed",
      });
    }
    for (const [{ at, font, output }] of scene.once(setCharacters)) {
      if (!scene.decodesUtf8(at) || scene.firedAt(at)) continue;
      yield fault(at, `each of its bytes goes to the font ${tex.fonts[font].name} as a character`, {
        output,
        replacement: asciiSpelling(scene, at, font),
      });
    }
  },
};
