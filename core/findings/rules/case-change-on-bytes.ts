import { type Origin, StepKind } from "../../origins/origin-table.ts";
import { editing, startOf } from "../fixes.ts";
import type { Explanation, Rule } from "../rule.ts";
import type { Spot } from "../scene.ts";
import { sightings } from "../sightings.ts";
import { MAX_PLACES } from "../source-file.ts";
import { fromUtf8, isWideCharacter } from "../utf8.ts";
import { atLine, hex, shown } from "../wording.ts";

export const caseChangeOnBytes: Rule = {
  code: "case-change-on-bytes",
  severity: "warning",
  stage: "case-change",
  role: "cause",
  *find(scene) {
    const { origins } = scene;
    const changes = new Map<string, { at: Spot; steps: Origin[]; bytes: Uint8Array }>();
    for (const step of scene.steps(StepKind.CaseChange)) {
      const byte = origins.code(step) >> 16 > 127 ? scene.spot(step) : undefined;
      const at = scene.characterAround(byte);
      if (!byte || !at) continue;
      const key = `${at.source} ${at.start} ${origins.detail(step)}`;
      const change = changes.get(key) ?? { at, steps: [], bytes: Uint8Array.from(scene.bytes(at)) };
      change.steps.push(step);
      change.bytes[byte.start - at.start] = origins.code(step);
      if (changes.set(key, change).size > MAX_PLACES) break;
    }
    for (const { at, steps, bytes } of changes.values()) {
      const [step] = steps;
      // Codes can be chosen so that changing one byte gives the other case of the character.
      if (fromUtf8(bytes).toLowerCase() === fromUtf8(scene.bytes(at)).toLowerCase()) continue;
      const [name, table] = origins.code(step) & 256 ? ["\\uppercase", "\\uccode"] : ["\\lowercase", "\\lccode"];
      const explain = (): Explanation => {
        const command = scene.spot(origins.detail(step));
        const byCommand = [...changes.values()]
          .flatMap((each) => each.steps)
          .filter((each) => origins.detail(each) === origins.detail(step));
        const resets = new Set(byCommand.map((each) => `${table}"${hex([origins.code(each) >> 16])}=0 `));
        // With a table at work, the same codes also stand for letters, which need their case.
        const isSafe =
          command && !scene.converts(at) && !/\\[a-z]+ *$/i.test(scene.before(command).replace(/\\(relax|par) *$/, ""));
        return {
          message: `${name} treats each byte of ${shown(scene.bytes(at))} as a letter, and the ${table}${atLine(scene, origins.cause(step), at)} turns it into ${shown(bytes)}, which is ${isWideCharacter(bytes) ? "another character" : "not UTF-8"}.`,
          fix: isSafe
            ? editing(scene, `Clear the ${table} of these bytes`, [[startOf(command), [...resets].join("")]])
            : undefined,
        };
      };
      const output = scene
        .once(sightings)
        .find(
          (sighting) => sighting.at?.start === at.start && scene.stepIn(sighting.origin, StepKind.CaseChange),
        )?.output;
      yield { at, group: origins.detail(step), output, explain };
    }
  },
};
