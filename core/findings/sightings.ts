// Finds the characters in a job's outputs that are not ASCII and that nothing converted.

import { Channel, NO_ORIGIN, type Origin, StepKind } from "../origins/origin-table.ts";
import type { Stream } from "../origins/stream.ts";
import type { OutputSpan } from "../run/run.ts";
import type { Scene, Spot } from "./scene.ts";
import { MAX_PLACES } from "./source-file.ts";

const HAT = 94;

/** A character in an output that is not ASCII and that no output record wrote. */
export interface Sighting {
  readonly stream: Stream;
  readonly output: OutputSpan;
  readonly origin: Origin;
  readonly channel: Channel;
  /** TeX's codes for it, before `^^` notation and xchr. */
  readonly codes: number[];
  readonly caret: boolean;
  readonly at: Spot | undefined;
  /** For undecoded UTF-8, where `at` is the whole character: which of its bytes the first code is. Otherwise -1. */
  readonly part: number;
}

export const bytesOf = ({ run }: Scene, stream: Stream): Uint8Array => run.outputs[run.streams.indexOf(stream)].bytes;

export function beforeXchr({ origins }: Scene, origin: Origin): Origin {
  return origins.kind(origin) === StepKind.Xchr ? origins.parent(origin) : origin;
}

export function channelAt({ origins }: Scene, stream: Stream, offset: number): Channel {
  const occasion = stream.occasion(offset);
  return occasion === NO_ORIGIN ? Channel.Transcript : origins.code(occasion);
}

export const isWhole = ({ at, part, codes }: Sighting): boolean =>
  at !== undefined && part === 0 && codes.length === at.end - at.start;

/** As in `^^M` and `^^e8`. */
const caretLength = (code: number): number => (code < 0x80 ? 3 : 4);

function sightingsIn(scene: Scene, stream: Stream): Sighting[] {
  const { origins } = scene;
  const bytes = bytesOf(scene, stream);
  const found: Sighting[] = [];
  const skipWrap = (at: number): number =>
    bytes[at] === 10 && origins.kind(stream.origin(at)) === StepKind.Wrap ? at + 1 : at;
  for (let start = 0; start < bytes.length && found.length < MAX_PLACES; start++) {
    if (bytes[start] < 0x80 && bytes[start] !== HAT) continue;
    const origin = beforeXchr(scene, stream.origin(start));
    const kind = origins.kind(origin);
    const caret = kind === StepKind.Caret;
    if (kind === StepKind.MubyteOut || scene.japanese?.isWritten(origin) || (!caret && bytes[start] === HAT)) continue;
    const channel = channelAt(scene, stream, start);
    if (channel === Channel.Transcript || channel === Channel.SourceLine) continue;
    const code = caret || kind === StepKind.Verbatim ? origins.code(origin) & 0xff : bytes[start];
    let end = start + 1;
    for (let more = caret ? caretLength(code) - 1 : 0; more > 0; more--)
      end = Math.min(bytes.length, skipWrap(end) + 1);
    const spot = scene.spot(origin);
    const whole = scene.characterAround(spot);
    const part = spot && whole ? spot.start - whole.start : -1;
    const last = found.at(-1);
    const continues =
      last?.at?.start === whole?.start &&
      last?.at?.source === whole?.source &&
      last &&
      skipWrap(last.output.end) === start;
    if (continues && part > 0 && last.part + last.codes.length === part) {
      last.codes.push(code);
      found[found.length - 1] = { ...last, caret: caret || last.caret, output: { ...last.output, end } };
    } else {
      const output = { output: stream.name, start, end };
      found.push({ stream, output, origin, channel, codes: [code], caret, at: whole ?? spot, part });
    }
    start = end - 1;
  }
  return found;
}

/** What `\write`, `\special` and `\message` printed. Files come first, since a fault there matters most. */
export function sightings(scene: Scene): Sighting[] {
  return ["written", "specials", "log", "terminal"].flatMap((kind) =>
    scene.run.streams.filter((stream) => stream.kind === kind).flatMap((stream) => sightingsIn(scene, stream)),
  );
}
