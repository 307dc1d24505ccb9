import { stringToUnits } from "../../tex/data/state/names.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { textOf, utf8Of, wideStart } from "../utf8.ts";
import { shown, shownAt } from "../wording.ts";

/** `at` is the base with all its marks, and `replacement` the single character for them, if there is one. */
interface Marked extends PlacedFault {
  readonly mark: Spot;
}

export const combiningMark: Rule<Marked> = {
  code: "combining-mark",
  severity: "warning",
  stage: "file",
  role: "cause",
  find,
  message,
  fix: () => "Compose the characters (NFC)",
};

function* find(scene: Scene): Generator<Marked> {
  for (const file of scene.ownFiles) {
    if (file.survey.legacy) continue;
    let covered = 0;
    for (const mark of file.live(file.survey.unusual)) {
      if (mark.start < covered || !/\p{M}/u.test(textOf(scene.bytes(mark))) || scene.handlesWell(mark)) continue;
      // pTeX and upTeX join a kana and its voicing mark by themselves.
      if (scene.japanese && file.bytes[mark.start] >= 0xe3) continue;
      const base = startOfBase(scene, mark);
      const [furtherMarks] = /^\p{M}*/u.exec(textOf(stringToUnits(scene.after(mark))))!;
      covered = mark.end + utf8Of(furtherMarks).length;
      const at = { ...mark, start: base ?? mark.start, end: covered };
      const composed = textOf(scene.bytes(at)).normalize("NFC");
      yield { at, replacement: base !== undefined && composed.length === 1 ? composed : undefined, mark };
    }
  }
}

/** Undefined unless a letter stands before the mark. */
function startOfBase(scene: Scene, mark: Spot): number | undefined {
  if (!/[a-z\x80-\xff]$/i.test(scene.before(mark))) return undefined;
  const start = wideStart(scene.file(mark.source).bytes, mark.start - 1);
  return start < 0 ? mark.start - 1 : start;
}

function message(scene: Scene, { at, mark, replacement: composed }: Marked): string {
  if (composed === undefined) {
    return (
      `${shownAt(scene, mark)} is a combining mark, ` +
      "which TeX reads as text of its own and does not put on the character before it."
    );
  }
  return (
    `This ${composed} is written as ${shownAt(scene, { ...at, end: mark.start })} ` +
    `and the combining mark ${shownAt(scene, mark)}, which TeX does not join, ` +
    `so it is not the single character ${shown(utf8Of(composed))}.`
  );
}
