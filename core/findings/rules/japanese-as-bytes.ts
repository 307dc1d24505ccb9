import { inert } from "../../conversion/inert-text.ts";
import { JapaneseStep } from "../../dialects/ptex/slots.ts";
import { StepKind } from "../../origins/origin-table.ts";
import { earlierReading, switchToUpTeX } from "../japanese.ts";
import type { Explanation, Rule } from "../rule.ts";
import { MAX_PLACES } from "../source-file.ts";
import { fromUtf8 } from "../utf8.ts";
import { atLine, caretForm, shown } from "../wording.ts";

/** Kana, ideographs and the signs that go with them start here. */
const FIRST_CJK = 0x2e80;
const FIRST_AFTER_CJK_IN_PLANE_ONE = 0x1f300;

const isJapanese = (point: number): boolean =>
  point >= FIRST_CJK && !(point >= FIRST_AFTER_CJK_IN_PLANE_ONE && point < 0x20000);

export const japaneseAsBytes: Rule = {
  code: "japanese-as-bytes",
  severity: "warning",
  stage: "input-conversion",
  role: "cause",
  *find(scene) {
    const { origins } = scene;
    if (!scene.isJapanese) return;
    const escaped = scene
      .steps(JapaneseStep.Escaped)
      .filter((step) => isJapanese(origins.detail(step)) && origins.code(step) >= 0xe0);
    for (const step of escaped.slice(0, MAX_PLACES)) {
      const at = scene.characterAround(scene.spot(step));
      if (!at || scene.file(at.source).live([at.start]).next().done || scene.handles(at)) continue;
      const message = `${shown(scene.bytes(at))} is not in JIS X 0208, the only Japanese characters that pTeX has, so it is read as the 8-bit characters ${caretForm(scene.bytes(at))}.`;
      yield { at, group: "input", explain: () => ({ message, fix: switchToUpTeX(scene) }) };
    }
    for (const step of [...scene.steps(JapaneseStep.Bytes), ...scene.steps(StepKind.Stringized)]) {
      if (earlierReading(scene, step) !== "japanese" && !scene.stepIn(step, JapaneseStep.Token)) continue;
      const stringized = scene.stepIn(step, StepKind.Stringized);
      const [at, command] = [scene.spot(step), stringized && scene.spot(origins.cause(stringized))];
      // \scantokens only makes a line of the bytes; how they are read again is a step of its own.
      if (!at || !command || (step === stringized && scene.text(command) === "\\scantokens")) continue;
      const explain = (): Explanation => ({
        message: `${shown(scene.bytes(at))} was read as one Japanese character, but ${inert(fromUtf8(scene.bytes(command)))}${atLine(scene, command, at)} makes a string of it, which the \\kcatcode in force by then turns into separate 8-bit characters.`,
        stage: "retokenization",
      });
      yield { at, group: "string", explain };
    }
  },
};
