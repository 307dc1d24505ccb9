import { stringToUnits } from "../../tex/data/state/names.ts";
import type { Rule } from "../rule.ts";
import { fromUtf8, toUtf8, wideStart } from "../utf8.ts";
import { shown } from "../wording.ts";

export const combiningMark: Rule = {
  code: "combining-mark",
  severity: "warning",
  stage: "file",
  role: "cause",
  *find(scene) {
    for (const file of scene.ownFiles) {
      let covered = 0;
      for (const mark of file.survey.legacy ? [] : file.live(file.survey.unusual)) {
        if (mark.start < covered || !/\p{M}/u.test(fromUtf8(scene.bytes(mark))) || scene.handles(mark)) continue;
        // pTeX and upTeX join a kana and its voicing mark by themselves.
        if (scene.isJapanese && file.bytes[mark.start] >= 0xe3) continue;
        const base = wideStart(file.bytes, mark.start - 1);
        const hasBase = /[a-z\x80-\xff]$/i.test(scene.before(mark));
        const marks = /^\p{M}*/u.exec(fromUtf8(stringToUnits(scene.after(mark))))![0];
        const at = {
          ...mark,
          start: !hasBase ? mark.start : base < 0 ? mark.start - 1 : base,
          end: (covered = mark.end + toUtf8(marks).length),
        };
        const composed = fromUtf8(scene.bytes(at)).normalize("NFC");
        const composes = hasBase && composed.length === 1;
        yield {
          at,
          replacement: composes ? composed : undefined,
          explain: () => ({
            message: composes
              ? `This ${composed} is written as ${shown(file.bytes.subarray(at.start, mark.start))} and the combining mark ${shown(scene.bytes(mark))}, which TeX does not join, so it is not the single character ${shown(toUtf8(composed))}.`
              : `${shown(scene.bytes(mark))} is a combining mark, which TeX reads as text of its own and does not put on the character before it.`,
            fix: "Compose the characters (NFC)",
          }),
        };
      }
    }
  },
};
