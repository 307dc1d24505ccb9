import { decodeFileName } from "../../conversion/file-name.ts";
import { inert } from "../../conversion/inert-text.ts";
import { stringToUnits } from "../../tex/data/state/names.ts";
import { Cat } from "../../tex/data/tokens.ts";
import { exists, namesInUse, type NameInUse, spellName } from "../file-names.ts";
import type { Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { wideLength } from "../utf8.ts";
import { shown, targetOf } from "../wording.ts";

/** The longer name that was meant: one that exists or, for a file to be written, the rest of the word. */
function restOfName(scene: Scene, { at, use, kind }: NameInUse): string | undefined {
  const [line] = /^[^\\{}%]*/.exec(scene.after(at))!;
  if (use === "written") return /^[\x80-\xff]\S*/.exec(line)?.[0];
  const rests = [...line.matchAll(/\S+/g)].slice(0, 6).map((word) => line.slice(0, word.index + word[0].length));
  const nameWith = (rest: string): string => decodeFileName(Uint8Array.from(stringToUnits(scene.text(at) + rest)));
  return rests.find((rest) => exists(scene, nameWith(rest), kind));
}

export const fileNameCut: Rule = {
  code: "file-name-cut",
  severity: "error",
  stage: "token",
  role: "cause",
  *find(scene) {
    for (const use of scene.once(namesInUse)) {
      const rest = use.spelledOut ? restOfName(scene, use) : undefined;
      if (rest === undefined) continue;
      const at = { ...use.at, end: use.at.end + rest.length };
      const bytes = scene.bytes(at);
      const cut = use.at.end - at.start;
      const stop = bytes.subarray(cut, cut + (wideLength(bytes, cut) || 1));
      const record = scene.converts(at) ? scene.firedAt({ ...at, start: use.at.end }) : undefined;
      const culprit = rest[0] === " " ? "a space" : shown(stop);
      const why = record
        ? `, which a \\mubyte record turns into ${targetOf(scene, record)}`
        : rest[0] === " "
          ? ""
          : ", which is not an ordinary character here";
      const isOrdinary = (byte: number): boolean =>
        byte === 32 || [Cat.Letter, Cat.Other].includes(scene.catcode(byte, at));
      const canSpell = stop.every(isOrdinary) && !scene.before(at).endsWith('"');
      yield {
        at,
        group: use.name,
        severity: use.use === "read" && use.needed ? "error" : "warning",
        replacement: canSpell ? spellName(bytes, scene.converts(at) || scene.file(at.source).survey.legacy) : undefined,
        explain: () => ({
          message: `The name ${inert(decodeFileName(bytes))} was cut short at ${culprit}${why}, so TeX ${use.use === "read" ? "looked for" : "wrote to"} ${inert(use.name)}.`,
          stage: record ? "mubyte-in" : "token",
          fix: rest[0] === " " ? "Put the name in quotes" : "Spell the name in ^^ notation",
        }),
      };
    }
  },
};
