import { hexBytes } from "../../bytes/hex.ts";
import { Bypass, Channel, NO_ORIGIN, type Origin, StepKind } from "../../origins/origin-table.ts";
import { Int } from "../../tex/data/state/slots.ts";
import type { Fix } from "../finding.ts";
import { assignment, editing, isInitial, switching } from "../fixes.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { type Sighting, sightings } from "../sightings.ts";
import { caretForm, isSet, outputName, shownAt } from "../wording.ts";

interface Unconverted extends PlacedFault {
  readonly sighting: Sighting;
  /** The `\write`, `\special` or `\message` that printed it. */
  readonly occasion: Origin;
  /** Output conversion was switched off, as against having no record for the code. */
  readonly isOff: boolean;
  /** The next run will read the file as UTF-8. */
  readonly isReadLater: boolean;
}

export const internalCode: Rule<Unconverted> = {
  code: "internal-code",
  severity: "warning",
  stage: "mubyte-out",
  find,
  message,
  fix,
};

function* find(scene: Scene): Generator<Unconverted> {
  const { origins, tex } = scene;
  for (const sighting of scene.once(sightings)) {
    const { at, origin, stream, output, codes, caret, channel } = sighting;
    const step = scene.stepIn(origin, StepKind.MubyteIn);
    if (!at || step === undefined || scene.record(step).toControlSequence) continue;
    const isFlagged = caret || origins.kind(origin) === StepKind.Verbatim;
    if (isFlagged && origins.code(origin) & Bypass.NoConvert) continue;
    if (stream.bytes(output.start, output.end).join() === scene.bytes(at).join()) continue;
    const occasion = stream.occasion(output.start);
    const cause = origins.cause(occasion);
    const isOff =
      channel === Channel.Special && !isFlagged
        ? tex.mubyte.byByte[codes[0]] !== undefined
        : (origins.code(origin) & Bypass.SwitchedOff) !== 0;
    const isReadLater = !caret && scene.decodesUtf8(at) && tex.lookups.some(({ name }) => name === stream.name);
    // Switching conversion off for one file is a documented way to serve a program that cannot read UTF-8.
    const isMeant = isOff && channel !== Channel.Special && !isInitial(scene, cause) && !isReadLater;
    const severity = isMeant || scene.readsBack(stream) ? "note" : "warning";
    yield { at, output, group: `${channel} ${isOff && cause}`, severity, sighting, occasion, isOff, isReadLater };
  }
}

function message(scene: Scene, fault: Unconverted): string {
  const { stream, output, codes, caret } = fault.sighting;
  const form = caret ? caretForm(codes) : hexBytes(stream.bytes(output.start, output.end));
  const sequel = fault.isReadLater ? ", and the next run will read it as UTF-8" : "";
  return (
    `${shownAt(scene, fault.at)} reaches ${outputName(stream)} as the internal code ${form}, ` +
    `because ${reason(scene, fault)}${sequel}.`
  );
}

function reason(scene: Scene, { at, occasion, isOff, sighting: { channel } }: Unconverted): string {
  if (!isOff) return "no output record turns it back";
  const [level, cause] = [scene.origins.detail(occasion), scene.origins.cause(occasion)];
  const isByMubyteout = cause !== NO_ORIGIN && scene.text(scene.spot(cause) ?? at) === "\\mubyteout";
  if (channel === Channel.Special && !isByMubyteout) {
    return "a \\special is only converted when \\specialout is 2 or 3 and \\mubyteout is on";
  }
  return isSet(scene, channel === Channel.Message ? "mubytelog" : "mubyteout", level, cause, at);
}

function fix(scene: Scene, { occasion, isOff, sighting: { channel } }: Unconverted): Fix | undefined {
  if (!isOff) return undefined;
  const cause = scene.origins.cause(occasion);
  if (channel === Channel.Message) return switching(scene, "mubytelog", 1, cause);
  if (channel === Channel.Write) return switching(scene, "mubyteout", 1, cause);
  return convertingSpecial(scene, scene.spot(scene.origins.parent(occasion)));
}

const SPECIAL_SWITCHES = [
  { name: "specialout", slot: Int.SpecialOut, least: 2 },
  { name: "mubyteout", slot: Int.MubyteOut, least: 1 },
];

function convertingSpecial(scene: Scene, command: Spot | undefined): Fix | undefined {
  const { tex } = scene;
  const changes = SPECIAL_SWITCHES.flatMap(({ name, slot, least }) => {
    const { value, cause } = scene.isOwn(command)
      ? scene.setting(slot, command)
      : { value: tex.int(slot), cause: tex.eq.causes[slot] };
    return value >= least ? [] : [assignment(scene, name, least + Math.max(0, value), cause)];
  });
  return changes.length > 0 ? editing(scene, "Convert the text of \\special", changes) : undefined;
}
