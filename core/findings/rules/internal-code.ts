import { Bypass, Channel, NO_ORIGIN, StepKind } from "../../origins/origin-table.ts";
import { Int } from "../../tex/data/state/slots.ts";
import type { Fix } from "../finding.ts";
import { assignment, editing, isInitial, switching } from "../fixes.ts";
import type { Explanation, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { type Sighting, sightings } from "../sightings.ts";
import { caretForm, hex, isSet, outputName, shown } from "../wording.ts";

function repair(scene: Scene, { stream, output, channel }: Sighting): Fix | undefined {
  const { origins, tex } = scene;
  const cause = origins.cause(stream.occasion(output.start));
  if (channel === Channel.Message) return switching(scene, "mubytelog", 1, cause);
  if (channel === Channel.Write) return switching(scene, "mubyteout", 1, cause);
  const slots = { specialout: Int.SpecialOut, mubyteout: Int.MubyteOut };
  const command = scene.spot(origins.parent(stream.occasion(output.start)));
  const changes = Object.entries(slots).flatMap(([name, slot]) => {
    const { value, cause } = scene.isOwn(command)
      ? scene.setting(slot, command)
      : { value: tex.int(slot), cause: tex.eq.causes[slot] };
    const least = slot === Int.SpecialOut ? 2 : 1;
    return value >= least ? [] : [assignment(scene, name, least + Math.max(0, value), cause)];
  });
  return changes.length > 0 ? editing(scene, "Convert the text of \\special", changes) : undefined;
}

export const internalCode: Rule = {
  code: "internal-code",
  severity: "warning",
  stage: "mubyte-out",
  *find(scene) {
    const { origins, tex } = scene;
    for (const sighting of scene.once(sightings)) {
      const { at, origin, stream, output, codes, caret, channel } = sighting;
      const step = scene.stepIn(origin, StepKind.MubyteIn);
      const record = step === undefined ? undefined : scene.record(step);
      const isFlagged = caret || origins.kind(origin) === StepKind.Verbatim;
      if (!at || !record || record.toControlSequence || (isFlagged && origins.code(origin) & Bypass.NoConvert))
        continue;
      if (stream.bytes(output.start, output.end).join() === scene.bytes(at).join()) continue;
      const occasion = stream.occasion(output.start);
      const [level, cause] = [origins.detail(occasion), origins.cause(occasion)];
      const isOff =
        channel === Channel.Special && !isFlagged
          ? tex.mubyte.byByte[codes[0]] !== undefined
          : (origins.code(origin) & Bypass.SwitchedOff) !== 0;
      const isReadHere = origins.sources.some((source) => tex.streams[source.stream] === stream);
      const isReadLater = !caret && scene.decodesUtf8(at) && tex.lookups.some(({ name }) => name === stream.name);
      // Switching conversion off for one file is a documented way to serve a program that cannot read UTF-8.
      const isMeant = isOff && channel !== Channel.Special && !isInitial(scene, cause) && !isReadLater;
      const explain = (): Explanation => {
        const isSpecialOut =
          channel === Channel.Special && (cause === NO_ORIGIN || scene.text(scene.spot(cause) ?? at) !== "\\mubyteout");
        const name = channel === Channel.Message ? "mubytelog" : "mubyteout";
        const why = !isOff
          ? "no output record turns it back"
          : isSpecialOut
            ? "a \\special is only converted when \\specialout is 2 or 3 and \\mubyteout is on"
            : isSet(scene, name, level, cause, at);
        const form = caret ? caretForm(codes) : hex(stream.bytes(output.start, output.end));
        return {
          message: `${shown(scene.bytes(at))} reaches ${outputName(stream)} as the internal code ${form}, because ${why}${isReadLater ? ", and the next run will read it as UTF-8" : ""}.`,
          fix: isOff ? repair(scene, sighting) : undefined,
        };
      };
      yield {
        at,
        output,
        group: `${channel} ${isOff && cause}`,
        severity: isMeant || isReadHere ? "note" : "warning",
        explain,
      };
    }
  },
};
