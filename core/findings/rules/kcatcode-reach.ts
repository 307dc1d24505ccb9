import { japaneseOf } from "../../dialects/ptex/ptex.ts";
import { inert } from "../../conversion/inert-text.ts";
import { JapaneseStep, Kcat, Table } from "../../dialects/ptex/slots.ts";
import { stringToUnits } from "../../tex/data/state/names.ts";
import { assignments } from "../assignments.ts";
import { editing } from "../fixes.ts";
import { setCharacters } from "../glyphs.ts";
import type { Explanation, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { sightings } from "../sightings.ts";
import { MAX_PLACES } from "../source-file.ts";
import { fromUtf8 } from "../utf8.ts";
import { atLine, shown } from "../wording.ts";

/** The character that an assignment names, where it is spelled out, and the length of the whole assignment. */
function named(scene: Scene, command: Spot): { code: number | undefined; length: number } {
  const [all = "", number = ""] = /^ *("[\dA-F]+|\d+|`\\?[^=\s\d]+) *=? *\d+ ?/.exec(scene.after(command)) ?? [];
  const { code } = japaneseOf(scene.tex)!;
  const text = fromUtf8(stringToUnits(number.replace(/^`\\?/, "")));
  if (number.startsWith("`")) return { code: code.fromUnicode(text.codePointAt(0)!), length: all.length };
  return { code: number === "" ? undefined : Number(number.replace('"', "0x")), length: all.length };
}

export const kcatcodeReach: Rule = {
  code: "kcatcode-reach",
  severity: "warning",
  stage: "token",
  *find(scene) {
    const { origins, tex } = scene;
    const japanese = japaneseOf(tex);
    if (!japanese) return;
    const changes = assignments(scene, Table.Kcatcode, Table.Xspcode - 1).filter(({ old, value }) => old !== value);
    for (const { cause, value } of changes.slice(0, 100)) {
      const command = scene.spot(cause);
      if (!scene.isOwn(command)) continue;
      const { code, length } = named(scene, command);
      const affected = scene
        .steps(value === Kcat.NotCjk ? JapaneseStep.Bytes : JapaneseStep.Token)
        .filter((step) => origins.cause(step) === cause);
      const others = affected.filter((step) => origins.code(step) !== (code ?? origins.code(affected[0])));
      const spots = others.slice(0, MAX_PLACES).flatMap((step) => {
        const spot = scene.spot(step);
        return scene.characterAround(spot) ?? spot ?? [];
      });
      if (spots.length === 0) continue;
      const isAmongThem = (at: Spot | undefined): boolean =>
        spots.some(({ source, start }) => source === at?.source && start === at.start);
      // Macros that decode UTF-8 want the whole block as bytes, so only bytes that reach an output show harm.
      const harms =
        value !== Kcat.NotCjk ||
        scene.once(setCharacters).some(([{ at }]) => isAmongThem(at)) ||
        scene.once(sightings).some(({ at, caret }) => caret && isAmongThem(at));
      const whole = { ...command, end: command.end + length };
      const explain = (): Explanation => {
        const { name } = japanese.ranges.rangeOf(origins.code(others[0]));
        const effect =
          value === Kcat.NotCjk
            ? `is read as ${spots[0].end - spots[0].start} separate bytes and no longer comes from the Japanese font`
            : `gets category ${value} too`;
        const canGo = length > 0 && others.length === affected.length && !/\\global *$/.test(scene.before(command));
        return {
          message: `\\kcatcode sets a whole range (${name}), not ${code === undefined ? "one character" : `only ${inert(japanese.code.text(code))}`}, so ${shown(scene.bytes(spots[0]))}${atLine(scene, spots[0], command)} ${effect}.`,
          fix: canGo ? editing(scene, "Remove the assignment", [[whole, "\\relax "]]) : undefined,
        };
      };
      for (const at of [whole, ...spots]) yield { at, group: cause, severity: harms ? "warning" : "note", explain };
    }
  },
};
