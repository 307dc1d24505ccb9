import { inert } from "../../conversion/inert-text.ts";
import { JapaneseStep, type JapaneseView } from "../../dialects/ptex/view.ts";
import { stringToUnits } from "../../tex/data/state/names.ts";
import { type Assignment, assignments } from "../assignments.ts";
import type { Fix } from "../finding.ts";
import { editing } from "../fixes.ts";
import { setCharacters } from "../glyphs.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import { keyOf, type Scene, type Spot } from "../scene.ts";
import { sightings } from "../sightings.ts";
import { MAX_PLACES } from "../source-file.ts";
import { textOf } from "../utf8.ts";
import { atLine, shownAt } from "../wording.ts";

/** An assignment to `\kcatcode` that changed more characters than the one it names. */
interface Reach {
  readonly japanese: JapaneseView;
  readonly command: Spot;
  /** The whole assignment, where it is spelled out; else only the command. */
  readonly whole: Spot;
  readonly value: number;
  /** The character that it names, where that is spelled out. */
  readonly named: number | undefined;
  /** The first of the other characters. */
  readonly other: number;
  /** Where the others stand. */
  readonly spots: readonly Spot[];
  /** Whether the text has the named character too. */
  readonly isNeeded: boolean;
}

interface Reached extends PlacedFault {
  readonly reach: Reach;
}

export const kcatcodeReach: Rule<Reached> = {
  code: "kcatcode-reach",
  severity: "warning",
  stage: "token",
  find,
  message,
  fix,
};

const RANGE_ALIGNMENT = 16;

function* find(scene: Scene): Generator<Reached> {
  const { japanese } = scene;
  if (!japanese) return;
  const { first, last } = japanese.kcatcodeSlots;
  const changes = assignments(scene, first, last).filter(({ old, value }) => old !== value);
  for (const change of changes.slice(0, 100)) {
    const reach = reachOf(scene, japanese, change);
    if (!reach) continue;
    // Ranges start at round numbers, so whoever names one means the range.
    const namesRange =
      reach.named !== undefined && reach.named % RANGE_ALIGNMENT === 0 && !scene.text(reach.whole).includes("`");
    const severity = harms(scene, reach) && !(namesRange && japanese.isUnicode) ? "warning" : "note";
    for (const at of [reach.whole, ...reach.spots]) yield { at, group: change.cause, severity, reach };
  }
}

function reachOf(scene: Scene, japanese: JapaneseView, { cause, value }: Assignment): Reach | undefined {
  const command = scene.spot(cause);
  if (!scene.isOwn(command)) return undefined;
  const [text = "", number = ""] = /^ *("[\dA-F]+|\d+|`\\?[^=\s\d]+) *=? *\d+ ?/.exec(scene.after(command)) ?? [];
  const named = characterNamed(japanese, number);
  const affected = scene
    .steps(japanese.meansBytes(value) ? JapaneseStep.Bytes : JapaneseStep.Token)
    .filter((step) => japanese.settingOf(step) === cause);
  const others = affected.filter((step) => japanese.characterOf(step) !== (named ?? japanese.characterOf(affected[0])));
  const spots = others.slice(0, MAX_PLACES).flatMap((step) => {
    const spot = scene.spot(step);
    return scene.characterAround(spot) ?? spot ?? [];
  });
  if (spots.length === 0) return undefined;
  const whole = { ...command, end: command.end + text.length };
  const other = japanese.characterOf(others[0]);
  return { japanese, command, whole, value, named, other, spots, isNeeded: others.length < affected.length };
}

function characterNamed(japanese: JapaneseView, number: string): number | undefined {
  if (number === "") return undefined;
  if (!number.startsWith("`")) return Number(number.replace('"', "0x"));
  return japanese.fromUnicode(textOf(stringToUnits(number.replace(/^`\\?/, ""))).codePointAt(0)!);
}

/** Macros that decode UTF-8 want the whole block as bytes, so only bytes that reach an output show harm. */
function harms(scene: Scene, { japanese, value, spots }: Reach): boolean {
  if (!japanese.meansBytes(value)) return true;
  const places = new Set(spots.map(keyOf));
  return (
    scene.once(setCharacters).some(([{ at }]) => places.has(keyOf(at))) ||
    scene.once(sightings).some(({ at, caret }) => caret && places.has(keyOf(at)))
  );
}

function message(scene: Scene, { reach }: Reached): string {
  const { japanese, command, value, named, other, spots } = reach;
  const [first] = spots;
  const meant = named === undefined ? "one character" : `only ${inert(japanese.text(named))}`;
  const effect = japanese.meansBytes(value)
    ? `is read as ${first.end - first.start} separate bytes and no longer comes from the Japanese font`
    : `gets category ${value} too`;
  return (
    `\\kcatcode sets a whole range (${japanese.rangeName(other)}), not ${meant}, ` +
    `so ${shownAt(scene, first)}${atLine(scene, first, command)} ${effect}.`
  );
}

function fix(scene: Scene, { reach: { command, whole, isNeeded } }: Reached): Fix | undefined {
  if (whole.end === command.end || isNeeded || /\\global *$/.test(scene.before(command))) return undefined;
  return editing(scene, "Remove the assignment", [[whole, "\\relax "]]);
}
