import { NO_ORIGIN, StepKind } from "../../origins/origin-table.ts";
import { Page } from "../../tex/data/state/slots.ts";
import { breakages } from "../broken-log.ts";
import { isFromTcx, isInitial } from "../fixes.ts";
import { layoutOf } from "../glyphs.ts";
import type { Explanation, Rule } from "../rule.ts";
import { atLine, hex, outputName } from "../wording.ts";

export const logFontSlot: Rule = {
  code: "log-font-slot",
  severity: "warning",
  stage: "printability",
  *find(scene) {
    const { origins, tex, run } = scene;
    for (const { reason, stream, output, origin, bytes, at } of scene.once(breakages)) {
      if (reason !== "slot") continue;
      const explain = (): Explanation => {
        const glyph = scene.stepIn(origin, StepKind.Glyph) ?? scene.stepIn(origin, StepKind.MissingGlyph)!;
        const [slot, font] = [origins.code(glyph), origins.detail(glyph)];
        const drawn = layoutOf(scene, font).text(slot);
        const cause = origins.kind(origin) === StepKind.Verbatim ? origins.detail(origin) : NO_ORIGIN;
        const byOption = isFromTcx(scene, cause)
          ? "the TCX file"
          : run.job.eightBit && isInitial(scene, cause)
            ? "-8bit"
            : undefined;
        // With no text above 127, the options do nothing but make such slots printable.
        const isAscii = scene.ownFiles.every(({ survey: { wide, invalid } }) => wide.length + invalid.length === 0);
        const isSafe =
          byOption && isAscii && scene.steps(StepKind.Xord).length === 0 && !scene.format?.eq.words[Page.Xprn + slot];
        return {
          message: `TeX shows slot ${hex([slot])} of the font ${tex.fonts[font].name}${drawn ? ` (${drawn})` : ""} as the raw byte ${hex([bytes[0]])}, which ${byOption ?? `the setting${atLine(scene, cause, at)}`} makes printable, so ${outputName(stream)} is not valid UTF-8.`,
          fix: isSafe
            ? { title: "Print such bytes in ^^ notation", edits: [], settings: { tcx: undefined, eightBit: false } }
            : undefined,
        };
      };
      yield { at, output, explain };
    }
  },
};
