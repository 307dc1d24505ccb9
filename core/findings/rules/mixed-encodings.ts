import { stringToUnits } from "../../tex/data/state/names.ts";
import { glyphs } from "../glyphs.ts";
import { Guess } from "../legacy.ts";
import type { Explanation, Rule } from "../rule.ts";
import type { Spot } from "../scene.ts";
import { survey } from "../utf8.ts";
import { atLine, hex, shown } from "../wording.ts";

export const mixedEncodings: Rule = {
  code: "mixed-encodings",
  severity: "warning",
  stage: "file",
  role: "cause",
  *find(scene) {
    const files = scene.isJapanese ? [] : scene.ownFiles;
    if (files.every((file) => file.survey.invalid.length === 0)) return;
    // Text that a table converts has had its encoding declared, so it may differ from the rest.
    const undeclared = (spots: Iterable<Spot>): Spot[] =>
      [...spots].filter((at) => !scene.converts(at) && !scene.handles(at));
    const isByChance = (at: Spot): boolean =>
      scene.file(at.source).survey.legacy &&
      survey(Uint8Array.from(stringToUnits(scene.before(at) + scene.text(at) + scene.after(at)))).invalid.length > 0;
    const unicode = files.flatMap((file) => undeclared(file.live(file.survey.wide))).find((at) => !isByChance(at));
    for (const file of unicode ? files : []) {
      for (const at of undeclared(file.live(file.survey.invalid))) {
        const explain = (): Explanation => {
          const guess = new Guess(scene, file);
          const isTypeset = scene
            .once(glyphs)
            .some(({ origin, missing }) => !missing && scene.spot(origin)?.source === at.source);
          return {
            message: `The byte ${hex(scene.bytes(at))} is ${guess.title}, while ${shown(scene.bytes(unicode!))}${atLine(scene, unicode!, at)} is UTF-8, and nothing converts either, so the same letter has different codes.`,
            // The font may have been chosen for those bytes.
            fix: isTypeset ? undefined : guess.conversion(scene, at),
          };
        };
        yield { at, group: file.name, explain };
      }
    }
  },
};
