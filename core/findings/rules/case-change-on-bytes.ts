import { hex } from "../../bytes/hex.ts";
import { type Origin, StepKind } from "../../origins/origin-table.ts";
import type { Fix } from "../finding.ts";
import { editing, startOf } from "../fixes.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import { keyOf, type Scene, type Spot } from "../scene.ts";
import { sightings } from "../sightings.ts";
import { MAX_PLACES } from "../source-file.ts";
import { isWideCharacter, textOf } from "../utf8.ts";
import { atLine, shown, shownAt } from "../wording.ts";

/** What one `\uppercase` or `\lowercase` did to the bytes of one character. */
interface Change {
  readonly at: Spot;
  readonly steps: Origin[];
  readonly result: Uint8Array;
}

interface ChangedCase extends PlacedFault {
  /** The change of its first byte. */
  readonly step: Origin;
  readonly result: Uint8Array;
}

export const caseChangeOnBytes: Rule<ChangedCase> = {
  code: "case-change-on-bytes",
  severity: "warning",
  stage: "case-change",
  role: "cause",
  find,
  message,
  fix,
};

const oldCode = ({ origins }: Scene, step: Origin): number => origins.code(step) >> 16;
const commandOf = ({ origins }: Scene, step: Origin): Origin => origins.detail(step);

function changes(scene: Scene): Change[] {
  const found = new Map<string, Change>();
  for (const step of scene.steps(StepKind.CaseChange)) {
    const byte = oldCode(scene, step) > 127 ? scene.spot(step) : undefined;
    const at = scene.characterAround(byte);
    if (!byte || !at) continue;
    const key = `${keyOf(at)} ${commandOf(scene, step)}`;
    const change = found.get(key) ?? { at, steps: [], result: Uint8Array.from(scene.bytes(at)) };
    change.steps.push(step);
    change.result[byte.start - at.start] = scene.origins.code(step);
    if (found.set(key, change).size > MAX_PLACES) break;
  }
  return [...found.values()];
}

function* find(scene: Scene): Generator<ChangedCase> {
  for (const { at, steps, result } of scene.once(changes)) {
    const [step] = steps;
    // Codes can be chosen so that changing one byte gives the other case of the character.
    if (textOf(result).toLowerCase() === textOf(scene.bytes(at)).toLowerCase()) continue;
    const sighting = scene
      .once(sightings)
      .find((each) => each.at?.start === at.start && scene.stepIn(each.origin, StepKind.CaseChange));
    yield { at, group: commandOf(scene, step), output: sighting?.output, step, result };
  }
}

function namesOf({ origins }: Scene, step: Origin): { command: string; table: string } {
  const isUpper = (origins.code(step) & 256) !== 0;
  return isUpper ? { command: "\\uppercase", table: "\\uccode" } : { command: "\\lowercase", table: "\\lccode" };
}

function message(scene: Scene, { at, step, result }: ChangedCase): string {
  const { command, table } = namesOf(scene, step);
  const verdict = isWideCharacter(result) ? "another character" : "not UTF-8";
  return (
    `${command} treats each byte of ${shownAt(scene, at)} as a letter, and the ` +
    `${table}${atLine(scene, scene.origins.cause(step), at)} turns it into ${shown(result)}, which is ${verdict}.`
  );
}

function fix(scene: Scene, { at, step }: ChangedCase): Fix | undefined {
  const command = scene.spot(commandOf(scene, step));
  // With a table at work, the same codes also stand for letters, which need their case.
  if (!command || scene.converts(at)) return undefined;
  const mayBeArgument = /\\[a-z]+ *$/i.test(scene.before(command).replace(/\\(relax|par) *$/, ""));
  if (mayBeArgument) return undefined;
  const { table } = namesOf(scene, step);
  const resets = scene
    .once(changes)
    .flatMap(({ steps }) => steps)
    .filter((each) => commandOf(scene, each) === commandOf(scene, step))
    .map((each) => `${table}"${hex(oldCode(scene, each))}=0 `);
  return editing(scene, `Clear the ${table} of these bytes`, [[startOf(command), [...new Set(resets)].join("")]]);
}
