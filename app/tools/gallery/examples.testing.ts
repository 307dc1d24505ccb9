import { readFile } from "node:fs/promises";
import { hex, splitCharacters, UTF8 } from "../../../core/internal-api.ts";
import { loadExample, withExperiment } from "./project.ts";

/** An example as it opens and after its experiment, each with the point that it should make. */
export async function versionsOf(example) {
  const opened = await loadExample(example, async (path) => new Uint8Array(await readFile(`public/${path}`)));
  const tried = await withExperiment(opened.project, example);
  return [
    { ...opened, point: example },
    { ...tried, point: example.experiment },
  ];
}

/** The settings of each side, with what it should show. */
export function sidesOf({ project, point }) {
  const sides = [{ settings: project.settings, shows: point.shows }];
  return point.showsB === undefined ? sides : [...sides, { settings: project.compare, shows: point.showsB }];
}

/** Bytes in the notation of `Point.shows`. */
export function shown(bytes) {
  const mark = (byte) => `<${hex(byte)}>`;
  return splitCharacters(UTF8, bytes)
    .map(({ start, end, text }) => (text && text !== "\0" ? text : [...bytes.subarray(start, end)].map(mark).join("")))
    .join("");
}
