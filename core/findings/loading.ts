// Leads from a line in the installation's files to the user's line that had them loaded.

import type { Place } from "../run/run.ts";
import type { Scene, Spot } from "./scene.ts";

/** LaTeX looks for a date after `\usepackage{…}`, so it has read on by the time that it opens the package. */
const LINES_READ_AHEAD = 40;

const stemOf = (path: string): string => path.replace(/^.*\//, "").replace(/\.\w+$/, "");

/** The user's last line before a moment, and the stems of the files read since, the innermost first. */
function wayIn(scene: Scene, at: Spot): { clock: number; stems: string[] } | undefined {
  const { origins } = scene;
  const first = scene.format?.origins.clock ?? 0;
  const sources = new Set<number>();
  for (let clock = at.clock; clock >= first; clock--) {
    const source = origins.sourceReadAt(clock);
    if (!scene.isOwnSource(source)) sources.add(source);
    else {
      const outermost = [...sources].at(-1)!;
      return { clock, stems: [at.source, outermost].map((each) => stemOf(origins.sources[each].name)) };
    }
  }
  return undefined;
}

function mentionIn(scene: Scene, line: Spot, stem: string): Spot | undefined {
  const code = scene.text(line).replace(/(^|[^\\])%.*/, "$1");
  const found = new RegExp(`(?<![\\w\\\\])${stem.replace(/\W/g, "\\$&")}(?!\\w)`).exec(code);
  return found ? { ...line, start: line.start + found.index, end: line.start + found.index + stem.length } : undefined;
}

/**
 * The name or option that loads the file of `at`, or else the whole line. Undefined for the format's and the
 * user's.
 */
export function loadedAt(scene: Scene, at: Spot): Spot | undefined {
  const way = scene.origins.sources[at.source].own || scene.isOwn(at) ? undefined : wayIn(scene, at);
  if (!way) return undefined;
  const file = scene.file(scene.origins.sourceReadAt(way.clock));
  const last = scene.origins.lineReadAt(way.clock);
  const lines = Array.from({ length: Math.min(last, LINES_READ_AHEAD) }, (_, back) => file.line(last - back));
  const mentions = way.stems.flatMap((stem) => lines.flatMap((line) => mentionIn(scene, line, stem) ?? []));
  return mentions[0] ?? lines[0];
}

export function usersPlace(scene: Scene, at: Spot): Place | undefined {
  const loader = loadedAt(scene, at);
  return loader && scene.run.provenance.placeOfSpan(loader);
}
