import { glyphFrom, isSetAsJapanese, typesetOf } from "../page/drawn.ts";
import { retyping } from "../remedies/retyping.ts";
import { accentedSpelling } from "../remedies/spelling.ts";
import type { Offer, PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { introduced } from "../wording.ts";

export const setAsJapanese: Rule<PlacedFault> = {
  code: "set-as-japanese",
  severity: "warning",
  stage: "token",
  find,
  message,
  fix,
};

const FIRST_LEAD_OF_KANA = 0xe3;

/** A word of another alphabet may be meant in full width; half a Latin word is not. */
function severityAt(scene: Scene, at: Spot): PlacedFault["severity"] {
  const [before, character, after] = [scene.before(at), scene.unicode(at), scene.after(at)];
  const [isAfterLatin, isBeforeLatin] = [/[a-z]$/i.test(before) && !/\\[a-z]+$/i.test(before), /^[a-z]/i.test(after)];
  if (character === "’") return isAfterLatin && isBeforeLatin ? "warning" : undefined;
  if (/\p{Script=Latin}/u.test(character)) return isAfterLatin || isBeforeLatin ? "warning" : undefined;
  return /\p{L}/u.test(character) && /^([\xce-\xd1].){3}/.test(after) ? "note" : undefined;
}

function* find(scene: Scene): Generator<PlacedFault> {
  for (const file of scene.japanese ? scene.ownFiles : []) {
    const western = file.survey.legacy ? [] : file.survey.wide.filter((at) => file.bytes[at] < FIRST_LEAD_OF_KANA);
    for (const at of file.live(western)) {
      const severity = severityAt(scene, at);
      if (!severity || !isSetAsJapanese(scene, at)) continue;
      const start = glyphFrom(scene, at)!;
      yield { at, severity, output: { output: typesetOf(scene).name, start, end: start + 1 } };
    }
  }
}

function message(scene: Scene, { at }: PlacedFault): string {
  return `${introduced(scene, at)} counts as a Japanese character, so it is set in full width inside a Western word.`;
}

function fix(scene: Scene, _fault: PlacedFault, group: readonly PlacedFault[]): Offer {
  return retyping(scene, "Write it in ASCII", group, (at) => {
    const character = scene.unicode(at);
    const accented = accentedSpelling(scene, character);
    return character === "’" ? "'" : accented && `{${accented}}`;
  });
}
