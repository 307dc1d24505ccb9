// Finds the character that BibTeX or MakeIndex cut, in the file that they took it from.

import type { Place } from "../run/run.ts";
import { stringToUnits, unitsToString } from "../tex/data/state/names.ts";
import type { Scene, Spot } from "./scene.ts";
import { contentOf, lineAt } from "./user-files.ts";
import { textOf, wideLength } from "./utf8.ts";

export interface Uncut {
  readonly program: "BibTeX" | "MakeIndex";
  readonly character: string;
  readonly place: Place;
}

const ENTRY_REACH = 2000;
const BIB_ITEM = /\\bibitem\s*(?:\[[^]*?\])?\s*\{([^{}]*)\}/g;

const escaped = (text: string): string => text.replace(/[^\w\x80-\xff]/g, "\\$&");

/** Those that the job names in its .aux file, and all that lie in a project. */
function databases({ run }: Scene): string[] {
  const texts = run.outputs.filter(({ name }) => name.endsWith(".aux")).map(({ bytes }) => textOf(bytes));
  const named = texts.flatMap((text) =>
    [...text.matchAll(/\\bibdata *\{([^}]*)\}/g)].flatMap(([, list]) => list.split(",")),
  );
  const present = [...(run.job.files?.keys() ?? [])].filter((name) => name.endsWith(".bib"));
  return [...new Set([...named.map((name) => `${name.trim().replace(/\.bib$/, "")}.bib`), ...present])];
}

/** The key of the entry that a place in a .bbl file belongs to. Its label comes before the key. */
function entryKey(scene: Scene, at: Spot): string | undefined {
  const start = Math.max(0, at.start - ENTRY_REACH);
  const items = [...scene.text({ ...at, start, end: at.end + ENTRY_REACH }).matchAll(BIB_ITEM)];
  return (items.findLast(({ index }) => start + index <= at.start) ?? items.at(0))?.[1];
}

function uncutAt(program: Uncut["program"], file: string, bytes: Uint8Array, start: number): Uncut | undefined {
  const end = start + wideLength(bytes, start);
  const place = { file, start, end, line: lineAt(bytes, start) };
  return end > start ? { program, character: textOf(bytes.subarray(start, end)), place } : undefined;
}

function inDatabase(scene: Scene, at: Spot): Uncut | undefined {
  const key = entryKey(scene, at);
  const stump = scene.text(at);
  // A label keeps the first bytes of a surname, and an initial the first of a given name.
  const letters = /[a-z]*$/i.exec(scene.before(at).replace(/\\[a-z]+$/i, ""))![0];
  const ending = letters === "" ? `(?<=, *|[{"~ ])` : `(?<=${letters})`;
  for (const file of key === undefined ? [] : scene.once(databases)) {
    const bytes = contentOf(scene.run, file) ?? new Uint8Array();
    const entry = new RegExp(String.raw`@\w+\s*[{(]\s*${escaped(key!)}\s*,(?:(?!\n\s*@)[^])*`).exec(
      unitsToString(bytes),
    );
    const patterns = [`(?<=([Aa]uthor|[Ee]ditor|AUTHOR|EDITOR)[^=]*=[^=]*, *)${stump}`, ending + stump, stump];
    const index = patterns.map((pattern) => entry?.[0].search(new RegExp(pattern)) ?? -1);
    const found = (letters === "" ? index : index.slice(1)).find((each) => each >= 0);
    if (entry && found !== undefined) return uncutAt("BibTeX", file, bytes, entry.index + found);
  }
  return undefined;
}

/** The heading of a group is the first byte of the entry that follows it. */
function inIndex(scene: Scene, at: Spot): Uncut | undefined {
  const following = scene.text({ ...at, start: at.end, end: at.end + ENTRY_REACH });
  const word = new RegExp(`${scene.text(at)}[a-zA-Z\\x80-\\xff]+`).exec(following)?.[0];
  for (const file of word ? scene.ownFiles : []) {
    const [start] = file.source === at.source ? [] : file.offsetsOf(stringToUnits(`{${word}`));
    if (start !== undefined) return uncutAt("MakeIndex", file.name, file.bytes, start + 1);
  }
  return undefined;
}

export function uncutCharacter(scene: Scene, at: Spot): Uncut | undefined {
  if (at.file.endsWith(".bbl")) return inDatabase(scene, at);
  return /\.(ind|gls|nls|acr)$/.test(at.file) ? inIndex(scene, at) : undefined;
}
