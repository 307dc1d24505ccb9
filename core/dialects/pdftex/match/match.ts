// \pdfmatch and \pdflastmatch.
import { NO_ORIGIN, type Origin } from "../../../origins/origin-table.ts";
import { generator } from "../../../tex/commands/expansion.ts";
import type { CommandSpec } from "../../../tex/data/command.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import type { StatePart } from "../../../tex/data/hooks.ts";
import { exceed, spend } from "../../../tex/data/limits.ts";
import { unitsToString } from "../../../tex/data/state/names.ts";
import { scanKeyword } from "../../../tex/expansion/scan/keywords.ts";
import { scanInt } from "../../../tex/expansion/scan/numbers.ts";
import type { Text } from "../../../tex/printing/printer.ts";
import { scanNatural, scanString } from "../../utilities/strings.ts";
import { addText, textCommand } from "../escapes.ts";
import { fileWarning } from "../output/messages.ts";
import { BadPattern, inCapitals, PatternReader } from "./pattern.ts";
import { type Marks, searchFor } from "./search.ts";

const USUAL_GROUPS = 10;

interface LastMatch {
  units: readonly number[];
  origins: readonly Origin[];
  marks: Marks;
}

const LAST_MATCH: StatePart<LastMatch> = {
  name: "last match",
  initial: () => ({ units: [], origins: [], marks: [] }),
  clone: (match) => ({ ...match }),
};

/** The C library sees a string only up to its first null. */
const asCString = ({ units }: Text): string => unitsToString(units).split("\0")[0];

function match(tex: Engine): string {
  const ignoresCase = scanKeyword(tex, "icase");
  const groups = scanKeyword(tex, "subcount") ? scanInt(tex) : -1;
  const source = asCString(scanString(tex, tex.cs));
  const subject = scanString(tex, tex.cs);
  const work = (states: number): void => {
    spend(tex, 1);
    if (4 * states > tex.host.limits.memory) exceed(tex, "memory");
  };
  try {
    const pattern = new PatternReader(source, ignoresCase).choice();
    const marks = searchFor(pattern, ignoresCase ? inCapitals(asCString(subject)) : asCString(subject), work);
    const kept = marks?.slice(0, 2 * (groups < 0 ? USUAL_GROUPS : groups)) ?? [];
    Object.assign(tex.part(LAST_MATCH), { units: subject.units, origins: subject.origins, marks: kept });
    return marks ? "1" : "0";
  } catch (problem) {
    if (!(problem instanceof BadPattern)) throw problem;
    fileWarning(tex, undefined, `\\pdfmatch: ${problem.message}`);
    return "-1";
  }
}

function lastMatch(tex: Engine, result: Text): void {
  const group = scanNatural(tex, "match number");
  const { units, origins, marks } = tex.part(LAST_MATCH);
  const [start = -1, end = -1] = marks.slice(2 * group);
  addText(result, `${start}->`, NO_ORIGIN);
  for (let at = start; at < end; at++) addText(result, String.fromCharCode(units[at]), origins[at]);
}

export const MATCH_COMMANDS: CommandSpec[] = [generator("pdfmatch", match), textCommand("pdflastmatch", lastMatch)];
