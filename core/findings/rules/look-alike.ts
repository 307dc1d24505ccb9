import { isLimit } from "../../tex/data/limits.ts";
import { retypingInAscii } from "../remedies/retyping.ts";
import { isDefined } from "../remedies/spelling.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { asciiLookAlike, lookAlikeAt } from "../unicode/look-alikes.ts";
import { utf8Of } from "../utf8.ts";
import { introduced } from "../wording.ts";

export const lookAlike: Rule<PlacedFault> = {
  code: "look-alike",
  severity: "warning",
  stage: "file",
  role: "cause",
  find,
  message,
  fix: (scene, _fault, group) => retypingInAscii(scene, group, lookAlikeAt),
};

const isGreekOrCyrillic = (lead: number): boolean => lead >= 0xce && lead <= 0xd1;

/** Japanese fonts draw the backslash as a yen sign, so text that was copied from them may have real ones. */
const FALSE_BACKSLASHES = [..."¥￥＼"].map((sign) => [...utf8Of(sign)]);

function* find(scene: Scene): Generator<PlacedFault> {
  yield* inWords(scene);
  yield* inEndlessLine(scene);
  for (const file of scene.ownFiles) {
    for (const at of FALSE_BACKSLASHES.flatMap((bytes) => [...file.live(file.offsetsOf(bytes))])) {
      const name = /^[a-z]{2,}/i.exec(scene.after(at))?.[0];
      if (name && isDefined(scene, name)) yield { at, group: "backslash" };
    }
  }
}

/** A macro that waits for an ASCII letter may wait for ever, as for a table's columns. */
function* inEndlessLine(scene: Scene): Generator<PlacedFault> {
  const { stop } = scene.run;
  const stopped = stop && isLimit(stop.reason) ? scene.spotAt(stop.place) : undefined;
  if (!stopped) return;
  const file = scene.file(stopped.source);
  const { start, end } = file.line(stopped.line);
  for (const at of file.live(file.survey.wide.filter((offset) => offset >= start && offset < end))) {
    if (/\p{L}/u.test(scene.unicode(at)) && lookAlikeAt(scene, at)) yield { at, group: "endless" };
  }
}

function message(scene: Scene, { at, group }: PlacedFault): string {
  if (group === "endless") return `The job gets no further than this line, which holds ${introduced(scene, at)}.`;
  if (group === "backslash") return `This command starts with ${introduced(scene, at)}, so TeX takes it for text.`;
  return `This word is in Latin letters, but for ${introduced(scene, at)}.`;
}

function* inWords(scene: Scene): Generator<PlacedFault> {
  for (const file of scene.ownFiles) {
    const { bytes, survey } = file;
    const isBeforeLatin = (start: number): boolean => bytes[start + 2] >= 97 && bytes[start + 2] <= 122;
    // At the end of a word it may be a Russian ending.
    const suspects = survey.legacy ? [] : survey.wide.filter((at) => isGreekOrCyrillic(bytes[at]) && isBeforeLatin(at));
    for (const at of file.live(suspects)) {
      const [before, after] = [scene.before(at), scene.after(at)];
      const rest = /[a-z]*$/i.exec(before)![0] + /^[a-z]*/i.exec(after)![0];
      const isAmongItsOwn = /[\xce-\xd1].[a-z]*$/i.test(before) || /^[a-z]*[\xce-\xd1]/i.test(after);
      if (rest.length >= 2 && !isAmongItsOwn && asciiLookAlike(scene.unicode(at))) yield { at };
    }
  }
}
