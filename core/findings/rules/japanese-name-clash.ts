import type { JapaneseView } from "../../dialects/ptex/view.ts";
import { NO_ORIGIN, type Origin, StepKind } from "../../origins/origin-table.ts";
import { ENGINE_NAMES } from "../../run/job.ts";
import type { Fix } from "../finding.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { MAX_PLACES } from "../source-file.ts";
import { textOf } from "../utf8.ts";
import { atLine, shownAt } from "../wording.ts";

interface Spelling {
  /** The bytes of a name as the string pool holds them. */
  readonly bytes: string;
  readonly isJapanese: boolean;
  /** Its first character above 127. */
  readonly at: Spot | undefined;
}

interface Clash extends PlacedFault {
  /** The Japanese character that has the same bytes. */
  readonly other: Spot;
}

export const japaneseNameClash: Rule<Clash> = {
  code: "japanese-name-clash",
  severity: "warning",
  stage: "string-pool",
  role: "cause",
  find,
  message,
  fix,
};

function* find(scene: Scene): Generator<Clash> {
  const { japanese } = scene;
  if (!japanese || japanese.distinguishes) return;
  const names = scene
    .steps(StepKind.Name)
    .filter((name) => scene.origins.parts(name).some((part) => part < 0))
    .slice(0, MAX_PLACES)
    .map((name) => spellingOf(scene, japanese, name));
  const inJapanese = new Map(names.flatMap(({ bytes, isJapanese, at }) => (isJapanese && at ? [[bytes, at]] : [])));
  for (const { bytes, isJapanese, at } of names) {
    const other = isJapanese ? undefined : inJapanese.get(bytes);
    if (at && other) yield { at, group: bytes, other };
  }
}

function spellingOf(scene: Scene, japanese: JapaneseView, name: Origin): Spelling {
  const parts = scene.origins.parts(name).filter((part, index, all) => part > 0 || part !== all[index - 1]);
  const bytes = parts.map((part) => bytesOfPart(scene, japanese, part));
  const first = scene.spot(parts[bytes.findIndex(([byte]) => byte > 127)] ?? NO_ORIGIN);
  return {
    bytes: bytes.flat().join(),
    isJapanese: parts.some((part) => japanese.isToken(part)),
    at: scene.characterAround(first) ?? first,
  };
}

function bytesOfPart(scene: Scene, japanese: JapaneseView, part: Origin): number[] {
  if (japanese.isToken(part)) return japanese.internalBytes(japanese.characterOf(part));
  if (part < 0) return [japanese.byteOf(part) ?? scene.origins.code(part)];
  const spot = scene.spot(part);
  return spot ? [...scene.bytes(spot)] : [];
}

function message(scene: Scene, { at, other }: Clash): string {
  return (
    `A name keeps only bytes, and those of ${shownAt(scene, at)} are the internal code of ` +
    `${textOf(scene.bytes(other))}, so this is the same control sequence as the one${atLine(scene, other, at)}.`
  );
}

function fix({ run }: Scene): Fix | undefined {
  const engine = ENGINE_NAMES.find((name) => `${name}-2021` === run.job.engine);
  return engine && { title: `Run the job with today's ${engine}`, edits: [], settings: { engine } };
}
