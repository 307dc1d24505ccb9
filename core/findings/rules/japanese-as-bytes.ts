import { JapaneseStep, type JapaneseView } from "../../dialects/ptex/view.ts";
import { StepKind } from "../../origins/origin-table.ts";
import { editing } from "../fixes.ts";
import { switchesToUpTeX } from "../japanese.ts";
import type { Offer, PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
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
  for (const step of leads) {
    const at = scene.characterAround(scene.spot(step));
    if (at && scene.isLive(at) && !scene.handlesWell(at))
      yield { at, group: isHalfWidthKana(scene, at) ? "kana" : "input" };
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
    const kind = isHalfWidthKana(scene, at) ? "The half-width katakana " : "";
    return (
      `${kind}${shownAt(scene, at)} is not in JIS X 0208, the only Japanese characters that pTeX has, ` +
      `so it is read as the 8-bit characters ${caretForm(scene.bytes(at))}.`
    );
  }
  return (
    `${shownAt(scene, at)} was read as one Japanese character, ` +
    `but ${commandAt(scene, command)}${atLine(scene, command, at)} makes a string of it, ` +
    "which the \\kcatcode in force by then turns into separate 8-bit characters."
  );
}

const isHalfWidthKana = (scene: Scene, at: Spot): boolean => /^[\uff61-\uff9f]$/.test(scene.unicode(at));

/** A voicing mark joins the kana before it, so neighbours are widened together. */
function widening(scene: Scene, faults: readonly TakenApart[]): Offer {
  const runs: Spot[] = [];
  for (const { at } of faults) {
    const last = runs.at(-1);
    if (last?.source === at.source && last.end === at.start) runs[runs.length - 1] = { ...last, end: at.end };
    else runs.push(at);
  }
  return editing(
    scene,
    "Write full-width katakana",
    runs.map((at) => [at, scene.unicode(at).normalize("NFKC")]),
  );
}

function fix(scene: Scene, { at, command }: TakenApart, group: readonly TakenApart[]): Offer[] {
  if (command) return [];
  return [isHalfWidthKana(scene, at) ? widening(scene, group) : undefined, ...switchesToUpTeX(scene)];
}
