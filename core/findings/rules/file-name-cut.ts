import { decodeFileName } from "../../conversion/file-name.ts";
import { inert } from "../../conversion/inert-text.ts";
import type { Declaration } from "../../conversion/mubyte-table.ts";
import { stringToUnits } from "../../tex/data/state/names.ts";
import { Cat } from "../../tex/data/tokens.ts";
import { exists, type NameInUse, namesInUse, severityOf, spellName } from "../file-names.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { wideLength } from "../utf8.ts";
import { shown, targetOf } from "../wording.ts";

/** `at` is the whole name that was meant. */
interface CutName extends PlacedFault {
  readonly use: NameInUse;
  /** The character at which TeX ended the name. */
  readonly stop: Uint8Array;
  /** The record that converted that character. */
  readonly record: Declaration | undefined;
}

export const fileNameCut: Rule<CutName> = {
  code: "file-name-cut",
  severity: "error",
  stage: "token",
  role: "cause",
  find,
  message,
  fix,
};

const SPACE = 32;

function* find(scene: Scene): Generator<CutName> {
  for (const use of scene.once(namesInUse)) {
    const rest = use.spelledOut ? restOfName(scene, use) : undefined;
    if (rest === undefined) continue;
    const at = { ...use.at, end: use.at.end + rest.length };
    const after = { ...at, start: use.at.end };
    const stop = scene.bytes(after).subarray(0, wideLength(scene.bytes(after), 0) || 1);
    const record = scene.converts(at) ? scene.firedAt(after) : undefined;
    const stage = record ? "mubyte-in" : "token";
    const replacement = respelled(scene, at, stop);
    yield { at, group: use.name, severity: severityOf(use), stage, replacement, use, stop, record };
  }
}

/** The longer name that was meant: one that exists or, for a file to be written, the rest of the word. */
function restOfName(scene: Scene, { at, use, kind }: NameInUse): string | undefined {
  const [line] = /^[^\\{}%]*/.exec(scene.after(at))!;
  if (use === "written") return /^[\x80-\xff]\S*/.exec(line)?.[0];
  const rests = [...line.matchAll(/\S+/g)].slice(0, 6).map((word) => line.slice(0, word.index + word[0].length));
  const nameWith = (rest: string): string => decodeFileName(Uint8Array.from(stringToUnits(scene.text(at) + rest)));
  return rests.find((rest) => exists(scene, nameWith(rest), kind));
}

function respelled(scene: Scene, at: Spot, stop: Uint8Array): string | undefined {
  const isOrdinary = (byte: number): boolean =>
    byte === SPACE || [Cat.Letter, Cat.Other].includes(scene.catcode(byte, at));
  if (!stop.every(isOrdinary) || scene.before(at).endsWith('"')) return undefined;
  return spellName(scene.bytes(at), scene.converts(at) || scene.file(at.source).survey.legacy);
}

function message(scene: Scene, fault: CutName): string {
  const { at, use } = fault;
  return (
    `The name ${inert(decodeFileName(scene.bytes(at)))} was cut short at ${culprit(scene, fault)}, ` +
    `so TeX ${use.use === "read" ? "looked for" : "wrote to"} ${inert(use.name)}.`
  );
}

function culprit(scene: Scene, { stop, record }: CutName): string {
  const isSpace = stop[0] === SPACE;
  const character = isSpace ? "a space" : shown(stop);
  if (record) return `${character}, which a \\mubyte record turns into ${targetOf(scene, record)}`;
  return isSpace ? character : `${character}, which is not an ordinary character here`;
}

function fix(_scene: Scene, { stop }: CutName): string {
  return stop[0] === SPACE ? "Put the name in quotes" : "Spell the name in ^^ notation";
}
