import { JapaneseStep, type JapaneseView } from "../../dialects/ptex/view.ts";
import { StepKind } from "../../origins/origin-table.ts";
import type { Fix } from "../finding.ts";
import { switchToUpTeX } from "../japanese.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { MAX_PLACES } from "../source-file.ts";
import { atLine, caretForm, commandAt, shownAt } from "../wording.ts";

interface TakenApart extends PlacedFault {
  /** The command that made a string of the character. Undefined where input conversion took it apart. */
  readonly command?: Spot;
}

export const japaneseAsBytes: Rule<TakenApart> = {
  code: "japanese-as-bytes",
  severity: "warning",
  stage: "input-conversion",
  role: "cause",
  find,
  message,
  fix,
};

/** Kana, ideographs and the signs that go with them start here. */
const FIRST_CJK = 0x2e80;
const FIRST_AFTER_CJK_IN_PLANE_ONE = 0x1f300;

const isJapanese = (point: number): boolean =>
  point >= FIRST_CJK && !(point >= FIRST_AFTER_CJK_IN_PLANE_ONE && point < 0x20000);

function* find(scene: Scene): Generator<TakenApart> {
  if (!scene.japanese) return;
  yield* onInput(scene, scene.japanese);
  yield* inStrings(scene, scene.japanese);
}

function* onInput(scene: Scene, japanese: JapaneseView): Generator<TakenApart> {
  const leads = scene.steps(JapaneseStep.Escaped).filter((step) => {
    const { byte, codePoint } = japanese.escape(step);
    return isJapanese(codePoint) && byte >= 0xe0;
  });
  for (const step of leads.slice(0, MAX_PLACES)) {
    const at = scene.characterAround(scene.spot(step));
    if (at && scene.isLive(at) && !scene.handles(at)) yield { at, group: "input" };
  }
}

function* inStrings(scene: Scene, japanese: JapaneseView): Generator<TakenApart> {
  for (const step of [...scene.steps(JapaneseStep.Bytes), ...scene.steps(StepKind.Stringized)]) {
    if (japanese.earlierReading(step) !== "japanese" && !scene.stepIn(step, JapaneseStep.Token)) continue;
    const stringized = scene.stepIn(step, StepKind.Stringized);
    const [at, command] = [scene.spot(step), stringized && scene.spot(scene.origins.cause(stringized))];
    // \scantokens only makes a line of the bytes; how they are read again is a step of its own.
    if (!at || !command || (step === stringized && scene.text(command) === "\\scantokens")) continue;
    yield { at, group: "string", stage: "retokenization", command };
  }
}

function message(scene: Scene, { at, command }: TakenApart): string {
  if (!command) {
    return (
      `${shownAt(scene, at)} is not in JIS X 0208, the only Japanese characters that pTeX has, ` +
      `so it is read as the 8-bit characters ${caretForm(scene.bytes(at))}.`
    );
  }
  return (
    `${shownAt(scene, at)} was read as one Japanese character, ` +
    `but ${commandAt(scene, command)}${atLine(scene, command, at)} makes a string of it, ` +
    "which the \\kcatcode in force by then turns into separate 8-bit characters."
  );
}

function fix(scene: Scene, { command }: TakenApart): Fix | undefined {
  return command ? undefined : switchToUpTeX(scene);
}
