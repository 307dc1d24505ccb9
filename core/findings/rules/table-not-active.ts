import type { Declaration } from "../../conversion/mubyte-table.ts";
import { Int } from "../../tex/data/state/slots.ts";
import { isSpelledOut, ownRecords } from "../declarations.ts";
import type { Fix } from "../finding.ts";
import { editing, endOf, type Replacement, startOf } from "../fixes.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import type { SourceFile } from "../source-file.ts";
import { atLine, shown, targetOf } from "../wording.ts";

interface Idle extends PlacedFault {
  readonly record: Declaration;
  /** `at` is text that the record would convert. Where there is none, it is the declaration. */
  readonly isInText: boolean;
}

export const tableNotActive: Rule<Idle> = {
  code: "table-not-active",
  severity: "warning",
  stage: "mubyte-in",
  role: "cause",
  find,
  message,
  fix,
};

const SWITCHES = [
  { name: "mubytein", slot: Int.MubyteIn },
  { name: "mubyteout", slot: Int.MubyteOut },
  { name: "mubytelog", slot: Int.MubyteLog },
];

const staysOff = (scene: Scene, slot: number): boolean => scene.tex.int(slot) === 0 && !scene.wasChanged(slot);

function* find(scene: Scene): Generator<Idle> {
  const { tex, format } = scene;
  if (!tex.mubyte.declarations.some(({ input }) => input)) return;
  if (!staysOff(scene, Int.MubyteIn) || format?.eq.words[Int.MubyteIn]) return;
  const inText = scene.ownFiles.flatMap((file) => [...missedIn(scene, file)]);
  yield* inText;
  const unused = scene.once(ownRecords).find(({ record }) => record.input);
  if (inText.length === 0 && unused && tex.ending !== "dump") yield { ...unused, severity: "note", isInText: false };
}

function* missedIn(scene: Scene, file: SourceFile): Generator<Idle> {
  const matches = longestMatches(scene, file.bytes);
  for (const first of file.live([...matches.keys()])) {
    const record = matches.get(first.start)!;
    const at = { ...first, end: first.start + record.bytes.length };
    if (!isInDeclaration(scene, at) && !isDeclaredAfter(scene, record, at)) yield { at, record, isInText: true };
  }
}

/** By offset. */
function longestMatches({ tex: { mubyte } }: Scene, bytes: Uint8Array): Map<number, Declaration> {
  const matches = new Map<number, Declaration>();
  bytes.forEach((byte, start) => {
    for (let node = mubyte.roots[byte], at = start + 1; node; node = node.children[node.keys.indexOf(bytes[at++])]) {
      if (node.record) matches.set(start, mubyte.declarations[node.record.id]);
    }
  });
  return matches;
}

function isInDeclaration(scene: Scene, { source, start }: Spot): boolean {
  return scene.once(ownRecords).some(({ at }) => at.source === source && at.start <= start && start < at.end);
}

function isDeclaredAfter(scene: Scene, record: Declaration, at: Spot): boolean {
  const declared = scene.spot(record.origin);
  return record.clock > at.clock + 1 || (declared?.clock === at.clock && declared.start > at.start);
}

function message(scene: Scene, { at, record, isInText }: Idle): string {
  const bytes = shown(record.bytes);
  if (!isInText) return `The record for ${bytes} will not convert any input while \\mubytein is still 0.`;
  return (
    `The \\mubyte record${atLine(scene, record.origin, at)} would turn ${bytes} into ${targetOf(scene, record)}, ` +
    "but \\mubytein is still 0, so the table is never used."
  );
}

function fix(scene: Scene, { at, isInText }: Idle): Fix | undefined {
  if (!isInText) return undefined;
  const declared = scene.once(ownRecords).map((each) => each.at);
  const last = declared.findLast(({ clock, start }) => clock < at.clock || (clock === at.clock && start < at.start));
  // After the last declaration, so that no record converts the bytes of another.
  if (last !== declared.at(-1)) return undefined;
  const text = SWITCHES.flatMap(({ name, slot }) => (staysOff(scene, slot) ? [`\\global\\${name}=1`] : [])).join(" ");
  const lineStart = startOf({ ...at, start: at.start - scene.before(at).length });
  const where: Replacement =
    last && isSpelledOut(scene, last) ? [endOf(last), ` ${text}\\relax`] : [lineStart, `${text}\n`];
  return editing(scene, "Switch the table on", [where]);
}
