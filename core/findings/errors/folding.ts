// Gives each of TeX's errors to the finding that it follows from.

import type { Scene, Spot } from "../scene.ts";
import { typedFor } from "../typed.ts";
import { charactersInPlay } from "./in-play.ts";

/** These say no more than that TeX has given up. */
const GIVING_UP = /^Emergency stop|Fatal error occurred/;

function directCause(scene: Scene, index: number, read: Spot | undefined): number | undefined {
  const inPlay = scene.once(charactersInPlay)[index];
  const inHand = typedFor(scene, scene.tex.errors[index].token)?.at;
  const places = [inPlay?.at, inHand, read, read && { ...read, start: read.end - 1 }];
  return places.flatMap((place) => (place && scene.causeAt(place)) ?? []).at(0);
}

/** By the index of the error. To be asked once all causes have been marked. */
export function causesOfErrors(scene: Scene): (number | undefined)[] {
  const causes: (number | undefined)[] = [];
  let before: Spot | undefined;
  scene.run.errors.forEach(({ message }, index) => {
    const read = scene.spot(scene.tex.errors[index].origin);
    // Where TeX has read nothing since the last error, it is still recovering from that.
    const isAftermath = GIVING_UP.test(message) || (read?.clock === before?.clock && read?.start === before?.start);
    causes.push(directCause(scene, index, read) ?? (isAftermath ? causes[index - 1] : undefined));
    before = read;
  });
  return causes;
}
