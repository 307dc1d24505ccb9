import type { Declaration } from "../../conversion/mubyte-table.ts";
import { Cat } from "../../tex/data/tokens.ts";
import { ownRecords, recordFor } from "../declarations.ts";
import { startOf } from "../fixes.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import type { SourceFile } from "../source-file.ts";
import { shown, targetOf } from "../wording.ts";

interface LostInsertion extends PlacedFault {
  readonly record: Declaration;
  /** The control word that the record's bytes follow. */
  readonly name: string;
}

export const lostInsertion: Rule<LostInsertion> = {
  code: "lost-insertion",
  severity: "warning",
  stage: "mubyte-in",
  find,
  message,
  fix: () => "End the name with a space",
};

function* find(scene: Scene): Generator<LostInsertion> {
  const inserting = scene
    .once(ownRecords)
    .filter(({ record }) => record.keep >= 0 && recordFor(scene, record.bytes) === record);
  for (const { record } of inserting.slice(0, 100)) {
    for (const file of scene.ownFiles) yield* lostIn(scene, file, record);
  }
}

function* lostIn(scene: Scene, file: SourceFile, record: Declaration): Generator<LostInsertion> {
  const followsLetter = (offset: number): boolean => /[a-z]/i.test(String.fromCharCode(file.bytes[offset - 1]));
  for (const first of file.live(file.offsetsOf(record.bytes).filter(followsLetter))) {
    const name = /\\[a-zA-Z]+$/.exec(scene.before(first))?.[0];
    if (!name || first.clock < record.clock || !scene.converts(first) || scene.firedAt(first)) continue;
    if (scene.catcode(record.bytes[0], first) === Cat.Letter || record.bytes[0] === 32) continue;
    yield { at: startOf(first), group: record.id, replacement: " ", record, name };
  }
}

function message(scene: Scene, { record, name }: LostInsertion): string {
  return (
    `encTeX meets ${shown(record.bytes)} while it looks for the end of ${name}, ` +
    `and then takes it for handled, so ${targetOf(scene, record)} is not inserted here.`
  );
}
