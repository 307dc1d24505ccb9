import { hexBytes } from "../../bytes/hex.ts";
import { stringToUnits } from "../../tex/data/state/names.ts";
import type { Fix } from "../finding.ts";
import { glyphs } from "../glyphs.ts";
import { guessFor } from "../legacy.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { survey } from "../utf8.ts";
import { atLine, shownAt } from "../wording.ts";

interface LegacyByte extends PlacedFault {
  /** The job's first character in UTF-8. */
  readonly unicode: Spot;
}

export const mixedEncodings: Rule<LegacyByte> = {
  code: "mixed-encodings",
  severity: "warning",
  stage: "file",
  role: "cause",
  find,
  message,
  fix,
};

function* find(scene: Scene): Generator<LegacyByte> {
  const files = scene.ownFiles;
  if (scene.japanese || files.every((file) => file.survey.invalid.length === 0)) return;
  const unicode = files
    .flatMap((file) => undeclared(scene, file.live(file.survey.wide)))
    .find((at) => !isUtf8ByChance(scene, at));
  if (!unicode) return;
  for (const file of files) {
    for (const at of undeclared(scene, file.live(file.survey.invalid))) yield { at, group: file.name, unicode };
  }
}

/** Text that a table converts has had its encoding declared, so it may differ from the rest. */
function undeclared(scene: Scene, spots: Iterable<Spot>): Spot[] {
  return [...spots].filter((at) => !scene.converts(at) && !scene.handles(at));
}

function isUtf8ByChance(scene: Scene, at: Spot): boolean {
  if (!scene.file(at.source).survey.legacy) return false;
  const line = scene.before(at) + scene.text(at) + scene.after(at);
  return survey(Uint8Array.from(stringToUnits(line))).invalid.length > 0;
}

function message(scene: Scene, { at, unicode }: LegacyByte): string {
  return (
    `The byte ${hexBytes(scene.bytes(at))} is ${guessFor(scene, scene.file(at.source)).title}, ` +
    `while ${shownAt(scene, unicode)}${atLine(scene, unicode, at)} is UTF-8, ` +
    "and nothing converts either, so the same letter has different codes."
  );
}

function fix(scene: Scene, { at }: LegacyByte): Fix | undefined {
  const isTypeset = scene
    .once(glyphs)
    .some(({ origin, missing }) => !missing && scene.spot(origin)?.source === at.source);
  // The font may have been chosen for those bytes.
  return isTypeset ? undefined : guessFor(scene, scene.file(at.source)).conversion(scene, at);
}
