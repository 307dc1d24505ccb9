import { hexBytes } from "../../bytes/hex.ts";
import { announcedLength, isContinuation } from "../../bytes/utf8.ts";
import { inert } from "../../conversion/inert-text.ts";
import { type Uncut, uncutCharacter } from "../cut-origins.ts";
import type { Edit } from "../finding.ts";
import { isUnreadable } from "../input-encoding.ts";
import { accentedSpelling } from "../remedies/spelling.ts";
import type { Offer, PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import type { SourceFile } from "../source-file.ts";
import { utf8Of } from "../utf8.ts";
import { shown } from "../wording.ts";

interface Cut extends PlacedFault {
  readonly whole: Uncut | undefined;
}

export const cutCharacter: Rule<Cut> = {
  code: "cut-character",
  severity: "error",
  stage: "file",
  role: "cause",
  find,
  message,
  fix,
};

/** With more than this, the file is in a code page after all. */
const MAX_CUTS = 200;
/** The first bytes of Latin, Greek and Cyrillic letters. In a code page they are capitals. */
const LEADS_OF_LETTERS = /^[\xc2-\xc5\xce-\xd1]/;

/** Each lead byte with what it has of its character. Undefined if the file has any other bad byte. */
function stumpsIn(file: SourceFile): Spot[] | undefined {
  const { bytes, survey } = file;
  if (survey.invalid.length > MAX_CUTS) return undefined;
  const stumps: Spot[] = [];
  for (const at of file.live(survey.invalid)) {
    if (at.start < (stumps.at(-1)?.end ?? 0)) continue;
    if (announcedLength(bytes[at.start]) < 2) return undefined;
    let { end } = at;
    while (isContinuation(bytes[end])) end++;
    stumps.push({ ...at, end });
  }
  return stumps;
}

function looksCut(scene: Scene, at: Spot): boolean {
  const [before, stump, after] = [scene.before(at), scene.text(at), scene.after(at)];
  const isAmidUtf8 = scene.file(at.source).survey.wide.length > 0;
  if (stump.length > 1) return isAmidUtf8 || /^\xe2[\x80-\x88]/.test(stump);
  const isInitial = !/[a-z]$/i.test(before) && after.startsWith(".");
  if (!LEADS_OF_LETTERS.test(stump)) return isAmidUtf8 && isInitial;
  // A capital may start a word, or stand among capitals.
  return /[a-z]$/.test(before.replace(/\\[a-z]+$/i, "")) || (!/[A-Z]$/.test(before) && !/^[a-zA-Z]/.test(after));
}

function* find(scene: Scene): Generator<Cut> {
  for (const file of scene.ownFiles) {
    const cuts = (stumpsIn(file) ?? []).map((at) => ({ at, whole: uncutCharacter(scene, at) }));
    const isCut = ({ at, whole }: (typeof cuts)[number]): boolean =>
      whole !== undefined || (looksCut(scene, at) && (isUnreadable(scene, at) || file.survey.wide.length > 0));
    if (!cuts.every(isCut)) continue;
    for (const { at, whole } of cuts) {
      const swallowed = { ...at, end: at.start + announcedLength(file.bytes[at.start]) };
      yield {
        at,
        group: `${whole?.place.file} ${whole?.place.start}`,
        place: whole?.place,
        covers: [swallowed],
        whole,
      };
    }
  }
}

function message(scene: Scene, { at, whole }: Cut): string {
  const stump = hexBytes(scene.bytes(at));
  if (!whole) {
    const length = announcedLength(scene.bytes(at)[0]);
    return (
      `${stump} is only the start of a UTF-8 character of ${length} bytes: ` +
      `a program that counts bytes has cut off the rest.`
    );
  }
  return (
    `${whole.program} counts bytes, and has cut ${shown(utf8Of(whole.character))} in two, ` +
    `so line ${at.line} of ${inert(at.file)} has ${stump} alone.`
  );
}

/** BibTeX keeps a group that starts with a command whole. Its output is mended too, as its next run would have it. */
function fix(scene: Scene, { whole }: Cut, group: readonly Cut[]): Offer {
  if (whole?.program !== "BibTeX") return undefined;
  const text = `{${accentedSpelling(scene, whole.character) ?? `\\relax ${whole.character}`}}`;
  const places = [whole.place, ...group.map(({ at }) => at)];
  const edits = places.map(({ file, start, end }): Edit => ({ file, start, end, bytes: utf8Of(text) }));
  return { title: `Write it as ${text} in ${whole.place.file}`, edits };
}
