import { Cat } from "../../tex/data/tokens.ts";
import { ownRecords, recordFor } from "../declarations.ts";
import { startOf } from "../fixes.ts";
import type { Rule } from "../rule.ts";
import { shown, targetOf } from "../wording.ts";

export const lostInsertion: Rule = {
  code: "lost-insertion",
  severity: "warning",
  stage: "mubyte-in",
  *find(scene) {
    const inserting = scene
      .once(ownRecords)
      .filter(({ record }) => record.keep >= 0 && recordFor(scene, record.bytes) === record);
    for (const { record } of inserting.slice(0, 100)) {
      for (const file of scene.ownFiles) {
        const afterLetter = file
          .offsetsOf(record.bytes)
          .filter((offset) => /[a-z]/i.test(String.fromCharCode(file.bytes[offset - 1])));
        for (const first of file.live(afterLetter)) {
          const name = /\\[a-zA-Z]+$/.exec(scene.before(first))?.[0];
          if (!name || first.clock < record.clock || !scene.converts(first) || scene.firedAt(first)) continue;
          if (scene.catcode(record.bytes[0], first) === Cat.Letter || record.bytes[0] === 32) continue;
          const at = { ...first, end: first.start + record.bytes.length };
          const message = `encTeX meets ${shown(record.bytes)} while it looks for the end of ${name}, and then takes it for handled, so ${targetOf(scene, record)} is not inserted here.`;
          yield {
            at: startOf(at),
            group: record.id,
            replacement: " ",
            explain: () => ({ message, fix: "End the name with a space" }),
          };
        }
      }
    }
  },
};
