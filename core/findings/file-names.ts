// The names of the files that a job wrote or missed, and where its source spells them.

import type { Origin } from "../origins/origin-table.ts";
import { unitsToString } from "../tex/data/state/names.ts";
import type { Scene, Spot } from "./scene.ts";
import { type Bytes, textOf } from "./utf8.ts";
import { caretForm } from "./wording.ts";

/** A name that the job wrote to, or looked for in vain. */
export interface NameInUse {
  /** As the file system got it. */
  readonly name: string;
  readonly use: "read" | "written";
  /** Whether TeX needed the file; `\openin` only asks. */
  readonly needed: boolean;
  readonly kind: "tex" | "tfm";
  /** The whole name where it is spelled out in one piece, else its start. */
  readonly at: Spot;
  readonly spelledOut: boolean;
  readonly origins: readonly Origin[];
}

type Unplaced = Omit<NameInUse, "at" | "spelledOut">;

function locate(scene: Scene, origins: readonly Origin[]): Pick<NameInUse, "at" | "spelledOut"> | undefined {
  const spots = origins.map((origin) => scene.spot(origin));
  const [first] = spots;
  const spelledOut = spots.every(
    (spot, at) => spot?.clock === first?.clock && (!at || spot?.start === spots[at - 1]?.end),
  );
  return first && { at: spelledOut ? { ...first, end: spots.at(-1)!.end } : first, spelledOut };
}

export function namesInUse(scene: Scene): NameInUse[] {
  const { lookups, streams } = scene.tex;
  const found = new Set(lookups.flatMap(({ found, spelling }) => (found ? [spelling] : [])));
  const failed = new Map(lookups.flatMap((lookup) => (found.has(lookup.spelling) ? [] : [[lookup.spelling, lookup]])));
  const read = [...failed.values()].map(({ name, kind, missingAt, spelling }): Unplaced => ({
    name,
    origins: spelling.origins,
    use: "read",
    kind: kind === "tfm" ? kind : "tex",
    needed: missingAt !== undefined,
  }));
  const written = streams.map(({ name, spelling }): Unplaced => ({
    name,
    origins: spelling,
    use: "written",
    kind: "tex",
    needed: true,
  }));
  return [...read, ...written].slice(0, 200).flatMap((use) => {
    const place = locate(scene, use.origins);
    return place ? [{ ...use, ...place }] : [];
  });
}

export const severityOf = ({ use, needed }: NameInUse): "error" | "warning" =>
  use === "read" && needed ? "error" : "warning";

/** Whether `\input` or `\font` would find it. Where the job has a folder, only that is asked, so nothing is fetched. */
export function exists({ run: { job, outputs } }: Scene, name: string, kind: NameInUse["kind"]): boolean {
  const has = (each: string): boolean =>
    outputs.some((output) => output.kind === "written" && output.name === each) ||
    (job.files ? job.files.has(each.replace(/^\.\//, "")) : job.findFile?.(each, kind) !== undefined);
  return has(name) || has(`${name}.${kind}`);
}

/** `^^` notation is read after every conversion, so it gives these very bytes whatever the tables are. */
export function spellName(bytes: Bytes, inCarets: boolean): string {
  const escape = (high: string): string => caretForm([high.charCodeAt(0)]);
  const text = inCarets ? unitsToString(bytes).replace(/[\x80-\xff]/g, escape) : textOf(bytes);
  return text.includes(" ") ? `"${text}"` : text;
}
